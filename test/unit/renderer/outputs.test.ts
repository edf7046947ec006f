import { describe, expect, test } from 'vitest';
import { timeFormat } from '../../../renderer/editor/timeFormat';
import { typeOf } from '../../../renderer/inspector/actions';
import { sheetFor } from '../../../renderer/inspector/sheetFor';
import { conditionOf } from '../../../renderer/outputs/condition';
import { newOutput } from '../../../renderer/outputs/newOutput';
import { sendersByOutput } from '../../../renderer/outputs/senders';
import { documentOf, keysOf, NO_SELECTION, projectOf } from '../support/projects';

function editing() {
  const document = documentOf(projectOf(['A@1 B@2+3']));
  const { index } = document;
  const run = (command) => document.execute(command, NO_SELECTION);
  const source = () => {
    const sequence = index.sequence('main');
    return { index, sequence, times: timeFormat(false, sequence.timeBase) };
  };
  const sheet = (selected = {}, midiPorts?) =>
    sheetFor(source(), { items: [], tracks: [], ...selected }, false, midiPorts);
  const cue = (label = 'A') => index.item(keysOf(document, label)[0]);
  const actions = (label?) => sheet({ items: [cue(label)], tracks: [index.track(1)] }).lists[0];
  const add = (list, label) => run(list.additions.find((one) => one.label === label).command());
  const addCurve = (name, parameter) =>
    run({ type: 'addTrack', sequence: 'main', kind: 'curve', settings: { name, parameter } })
      .tracks[0];
  const targets = (track) => sheet({ tracks: [index.track(track)] }).lists[0];
  const summary = () => typeOf(cue().actions[0]).summary(cue().actions[0], source());
  return { document, index, run, sheet, cue, actions, add, addCurve, targets, summary };
}

const field = ({ properties }, label) => properties.find((property) => property.label === label);

describe('an action that sends', () => {
  test('brings an output in the same step if there is none, and otherwise uses the first', () => {
    const { document, index, cue, actions, add } = editing();
    add(actions(), 'Send OSC');
    add(actions(), 'Send OSC');
    expect(index.project.outputs).toMatchObject([{ id: 'osc', host: '127.0.0.1' }]);
    expect(cue().actions).toMatchObject([{ output: 'osc' }, { output: 'osc' }]);
    document.undo();
    document.undo();
    expect([index.project.outputs, cue().actions]).toEqual([[], undefined]);
  });

  test('has arguments that are added, retyped and removed one by one', () => {
    const { run, actions, add, summary } = editing();
    const row = (label) => field(actions().cards[0], label);
    add(actions(), 'Send OSC');
    for (let count = 0; count < 3; count++) run(row('Add argument').command());
    expect(() => row('Argument 1').command('1.5')).toThrow('whole number');
    run(row('Argument 1').command('20'));
    run(row('Argument 2').entry.retype('float'));
    run(row('Argument 3').entry.retype('bool'));
    expect(summary()).toBe('/go 20 1.0 true');
    run(row('Argument 1').entry.retype('string'));
    run(row('Argument 2').entry.remove());
    expect(summary()).toBe('/go "20" true');
  });

  test('offers a choice of ends only on a range', () => {
    const { actions, add } = editing();
    for (const label of 'AB') add(actions(label), 'Send OSC');
    expect(field(actions('A').cards[0], 'Send at')).toBeUndefined();
    expect(field(actions('B').cards[0], 'Send at').value).toBe('begin');
  });

  test('shows a deleted output as missing, and is not captured by a new one', () => {
    const { index, run, actions, add, summary } = editing();
    add(actions(), 'Send MIDI');
    run({ type: 'deleteOutput', output: 'midi' });
    expect(field(actions().cards[0], 'Output').problem).toContain('missing');
    expect(summary()).toBe('MIDI note 60 on channel 1 (output missing)');
    expect(newOutput(index, 'midi').id).toBe('midi-2');
  });

  test('can belong to an end event, which cannot play a sequence', () => {
    const { index, sheet, add } = editing();
    add(sheet().lists[0], 'End event');
    const [list] = sheet().lists[0].cards[0].lists;
    expect(list.additions.map(({ label }) => label)).not.toContain('Play sequence');
    add(list, 'Send OSC');
    expect(sendersByOutput(index).get('osc')).toEqual([expect.stringMatching(/End events$/)]);
  });
});

describe('a curve’s DMX target', () => {
  test('starts at the lowest channel with room, and says what it takes and shares', () => {
    const { run, add, addCurve, targets } = editing();
    const colour = addCurve('wash:colour', { type: 'colour' });
    const level = addCurve('wash:level', { type: 'number' });
    add(targets(colour), 'DMX');
    add(targets(level), 'DMX');
    expect(targets(level).cards[0].note).toBe('Takes channel 4.');
    run(field(targets(colour).cards[0], 'Bits').command('16'));
    expect(targets(colour).cards[0].note).toBe(
      'Takes channels 1 to 6. Shared with “wash:level”: the highest value wins.',
    );
    run(field(targets(colour).cards[0], 'Channel').command('510'));
    expect(targets(colour).cards[0].note).toContain('does not fit');
  });
});

test('a curve’s OSC address is made from its name, whatever that holds', () => {
  const { index, add, addCurve, targets } = editing();
  const track = addCurve('Bühne #1:level', { type: 'number' });
  add(targets(track), 'OSC');
  expect(index.track(track).targets[0].address).toBe('/B_hne_1/level');
});

test('the keys of a choice offer no ease', () => {
  const { index, run, sheet, addCurve } = editing();
  const track = addCurve('mode', { type: 'choice', options: ['on'] });
  const { items } = run({ type: 'addItems', items: [{ track, fields: { time: 0, value: 'on' } }] });
  const keySheet = sheet({ items: [index.item(items[0])], tracks: [index.track(track)] });
  expect([field(keySheet, 'Value').value, field(keySheet, 'Ease')]).toEqual(['on', undefined]);
});

describe('an output', () => {
  test('keeps a MIDI port that is not connected among its choices', () => {
    const output = { id: 'keys', name: '', protocol: 'midi', port: 'Piano' };
    const { options } = field(editing().sheet({ output }, ['Organ']), 'Port');
    expect(options.map(({ label }) => label)).toEqual(['None', 'Piano (not connected)', 'Organ']);
  });

  test('refuses a host with a port in it', () => {
    const { index, sheet } = editing();
    const host = field(sheet({ output: newOutput(index, 'osc') }), 'Host');
    expect(() => host.command('127.0.0.1:9000')).toThrow('without the port');
    expect(host.command(' ::1 ').changes).toEqual({ host: '::1' });
  });

  test('shows a fault even while outputs are off', () => {
    const statuses = [
      { id: 'a', health: 'ready', detail: '' },
      { id: 'b', health: 'missing', detail: 'Not plugged in.' },
    ];
    const words = ['a', 'b'].map((id) => conditionOf(id, { isLive: false, statuses }).words);
    expect(words).toEqual(['Outputs are off', 'Missing: Not plugged in.']);
  });
});

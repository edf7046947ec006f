import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cues, ramp } from '../support/sequenceFiles';
import { rig } from './rig';

const notes = (...items) => ({
  kind: 'notes',
  name: 'Piano',
  output: 'synth',
  channel: 2,
  items: items.map(([time, duration, pitch = 60]) => ({ time, duration, pitch, velocity: 90 })),
});

const midi = (message, number, more = {}) => ({
  type: 'midi',
  output: 'synth',
  message,
  number,
  ...more,
});

function playing(tracks, seconds, prepare?) {
  const show = rig({ tracks }, prepare);
  show.ask('play');
  show.run(seconds);
  return show;
}

test('overlapping notes of one pitch strike twice and last until the later end', () => {
  expect(playing([notes([0, 3], [1, 1])], 5).midi()).toEqual([
    '0 91 60 90',
    '1 81 60 0',
    '1 91 60 90',
    '3 81 60 0',
  ]);
});

test('actions send programs, controls, brief notes and notes as long as their range', () => {
  const actions = [
    midi('program', 5, { channel: 16 }),
    midi('control', 7, { value: 3 }),
    midi('note', 40),
  ];
  const show = playing(
    [cues({ time: 0, actions }, { time: 1, duration: 2, actions: [midi('note', 41)] })],
    2,
  );
  show.ask('pause');
  show.run(1);
  show.ask('play');
  show.run(2);
  expect(show.midi().join(', ')).toBe(
    '0 cf 5, 0 b0 7 3, 0 90 40 127, 0.1 80 40 0, 1 90 41 127, 2 80 41 0, 3 90 41 127, 4 80 41 0',
  );
});

test('a curve sends each 7-bit value once', () => {
  const targets = [{ type: 'midi', output: 'synth', controller: 1 }];
  const { wire } = playing([ramp('a', 0, 1, 8, { targets })], 10);
  expect(wire.midi.map(({ bytes }) => bytes)).toEqual(
    Array.from({ length: 128 }, (_, value) => [0xb0, 1, value]),
  );
});

const INTERRUPTIONS = {
  pause: (show) => show.ask('pause'),
  stop: (show) => show.ask('stop'),
  mute: (show) => show.changeTrack(0, { muted: true }),
  'another channel': (show) => show.changeTrack(0, { channel: 3 }),
  'another output': (show) => show.changeTrack(0, { output: 'desk' }),
  'another port': (show) =>
    show.edit({ type: 'changeOutput', output: 'synth', changes: { port: 'Desk 24:0' } }),
  'outputs off': (show) => show.ask('setLive', { live: false }),
  'deleting the output': (show) => show.edit({ type: 'deleteOutput', output: 'synth' }),
  quitting: (show) => show.server.stop(),
};

test.each(Object.keys(INTERRUPTIONS))('%s ends a note at once, where it began', (name) => {
  const show = playing([notes([0, 5])], 1);
  INTERRUPTIONS[name](show);
  show.run(10);
  expect(show.midi()).toEqual(['0 91 60 90', '1 81 60 0']);
  expect(show.wire.midi[1].port).toBe('Synth 20:0');
});

test('whatever is done, the ons and offs of a pitch take turns and end with an off', () => {
  const { quitting, 'deleting the output': _, ...interruptions } = INTERRUPTIONS;
  const steps = {
    ...interruptions,
    'another port': (show) =>
      show.document.index.project.outputs.length && interruptions['another port'](show),
    play: (show) => show.ask('play'),
    seek: (show) => show.ask('seek', { time: 1_500_000 }),
    live: (show) => show.ask('setLive', { live: true }),
    undo: (show) => show.document.undo(),
    wait: (show) => show.run(0.7),
  };
  const note = fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom(60, 61));
  const script = fc.array(fc.constantFrom(...Object.keys(steps), 'wait', 'play'), {
    maxLength: 25,
  });
  const law = fc.property(fc.array(note, { maxLength: 6 }), script, (items, names) => {
    const range = { time: 0, duration: 3, actions: [midi('note', 60, { channel: 2 })] };
    const show = playing([notes(...items), cues(range)], 0.1);
    for (const name of names) steps[name](show);
    quitting(show);
    const turns = {};
    for (const {
      port,
      bytes: [status, pitch],
    } of show.wire.midi) {
      const key = `${port} ${status & 15} ${pitch}`;
      turns[key] = (turns[key] ?? '') + (status >= 0x90 ? '(' : ')');
    }
    expect(Object.values(turns).join('|')).toMatch(/^(\(\)\|?)+$/);
  });
  fc.assert(law, { seed: 4, numRuns: 60 });
});

test('panic ends the notes, then lifts the pedal and silences all 16 channels', () => {
  const show = playing([notes([0, 5])], 1);
  show.ask('panic');
  show.run(10);
  expect(show.midi().slice(1, 5)).toEqual(['1 81 60 0', '1 b0 64 0', '1 b0 120 0', '1 b0 123 0']);
  expect(show.midi()).toHaveLength(2 + 16 * 3);
});

test('a port that comes back under another number gets its note-offs and the curves', () => {
  const targets = [{ type: 'midi', output: 'synth', controller: 1 }];
  const show = playing([notes([0, 2]), ramp('a', 1, 1, 1, { targets })], 0.5);
  show.wire.ports = [];
  show.run(2);
  expect(show.outputs().statuses[1]).toMatchObject({ health: 'missing' });
  show.wire.ports = ['Synth 28:0'];
  show.run(1);
  expect(show.midi().slice(2)).toEqual(['3 81 60 0', '3 b0 1 127']);
  expect(show.outputs()).toMatchObject({ midiPorts: ['Synth 28:0'] });
  expect(show.outputs().statuses[1].health).toBe('ready');
});

test('no MIDI system is a status, and is not polled', () => {
  const show = playing([notes([0, 1])], 5, (wire) => (wire.ports = undefined));
  expect(show.outputs().statuses[1].detail).toBe('This computer has no MIDI system.');
  expect([show.outputs().midiPorts, show.wire.looks, show.problems()]).toEqual([undefined, 1, []]);
});

test('polling ends with the last MIDI output', () => {
  const show = rig({});
  show.edit({ type: 'deleteOutput', output: 'synth' });
  show.clock.advance(5_000);
  expect(show.clock.ringNext()).toBe(false);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../shared/timeline/time';
import { osc, rig } from '../outputs/rig';
import { checkLaw } from '../support/laws';
import { cues, plays } from '../support/sequenceFiles';
import { conduct, cue, jump, of, pause, range, signal, wait } from './conduct';

describe('a hold', () => {
  test('is exactly on its cue however late the wake, and the rest of its instant fires', () => {
    const show = conduct(of(cue('P', 1, pause), cue('A', 1), cue('B', 2))).ask('play');
    show.clock.stall(5 * SECOND);
    expect(show.run()).toBe('P 1, A 1, hold P 1');
    expect(show.where()).toBe('waiting main 1');
    expect(show.ask('go').run(9)).toBe('B 6, finish 6');
  });

  test('may be at 0, on the very end and in an end event, and several come in order', () => {
    const endEvents = [{ label: 'E', actions: [pause] }];
    const show = conduct({
      ...of(cue('A', 0, pause), cue('B', 0, pause), cue('C', 1, pause)),
      endEvents,
    });
    expect(show.ask('play').run(1)).toBe('A 0, B 0, hold A 0');
    expect(show.ask('go').run(1)).toBe('hold B 1');
    expect(show.ask('go').run(2)).toBe('C 3, hold C 3');
    expect(show.ask('go').run(1)).toBe('endEvent E 4, hold E 4');
    expect(show.states.map(({ status }) => status)).not.toContain('ended');
    expect(show.ask('go').run(1)).toBe('finish 5');
  });

  test('on the start of a loop range holds each time round, and one on its end never', () => {
    const arrange = () => ({ loops: 1, loopRange: { from: SECOND, to: 2 * SECOND } });
    const show = conduct(of(cue('In', 1, pause), cue('Out', 2, pause)), {}, { arrange });
    show.conductor.rearrange();
    expect(show.ask('play').run(5)).toBe('In 0, hold In 0');
    expect(show.ask('go').run(5)).toBe('In 6, hold In 6');
  });

  test('of a wait ends at its own signal only, and does not remember an earlier one', () => {
    const show = conduct(of(cue('W', 1, wait('door')), cue('B', 2))).ask('play');
    show.ask('signal', { signal: 'door' }).run(2);
    expect(show.ask('play').ask('signal', { signal: 'bell' }).run(1)).toBe('');
    expect(show.ask('signal', { signal: 'door' }).run(1)).toBe('B 4, finish 4');
  });

  test('times out in real seconds, counted from when it was due', () => {
    const show = conduct(of(cue('W', 2, wait('door', 3)), cue('B', 4)));
    show
      .ask('setRate', { rate: 2 })
      .ask('play')
      .clock.stall(20 * SECOND);
    expect(show.run()).toBe('W 1, hold W 1, B 5, finish 5');
  });

  test('hears the signal of another cue at its instant, and keeps back its own', () => {
    const show = conduct(
      of(cue('W', 0, wait('a'), wait('b'), signal('b')), cue('S', 0, signal('a'))),
    );
    show.ask('play').run(1);
    expect(show.conductor.flow.hold.signal).toBe('b');
  });

  test('keeps back the messages that come after it in its cue', () => {
    const show = rig(of(cue('P', 1, osc('/before'), pause, osc('/after'))));
    show.ask('play');
    show.run(3);
    show.ask('play');
    show.run(1);
    expect(show.osc()).toEqual(['1 /before', '3 /after']);
  });

  test('strikes a note that starts on it once, when playback goes on', () => {
    const notes = { kind: 'notes', items: [{ time: 1, duration: 1, pitch: 60 }] };
    const show = conduct({ tracks: [notes, cues(cue('P', 1, pause))] });
    expect(show.ask('play').run(3)).toBe('P 1, hold P 1');
    expect(show.ask('go').run(3)).toBe('noteOn 3, noteOff 4, finish 4');
  });

  test('is not made by a chased cue or by a range that a seek lands in', () => {
    const tracks = [{ ...cues(cue('C', 1, pause)), chase: true }, cues(range('R', 1, 2, pause))];
    const show = conduct({ tracks }).ask('seek', { time: 2 * SECOND });
    expect(show.ask('play').run(2)).toBe('C 0, begin R 0, end R 1, finish 1');
  });

  test('is made by a range whose start a seek landed on, once that is played', () => {
    const show = conduct(of(range('R', 0, 2, pause))).ask('seek', { time: 0 });
    expect(show.run(1)).toBe('begin R 0');
    expect(show.ask('play').run(1)).toBe('hold R 1');
  });

  test.each([
    ['seek', { time: 0 }, 'paused main 0'],
    ['stop', {}, 'stopped main 0'],
  ])('is dropped by %s, with its time-out and what waited for it', (type, more, where) => {
    const show = conduct(of(cue('W', 1, wait('x', 5), jump({})))).ask('play');
    show.run(2);
    expect(show.ask(type, more).run(9)).toBe('');
    expect([show.where(), show.conductor.flow.hold]).toEqual([where, undefined]);
  });

  test('reaches windows, and is dropped when its cue is deleted', () => {
    const show = rig(of(cue('P', 1, pause)));
    show.ask('play');
    show.run(2);
    const { hold } = show.of('flow').at(-1).flow;
    expect(hold).toMatchObject({ type: 'pause', label: 'P' });
    show.edit({ type: 'deleteItems', items: [hold.cue] });
    show.run(0.005);
    expect(show.problems()).toEqual([]);
    expect(show.of('flow').at(-1).flow.hold).toBeUndefined();
    expect(show.of('state').at(-1).state).toMatchObject({ status: 'paused', position: SECOND });
  });

  test('limits the playhead ahead of time, also from inside a nested sequence', () => {
    const inner = { ...of(cue('P', 1, pause)), duration: 2, loops: 2 };
    const show = conduct({
      ...of(plays('inner', 1, 5), cue('J', 5, jump({ cue: 'none' }))),
      sequences: { inner },
    });
    const limits = ['play', 'go', 'go'].map((type) => {
      const { limit } = show.ask(type).conductor.state;
      show.run(2);
      return limit / SECOND;
    });
    expect([
      ...limits,
      show.states.findLast(({ status }) => status === 'playing').limit / SECOND,
    ]).toEqual([2, 4, 5, 6]);
  });

  test('never repeats or loses a cue, under any stalls, rates and releases', () => {
    const time = fc.nat(4).map((tenths) => tenths / 10);
    const holds = fc.array(fc.constantFrom(pause, wait('x'), wait('x', 0), wait('y', 0.05)), {
      maxLength: 2,
    });
    const items = fc.array(fc.record({ time, duration: time, actions: holds }), { maxLength: 4 });
    const part = fc.record({ items, ends: holds, loops: fc.integer({ min: 1, max: 2 }) });
    const move = fc.tuple(
      fc.constantFrom('run', 'stall', 'rate', 'release', 'signal', 'playPause', 'edit'),
      fc.integer({ min: 1, max: 300 }),
    );
    const law = fc.property(
      part,
      part,
      time,
      fc.array(move, { maxLength: 25 }),
      (outer, inner, at, moves) => {
        const played = (isHeld) => {
          const sequenceOf = ({ items, ends, loops }, name, ...more) => ({
            loops,
            endEvents: [{ label: name, actions: isHeld ? ends : [] }],
            ...of(
              ...items.map((item, n) => ({
                ...item,
                label: name + n,
                actions: isHeld ? item.actions : [],
              })),
              ...more,
            ),
          });
          const fired = [];
          const onDispatch = (one) =>
            fired.push([one.type, one.sequence, one.time, one.cue?.label]);
          const fields = {
            ...sequenceOf(outer, 'o', plays('inner', at, 0.5)),
            sequences: { inner: sequenceOf(inner, 'i') },
          };
          const show = conduct(fields, { onDispatch }).ask('play');
          const { conductor, clock } = show;
          const release = () => show.ask(conductor.flow.hold ? 'go' : 'play');
          for (const [type, amount] of isHeld ? moves : []) {
            conductor.notePosition();
            if (conductor.state.status === 'ended') break;
            if (type === 'run') show.run(amount / 1000);
            else if (type === 'stall') clock.stall(amount * 1000);
            else if (type === 'rate') show.ask('setRate', { rate: 0.05 + amount / 20 });
            else if (type === 'release') release();
            else if (type === 'edit') conductor.rearrange();
            else show.ask(type, { signal: 'x' });
          }
          for (show.run(60); conductor.state.status !== 'ended'; show.run(60)) release();
          return { fired, show };
        };
        const { fired, show } = played(true);
        expect(fired).toEqual(played(false).fired);
        expect(show.errors).toEqual([]);
        const holdsOf = ([type, sequence, , label]) => {
          const { items, ends } = sequence === 'main' ? outer : inner;
          if (type === 'endEvent') return ends.length;
          return type === 'cue' || type === 'begin'
            ? (items[label.slice(1)]?.actions.length ?? 0)
            : 0;
        };
        const count = (type) => show.events.filter((event) => event.type === type).length;
        const expected = fired.reduce((sum, one) => sum + holdsOf(one), 0);
        expect([count('hold'), count('release')]).toEqual([expected, expected]);
      },
    );
    checkLaw(law, 200);
  });
});

describe('a jump', () => {
  test('adds no delay, ends what is open and fires its target', () => {
    const show = conduct(
      of(range('R', 0, 3), cue('J', 1, jump({ cue: 'T' })), cue('X', 2), cue('T', 4)),
    );
    show.ask('play').clock.stall(9 * SECOND);
    expect(show.run()).toBe('begin R 0, J 1, end R 1, T 1, finish 1');
  });

  test('waits for the hold before it, and may leave from an end event', () => {
    const b = {
      ...of(cue('B', 1)),
      endEvents: [{ label: 'E', actions: [jump({ sequence: 'main' })] }],
    };
    const show = conduct({
      ...of(cue('W', 1, wait('x'), jump({ sequence: 'b' }))),
      sequences: { b },
    });
    expect(show.ask('play').run(2)).toBe('W 1, hold W 1');
    expect(show.ask('go').run(3)).toBe('B 3, endEvent E 3, W 4, hold W 4');
    expect(show.conductor.progress.standing('b')).toBe('complete');
  });

  test.each([[[]], [[wait('x', 0)]]])(
    'that goes round in no time is stopped, with the cues named',
    (before) => {
      const show = conduct(
        of(cue('A', 1, ...before, jump({ cue: 'B' })), cue('B', 2, jump({ cue: 'A' }))),
      );
      show.ask('play').run(2);
      expect(show.errors).toEqual([
        'Playback stopped: these jumps go round in no time: “A” → “B” → “A”.',
      ]);
      expect(show.where()).toBe('stopped main 0');
    },
  );

  test('to a missing cue is reported, and playback goes on', () => {
    const show = conduct(of(cue('J', 1, jump({ cue: 'gone' })), cue('B', 2)));
    expect(show.ask('play').run(2)).toBe('J 1, B 2, finish 2');
    expect(show.errors).toEqual(['“J” leads nowhere: there is no cue “gone” in “main”.']);
  });

  test.each(['mayLoad', 'mayUnload'])('to another sequence is cancelled by %s', (hook) => {
    const fields = { ...of(cue('J', 1, jump({ sequence: 'b' }))), sequences: { b: {} } };
    const show = conduct(fields, { [hook]: () => false });
    show.ask('load', { sequence: 'b' }).ask('play').run(2);
    expect(show.where()).toBe('ended main 1');
  });
});

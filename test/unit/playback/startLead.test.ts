import { describe, expect, test } from 'vitest';
import { makesSound } from '../../../shared/playback/makesSound';
import { Performance } from '../../../shared/playback/Performance';
import { positionAt } from '../../../shared/playback/transportState';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { MILLISECOND, SECOND } from '../../../shared/timeline/time';
import { cues, indexOf, plays, ramp } from '../support/sequenceFiles';

const LEAD = 90 * MILLISECOND;
const piano = { kind: 'notes', items: [{ time: 0, duration: 5, pitch: 60 }] };

/** Logs each dispatch, and the first values, with the milliseconds on the clock. */
function show() {
  const tracks = [cues({ time: 0 }, { time: 0, duration: 5 }), piano, ramp('level', 0, 1, 5)];
  const index = indexOf({ tracks });
  const clock = new VirtualClock();
  const [log, valueTimes] = [[], []];
  const { transport } = new Performance(
    { index, sequence: index.project.sequences[0] },
    clock,
    {
      onDispatch: ({ type }) => log.push(`${type} ${clock.now() / MILLISECOND}`),
      onValues: () => valueTimes.push(clock.now()),
      onError: (error) => log.push(error),
    },
    { startLead: () => LEAD },
  );
  return { transport, clock, log, valueTimes };
}

describe('a start lead', () => {
  test('holds cues, notes, curves and the playhead until one instant', () => {
    const { transport, clock, log, valueTimes } = show();
    transport.play();
    expect(positionAt(transport.state, LEAD)).toBe(0);
    expect(positionAt(transport.state, LEAD + SECOND)).toBe(SECOND);
    clock.advance(SECOND);
    expect(log.toSorted()).toEqual(['begin 90', 'cue 90', 'noteOn 90']);
    expect(valueTimes[0]).toBe(LEAD);
  });

  test('loses and repeats nothing when paused', () => {
    const { transport, clock, log } = show();
    transport.play();
    clock.advance(10 * MILLISECOND);
    transport.pause();
    clock.advance(990 * MILLISECOND);
    expect(transport.state.position).toBe(0);
    transport.play();
    clock.advance(SECOND);
    expect(log.map((line) => line.split(' ')[0]).toSorted()).toEqual(['begin', 'cue', 'noteOn']);
    expect(log).toContain('noteOn 1090');
  });

  test('lets a seek end ranges at once, and begins the new ones on the anchor', () => {
    const { transport, clock, log } = show();
    transport.play();
    clock.advance(SECOND);
    log.length = 0;
    transport.seek(3 * SECOND);
    clock.advance(SECOND);
    expect(log.toSorted()).toEqual(['begin 1090', 'end 1000', 'noteOff 1000', 'noteOn 1090']);
  });

  test('sends nothing when stopped', () => {
    const { transport, clock, log } = show();
    transport.play({ from: SECOND });
    transport.stop();
    clock.advance(SECOND);
    expect(log).toEqual([]);
  });

  test('keeps its end through a change of rate', () => {
    const { transport } = show();
    transport.play();
    transport.setRate(2);
    expect(transport.state).toMatchObject({ position: 0, clockTime: LEAD, rate: 2 });
  });

  test('is called for only by what the speakers would play', () => {
    const sounds = (...tracks) => {
      const index = indexOf({ tracks, sequences: { inner: { tracks: [piano] } } });
      return makesSound(index, index.project.sequences[0]);
    };
    expect(sounds(piano)).toBe(true);
    expect(sounds(cues(plays('inner', 0, 1)))).toBe(true);
    expect(sounds({ ...piano, muted: true }, { ...piano, synth: false })).toBe(false);
    expect(sounds({ kind: 'audio' }, cues({ time: 0 }))).toBe(false);
  });
});

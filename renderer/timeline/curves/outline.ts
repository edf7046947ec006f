import { curveValue, type KeyLookup } from '../../../shared/curves/curveValue';
import { isNumeric, type Value, type Wave } from '../../../shared/model/curve';
import type { Key } from '../../../shared/model/item';
import type { Micros, TimeRange } from '../../../shared/timeline/time';
import type { TimeIndex } from '../../../shared/timeline/TimeIndex';
import type { Lane } from '../lanes/LaneKind';

/** A wave whose period takes fewer pixels than this is drawn as the band that it sweeps. */
const NARROWEST_PERIOD = 5;

export interface Sample {
  readonly x: number;
  readonly value: Value;
}

/** A stretch over which the value stays the same. */
interface Step {
  readonly left: number;
  right: number;
  readonly value: Value;
}

/** The curve across the view, from the left: one line, or the two edges of a dense wave. */
export function outlines(lane: Lane<'curve'>, keys: TimeIndex<Key>): [Sample[], Sample[]?] {
  const wave = isNumeric(lane.track.parameter) ? lane.track.wave : undefined;
  if (!wave || wave.period >= NARROWEST_PERIOD * lane.scale.resolution) {
    return [samples(lane, keys, wave)];
  }
  const edge = (side: -1 | 1): Sample[] =>
    samples(lane, keys, { ...wave, magnitude: 0, offset: wave.offset + side * wave.magnitude });
  return [edge(1), edge(-1)];
}

export function stepsOf(outline: readonly Sample[]): Step[] {
  const steps: Step[] = [];
  for (const { x, value } of outline) {
    const latest = steps.at(-1);
    if (latest) latest.right = x;
    if (latest?.value !== value) steps.push({ left: x, right: x, value });
  }
  return steps;
}

/** One for each pixel, and one on both sides of every corner, so that jumps are upright. */
function samples(lane: Lane<'curve'>, keys: TimeIndex<Key>, wave: Wave | undefined): Sample[] {
  const { scale, curves } = lane;
  const track = { ...lane.track, wave };
  const [from, to] = [Math.max(0, scale.timeAt(0)), scale.timeAt(scale.width)];
  const corners = keys.slice();
  const lookup = forwardLookup(corners);
  const found: Sample[] = [];
  for (const time of sampleTimes(lane, corners, wave, { from, to })) {
    const value = time >= from && time <= to ? curveValue(curves, track, time, lookup) : undefined;
    if (value !== undefined) found.push({ x: scale.xOf(time), value });
  }
  return found;
}

/** Counts the keys up to and at a time without a search, so times must be asked in order. */
function forwardLookup(keys: readonly Key[]): KeyLookup {
  let passed = 0;
  return {
    rank(time) {
      while (passed < keys.length && keys[passed]!.time <= time) passed++;
      return passed;
    },
    atRank: (rank) => keys[rank],
  };
}

function sampleTimes(
  { scale }: Lane<'curve'>,
  corners: readonly Key[],
  wave: Wave | undefined,
  { from, to }: TimeRange,
): Float64Array {
  const times = [from, to];
  let previous = -Infinity;
  for (const { time } of corners) {
    // A corner within a pixel of the one before is upright already.
    if (time - previous > scale.resolution) times.push(time - 1);
    times.push(time);
    previous = time;
  }
  for (let x = 0; x < scale.width; x++) times.push(scale.timeAt(x));
  const turns = wave && wave.magnitude !== 0 ? quarterTurns(wave, from, to) : [];
  for (const time of turns) times.push(time - 1, time);
  return new Float64Array(times).sort();
}

/** Where every shape of wave has its peaks and its jumps. */
function quarterTurns({ period, phase }: Wave, from: Micros, to: Micros): Micros[] {
  const quarter = period / 4;
  const first = Math.floor((from + phase) / quarter);
  const length = Math.ceil((to - from) / quarter) + 1;
  return Array.from({ length }, (_, turn) => Math.ceil((first + turn) * quarter) - phase);
}

import type { ProjectIndex } from '../document/ProjectIndex';
import { isNumeric, rangeOf, restingValue, valueProblem, type Value } from '../model/curve';
import type { Key } from '../model/item';
import type { Track } from '../model/track';
import { clamp, type Micros } from '../timeline/time';
import type { TimeIndex } from '../timeline/TimeIndex';
import { blend } from './blend';
import { eased } from './ease';
import { placeIn } from './place';
import { waveAt } from './wave';

/** Values by the name of their parameter, which is the name of its track. */
export type Values = ReadonlyMap<string, Value>;

export interface CurveContext {
  readonly index: ProjectIndex;
  /** What the parameters were when playback started, for keys that use the current state. */
  readonly atStart?: Values;
}

/** What a curve needs of its keys. */
export type KeyLookup = Pick<TimeIndex<Key>, 'rank' | 'atRank'>;

/** A curve's value at a time in its sequence; undefined if it has neither keys nor a wave. */
export function curveValue(
  context: CurveContext,
  track: Track<'curve'>,
  time: Micros,
  keys: KeyLookup = context.index.itemsOn(track),
): Value | undefined {
  const { parameter, wave } = track;
  let value = keyedValue(context, track, time, keys);
  if (!isNumeric(parameter)) return value;
  if (wave) {
    const { min, max } = rangeOf(parameter);
    const base =
      value ?? suited(context.atStart?.get(track.name), track) ?? restingValue(parameter);
    value = (wave.mode === 'relative' ? Number(base) : min) + waveAt(wave, time) * (max - min);
  }
  if (value === undefined) return undefined;
  return clamp(Number(value), parameter.min ?? -Infinity, parameter.max ?? Infinity);
}

/** What a key stands for at a time: a followed sequence runs on, before the key and after it. */
function keyValue(context: CurveContext, track: Track<'curve'>, key: Key, time: Micros): Value {
  const current = key.useCurrent ? context.atStart?.get(track.name) : undefined;
  return (
    suited(current, track) ?? suited(followedValue(context, track, key, time), track) ?? key.value
  );
}

function keyedValue(
  context: CurveContext,
  track: Track<'curve'>,
  time: Micros,
  keys: KeyLookup,
): Value | undefined {
  const rank = keys.rank(time, Infinity);
  const [previous, next] = [keys.atRank(rank - 1), keys.atRank(rank)];
  const held = previous ?? next;
  if (!previous || !next) return held && keyValue(context, track, held, time);
  const share = eased(next.ease, (time - previous.time) / (next.time - previous.time));
  const from = keyValue(context, track, previous, time);
  return share === 0
    ? from
    : blend(track.parameter, from, keyValue(context, track, next, time), share);
}

function followedValue(
  context: CurveContext,
  track: Track<'curve'>,
  { follow, time: keyTime }: Key,
  time: Micros,
): Value | undefined {
  const sequence = follow && context.index.sequence(follow.sequence);
  if (!follow || !sequence) return undefined;
  const followed = sequence.tracks
    .filter(({ kind, name }) => kind === 'curve' && name === track.name)
    .at(-1);
  if (followed?.kind !== 'curve') return undefined;
  return curveValue(
    context,
    followed,
    placeIn(context.index, sequence, Math.max(0, time - keyTime + follow.offset)).time,
  );
}

function suited(value: Value | undefined, { parameter }: Track<'curve'>): Value | undefined {
  return value !== undefined && valueProblem(value, parameter) === undefined ? value : undefined;
}

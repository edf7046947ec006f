import { curveValue } from '../../curves/curveValue';
import { straighten, type Point } from '../../curves/straighten';
import type { ProjectIndex } from '../../document/ProjectIndex';
import { isNumeric, rangeOf } from '../../model/curve';
import type { Key } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import type { Track } from '../../model/track';
import { HOUR, toSeconds, type Micros } from '../../timeline/time';

/** How far straight steps may stray from a curve, as a share of its range. */
const TOLERANCE = 0.001;
/** Every millisecond of a baked stretch is looked at, which takes seconds for this much. */
const LONGEST_BAKE: Micros = 4 * HOUR;

/** One pass of a curve of numbers. What Storyline has no verb for is baked into linear steps. */
export function storyboardEntries(
  index: ProjectIndex,
  track: Track<'curve'>,
  duration: Micros,
): string[] {
  const keys = index.itemsOn(track).slice();
  const valueAt = (time: Micros): number => Number(curveValue({ index }, track, time));
  const isPlain = (key?: Key): boolean =>
    key !== undefined && !track.wave && !key.follow && isInRange(key, track);
  const tolerance = TOLERANCE * spreadOf(keys, track);

  const [first] = keys;
  const start = first && isPlain(first) && first.time <= duration ? first : undefined;
  let reached = start?.time ?? 0;
  let baked = 0;
  const entries = [entry('cut', { time: reached, value: Number(start?.value ?? valueAt(0)) })];

  const bakeUntil = (to: Micros): void => {
    if ((baked += to - reached) > LONGEST_BAKE) {
      throw new Refusal(
        `“${track.name}” has over ${LONGEST_BAKE / HOUR} hours of waves, Bézier curves or followed sequences, which is too much to turn into Storyline’s steps.`,
      );
    }
    for (const { time, value } of straighten(valueAt, { from: reached, to }, tolerance)) {
      const verb = to > reached ? 'linear' : 'cut';
      entries.push(entry(verb, { time, value: Number(value.toPrecision(12)) }));
    }
  };

  const played = keys.filter(({ time }) => time <= duration);
  played.forEach((key, at) => {
    if (at === 0 && key.time === reached) return;
    if (isPlain(keys[at - 1]) && isPlain(key) && typeof key.ease === 'string') {
      entries.push(entry(key.ease, { time: key.time, value: Number(key.value) }));
    } else {
      bakeUntil(key.time);
    }
    reached = key.time;
  });
  const movesOn = played.length < keys.length || !isPlain(keys.at(-1));
  if (movesOn && reached < duration) bakeUntil(duration);
  return entries;
}

function entry(verb: string, { time, value }: Point): string {
  return `${toSeconds(time)} ${verb} to ${value}`;
}

function isInRange({ value }: Key, { parameter }: Track<'curve'>): boolean {
  const { min = -Infinity, max = Infinity } = isNumeric(parameter) ? parameter : {};
  return Number(value) >= min && Number(value) <= max;
}

/** The size of the range, stretched at an open end to hold the keys. */
function spreadOf(keys: readonly Key[], track: Track<'curve'>): number {
  let { min, max } = rangeOf(track.parameter);
  for (const key of keys.filter((one) => isInRange(one, track))) {
    min = Math.min(min, Number(key.value));
    max = Math.max(max, Number(key.value));
  }
  return max - min;
}

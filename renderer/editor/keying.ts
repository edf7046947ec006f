import { curveValue, type CurveContext, type Values } from '../../shared/curves/curveValue';
import type { Command } from '../../shared/document/commands';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { deviceOf, restingValue, valueProblem } from '../../shared/model/curve';
import type { Item, ItemFields, Key } from '../../shared/model/item';
import type { Track } from '../../shared/model/track';
import type { Micros } from '../../shared/timeline/time';
import { chosenEase, type EaseName } from './curveChoices';
import { curveTracks } from './trackType';

type Curves = readonly Track<'curve'>[];

/**
 * A key that holds the value that the curve has at `time`, leaving out any wave. An empty curve
 * takes the `live` value. The ease of a key that is there already is kept.
 */
export function presentKey(
  context: CurveContext,
  track: Track<'curve'>,
  time: Micros,
  live?: Values,
): ItemFields<'curve'> {
  const present = curveValue(context, { ...track, wave: undefined }, time) ?? live?.get(track.name);
  const suits = present !== undefined && !valueProblem(present, track.parameter);
  const [replaced] = context.index.itemsOn(track).startingAt(time);
  const value = suits ? present : restingValue(track.parameter);
  return { time, value, ease: replaced?.ease ?? 'linear' };
}

/** The chosen curves, with the unlocked ones among `all` that belong to the same devices. */
export function deviceTracks(all: readonly Track[], chosen: Curves): Curves {
  const devices = new Set(chosen.flatMap((track) => deviceOf(track.name) ?? []));
  return curveTracks(all).filter(
    (track) => chosen.includes(track) || (!track.locked && devices.has(deviceOf(track.name) ?? '')),
  );
}

/** When the nearest key after `time` is, or the nearest before it. */
export function neighbouringKeyTime(
  index: ProjectIndex,
  tracks: Curves,
  time: Micros,
  direction: -1 | 1,
): Micros | undefined {
  const times = tracks.flatMap((track) => {
    const keys = index.itemsOn(track);
    return (direction > 0 ? keys.firstFrom(time + 1) : keys.lastBefore(time))?.time ?? [];
  });
  return times.sort((a, b) => (a - b) * direction)[0];
}

/** Keys at either time are left out, and so are locked tracks. */
export function keysBetween(
  index: ProjectIndex,
  tracks: Curves,
  after: Micros,
  before: Micros,
): Key[] {
  return tracks
    .filter((track) => !track.locked)
    .flatMap((track) => index.itemsOn(track).startingIn(after + 1, before));
}

export function keysAmong(items: readonly Item[]): Key[] {
  return items.filter((item) => item.kind === 'curve');
}

export function changeKeys(
  keys: readonly Key[],
  changesTo: (key: Key) => Partial<ItemFields<'curve'>>,
): Command {
  return {
    type: 'changeEachItem',
    items: keys.map((key) => ({ item: key.key, changes: changesTo(key) })),
  };
}

/** Leaves out the keys of choices, which always change on arrival. */
export function easedKeys(index: ProjectIndex, keys: readonly Key[]): Key[] {
  return keys.filter((key) => {
    const track = index.track(key.track);
    return track?.kind === 'curve' && track.parameter.type !== 'choice';
  });
}

export function easeKeys(keys: readonly Key[], name: EaseName): Command {
  return changeKeys(keys, ({ ease }) => ({ ease: chosenEase(name, ease) }));
}

import { restingValue, valueProblem, type Parameter, type Value } from '../../model/curve';
import type { Track } from '../../model/track';
import type { Edit } from '../Edit';

/** Gives new values to the keys that no longer suit a track's changed parameter. */
export function refitKeys(edit: Edit, track: Track<'curve'>, changed: Track<'curve'>): void {
  if (changed.parameter === track.parameter) return;
  for (const key of edit.before.itemsOn(track)) {
    if (valueProblem(key.value, changed.parameter) === undefined) continue;
    const value = renamedOption(key.value, track.parameter, changed.parameter);
    edit.replace(key, { ...key, value: value ?? restingValue(changed.parameter) }, changed);
  }
}

/** A new option in the place of one that has gone is that option renamed. */
function renamedOption(value: Value, old: Parameter, changed: Parameter): Value | undefined {
  if (old.type !== 'choice' || changed.type !== 'choice') return undefined;
  const option = changed.options[old.options.indexOf(String(value))];
  return option !== undefined && !old.options.includes(option) ? option : undefined;
}

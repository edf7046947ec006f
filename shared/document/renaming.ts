// What a project's content must be called, and refer to, once it is inside another project.
import type { Action } from '../model/actions';
import type { AssetId } from '../model/asset';
import type { Target } from '../model/flow';
import type { OutputId } from '../model/output';
import type { SequenceId } from '../model/sequence';
import type { Track } from '../model/track';
import { unusedName } from '../model/unusedName';

/** The new name for each old one, as seen from inside one sequence. */
export interface Renaming {
  sequence(id: SequenceId): SequenceId;
  output(id: OutputId): OutputId;
  asset(id: AssetId): AssetId;
  /** Without a sequence, the cue is in this one. */
  cue(id: string, sequence: SequenceId | undefined): string;
  curve(name: string): string;
}

/** Gives each name one that is free, and always the same one. `settled` are decided already. */
export function freeNames(
  taken: readonly string[],
  separator: string,
  settled: Iterable<readonly [string, string]> = [],
): (name: string) => string {
  const names = new Map(settled);
  const used = [...taken];
  return (name) => {
    if (!names.has(name)) {
      names.set(name, unusedName(name, used, separator));
      used.push(names.get(name)!);
    }
    return names.get(name)!;
  };
}

interface Referrer {
  readonly time?: number;
  readonly actions?: readonly Action[];
  readonly asset?: AssetId;
  readonly follow?: { readonly sequence: SequenceId };
}

/** An item or an end event, referring to things by their new names. */
export function withRenamed<T extends Referrer>(holder: T, names: Renaming): T {
  const { actions, asset, follow } = holder;
  if (actions) return { ...holder, actions: actions.map((action) => renamedIn(action, names)) };
  if (follow) return { ...holder, follow: renamedTarget(follow, names) };
  return asset === undefined ? holder : { ...holder, asset: names.asset(asset) };
}

export function withRenamedOutputs(track: Track, names: Renaming): Track {
  if (track.kind === 'notes') return renamedOutput(track, names);
  if (track.kind !== 'curve' || !track.targets) return track;
  return { ...track, targets: track.targets.map((target) => renamedOutput(target, names)) };
}

function renamedIn(action: Action, names: Renaming): Action {
  switch (action.type) {
    case 'osc':
    case 'midi':
      return renamedOutput(action, names);
    case 'play':
    case 'jump':
      return renamedTarget(action, names);
    case 'menu':
      return { ...action, destinations: action.destinations.map((to) => renamedTarget(to, names)) };
    case 'show':
      return {
        ...renamedImage(action, names),
        ...(action.opacityCurve && { opacityCurve: names.curve(action.opacityCurve) }),
      };
    case 'question':
      return {
        ...action,
        answer: renamedImage(action.answer, names),
        distractors: action.distractors.map((response) => renamedImage(response, names)),
        ...(action.ifRight && { ifRight: renamedTarget(action.ifRight, names) }),
        ...(action.ifWrong && { ifWrong: renamedTarget(action.ifWrong, names) }),
      };
    case 'pause':
    case 'wait':
    case 'signal':
      return action;
  }
}

function renamedTarget<T extends Target>(target: T, names: Renaming): T {
  const { sequence, cue } = target;
  return {
    ...target,
    ...(sequence !== undefined && { sequence: names.sequence(sequence) }),
    ...(cue !== undefined && { cue: names.cue(cue, sequence) }),
  };
}

function renamedOutput<T extends { output?: OutputId }>(sender: T, names: Renaming): T {
  return sender.output === undefined ? sender : { ...sender, output: names.output(sender.output) };
}

function renamedImage<T extends { image?: AssetId }>(picture: T, names: Renaming): T {
  return picture.image === undefined ? picture : { ...picture, image: names.asset(picture.image) };
}

import { dequal } from 'dequal/lite';
import { castDraft } from 'immer';
import { z } from 'zod';
import { fieldsOf, type Item } from '../../model/item';
import { checked } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import {
  sequenceSettingsSchema,
  titleOf,
  type Sequence,
  type SequenceId,
  type SequenceSettings,
} from '../../model/sequence';
import { retargeted } from '../../model/targets';
import { unusedName } from '../../model/unusedName';
import { checkAssets } from '../checkAssets';
import type { Edit } from '../Edit';
import { leadsIn } from '../leads';
import { defineCommand, fields } from './defineCommand';

const CHANGE_LABELS: Readonly<Record<string, string>> = {
  name: 'Rename sequence',
  duration: 'Change duration',
  loops: 'Change loops',
  sampleRate: 'Change sample rate',
  timeBase: 'Change time base',
  loopRange: 'Change loop range',
  stage: 'Change stage',
  completion: 'Change completion',
  resumes: 'Change resuming',
  endEvents: 'Change end events',
};

export const changeSequence = defineCommand(
  { sequence: z.string(), changes: fields<Omit<SequenceSettings, 'id'>>() },
  (edit, { changes, ...input }) => {
    const sequence = edit.sequence(input.sequence);
    const merged = { ...sequence, tracks: undefined, ...changes, id: sequence.id };
    const settings = checked(sequenceSettingsSchema, merged, 'sequence');
    checkAssets(edit.draft, settings.endEvents);
    const draft: Record<string, unknown> = edit.draftOf(sequence);
    const names = Object.keys(changes).filter((name) => Object.hasOwn(CHANGE_LABELS, name));
    for (const name of names as (keyof SequenceSettings)[]) {
      if (settings[name] === undefined) delete draft[name];
      else if (!dequal(settings[name], sequence[name])) draft[name] = settings[name];
    }
    return (names.length === 1 && CHANGE_LABELS[names.join()]) || 'Change sequence';
  },
);

/** Adds an empty sequence, with the time base of the one that it follows, and shows it. */
export const addSequence = defineCommand({ after: z.string() }, (edit, { after }) => {
  const previous = edit.sequence(after);
  const blank = { ...sequenceSettingsSchema.parse({}), timeBase: previous.timeBase, tracks: [] };
  const name = `Sequence ${edit.before.project.sequences.length + 1}`;
  placeAfter(edit, previous, { ...blank, id: newId(edit), name });
  return 'Add sequence';
});

/** What led back into the original leads into the copy. */
export const duplicateSequence = defineCommand({ sequence: z.string() }, (edit, input) => {
  const sequence = edit.sequence(input.sequence);
  const id = newId(edit);
  const tracks = sequence.tracks.map((track) => {
    const copy = { ...track, key: edit.takeKey() };
    for (const item of edit.before.itemsOn(track)) {
      edit.add(retargeted(fieldsOf(item), sequence.id, id), copy);
    }
    return copy;
  });
  const endEvents = sequence.endEvents.map((event) => retargeted(event, sequence.id, id));
  placeAfter(edit, sequence, { ...sequence, id, name: titleOf(sequence), tracks, endEvents });
  return 'Duplicate sequence';
});

/** `position` is where the sequence ends up, counted from the top. */
export const moveSequence = defineCommand(
  { sequence: z.string(), position: z.int().min(0) },
  (edit, input) => {
    const all = edit.before.project.sequences;
    const sequence = edit.sequence(input.sequence);
    const moved = all.filter((other) => other !== sequence);
    moved.splice(input.position, 0, sequence);
    if (moved.indexOf(sequence) !== all.indexOf(sequence)) edit.draft.sequences = castDraft(moved);
    return 'Move sequence';
  },
);

/** Cues that played it, and keys that followed it, stay but no longer do. Jumps still name it. */
export const deleteSequence = defineCommand({ sequence: z.string() }, (edit, input) => {
  const all = edit.before.project.sequences;
  const sequence = edit.sequence(input.sequence);
  const place = all.indexOf(sequence);
  const neighbour = all[place + 1] ?? all[place - 1];
  if (!neighbour) throw new Refusal('A project needs at least one sequence.');
  for (const track of sequence.tracks) {
    for (const item of edit.before.itemsOn(track)) edit.remove(item);
  }
  for (const item of edit.before.referrersTo(sequence.id)) {
    edit.replace(item, withoutReferenceTo(sequence.id, item));
  }
  edit.draft.sequences.splice(place, 1);
  edit.selection = { sequence: neighbour.id, tracks: [], items: [] };
  return 'Delete sequence';
});

/** Never that of a deleted sequence to which something still leads. */
function newId({ before }: Edit): SequenceId {
  const { sequences } = before.project;
  const taken = [...sequences.map(({ id }) => id), ...leadsIn(before).map(({ to }) => to)];
  return unusedName(`sequence-${sequences.length + 1}`, taken, '-');
}

function placeAfter(edit: Edit, previous: Sequence, added: Sequence): void {
  const all = edit.before.project.sequences;
  const name = unusedName(
    added.name,
    all.map((other) => other.name),
  );
  edit.draft.sequences.splice(all.indexOf(previous) + 1, 0, castDraft({ ...added, name }));
  edit.selection = { sequence: added.id, tracks: [], items: [] };
}

function withoutReferenceTo(id: SequenceId, item: Item): Item {
  if (item.kind === 'curve') {
    const { follow, ...key } = item;
    return key;
  }
  if (item.kind !== 'cues') return item;
  const { actions = [], ...cue } = item;
  const kept = actions.filter((action) => action.type !== 'play' || action.sequence !== id);
  return kept.length > 0 ? { ...cue, actions: kept } : cue;
}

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
import { unusedName } from '../../model/unusedName';
import type { Edit } from '../Edit';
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
  placeAfter(edit, previous, blank, `Sequence ${edit.before.project.sequences.length + 1}`);
  return 'Add sequence';
});

export const duplicateSequence = defineCommand({ sequence: z.string() }, (edit, input) => {
  const sequence = edit.sequence(input.sequence);
  const tracks = sequence.tracks.map((track) => {
    const copy = { ...track, key: edit.takeKey() };
    for (const item of edit.before.itemsOn(track)) edit.add(fieldsOf(item), copy);
    return copy;
  });
  placeAfter(edit, sequence, { ...sequence, tracks }, titleOf(sequence));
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

/** Cues that played it, and keys that followed it, stay but no longer do. */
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

function placeAfter(
  edit: Edit,
  previous: Sequence,
  content: Omit<Sequence, 'id'>,
  wantedName: string,
): void {
  const all = edit.before.project.sequences;
  const name = unusedName(
    wantedName,
    all.map((other) => other.name),
  );
  const id = unusedName(
    `sequence-${all.length + 1}`,
    all.map((other) => other.id),
    '-',
  );
  edit.draft.sequences.splice(all.indexOf(previous) + 1, 0, castDraft({ ...content, id, name }));
  edit.selection = { sequence: id, tracks: [], items: [] };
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

import { dequal } from 'dequal/lite';
import { castDraft } from 'immer';
import { z } from 'zod';
import type { Item } from '../../model/item';
import { mapSchema } from '../../model/map';
import { emptyProject, type Project } from '../../model/project';
import { titleOf, type Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import { nextTrackColour } from '../../model/trackColours';
import { unusedName } from '../../model/unusedName';
import { SECOND, type Micros } from '../../timeline/time';
import type { Edit } from '../Edit';
import { leadsIn } from '../leads';
import { ProjectIndex } from '../ProjectIndex';
import { freeNames, withRenamed, withRenamedOutputs, type Renaming } from '../renaming';
import { defineCommand } from './defineCommand';

/** The sequence that takes the imported tracks, and the time there of the file's 0. */
export const importPlaceSchema = z.strictObject({ sequence: z.string(), time: z.int().min(0) });

/**
 * Brings in all of another project, whose asset paths start from this one's asset folder. With a
 * `place`, the tracks of its first sequence join a sequence here. `source` is an index because none
 * can cross between processes: its items were checked by a reader, and are not checked again.
 */
export const importProject = defineCommand(
  { name: z.string(), source: z.instanceof(ProjectIndex), place: importPlaceSchema.optional() },
  (edit, { name, source, place }) => {
    const { sequences } = edit.before.project;
    const first = source.project.sequences[0]!;
    const host = place && edit.sequence(place.sequence);
    const blank = !host && isBlank(edit.before.project) ? sequences[0] : undefined;
    const heir = host ?? blank;
    edit.skipKeysBelow(source.project.nextKey);

    const takenIds = [
      ...sequences.map(({ id }) => id),
      ...leadsIn(edit.before).map(({ to }) => to),
    ];
    const joinedId = joinedCueIds(edit, host);
    const names: Renaming = {
      ...addResources(edit, source.project),
      sequence: freeNames(takenIds, '-', heir ? [[first.id, heir.id]] : []),
      cue: (id, sequence) => (sequence === first.id ? joinedId(id) : id),
      curve: (curve) => curve,
    };

    if (blank) edit.draft.sequences = [];
    for (const sequence of source.project.sequences) {
      if (place && sequence === first) joinTracks(edit, source, place, names);
      else addSequence(edit, source, sequence, names);
    }
    edit.selection = { sequence: names.sequence(first.id), tracks: [], items: [] };
    return `Import ${name}`;
  },
);

function isBlank({ sequences }: Project): boolean {
  return dequal(sequences, emptyProject().sequences);
}

/** An output or an asset that the project has already is shared. */
function addResources(edit: Edit, source: Project): Pick<Renaming, 'output' | 'asset'> {
  const { outputs, assets } = edit.before.project;
  const sharedOutputs = new Map(
    source.outputs
      .filter((one) => outputs.some((own) => dequal(own, one)))
      .map(({ id }) => [id, id]),
  );
  const idsByPath = new Map(assets.map(({ id, path }) => [path, id]));
  const sharedAssets = new Map(
    source.assets.flatMap(({ id, path }) =>
      idsByPath.has(path) ? [[id, idsByPath.get(path)!]] : [],
    ),
  );
  const output = freeNames(
    outputs.map(({ id }) => id),
    '-',
    sharedOutputs,
  );
  const asset = freeNames(
    assets.map(({ id }) => id),
    '-',
    sharedAssets,
  );
  for (const added of source.outputs.filter(({ id }) => !sharedOutputs.has(id))) {
    const name = added.name && unusedName(added.name, namesOf(edit.draft.outputs));
    edit.draft.outputs.push({ ...added, id: output(added.id), name });
  }
  for (const { id, path } of source.assets) {
    if (!sharedAssets.has(id)) edit.draft.assets.push({ id: asset(id), path });
  }
  return { output, asset };
}

/** In `host`, a cue keeps only an id that is a free word: a number may be a deleted cue's. */
function joinedCueIds(edit: Edit, host: Sequence | undefined): (id: string) => string {
  if (!host) return (id) => id;
  const items = host.tracks.flatMap((track) => edit.before.itemsOn(track).slice());
  const taken = new Set(items.map(({ id }) => id));
  const given = new Map<string, string>();
  return (id) => {
    if (!taken.has(id) && Number.isNaN(Number(id))) return id;
    if (!given.has(id)) given.set(id, String(edit.takeKey()));
    return given.get(id)!;
  };
}

function addSequence(edit: Edit, source: ProjectIndex, sequence: Sequence, names: Renaming): void {
  const added: Sequence = {
    ...sequence,
    id: names.sequence(sequence.id),
    name: unusedName(titleOf(sequence), namesOf(edit.draft.sequences)),
    tracks: sequence.tracks.map((track) => copyTrack(edit, source, track, names, (item) => item)),
    endEvents: sequence.endEvents.map((event) => withRenamed(event, names)),
  };
  edit.draft.sequences.push(castDraft(added));
}

function joinTracks(
  edit: Edit,
  source: ProjectIndex,
  place: { sequence: string; time: Micros },
  outer: Renaming,
): void {
  const first = source.project.sequences[0]!;
  const host = edit.sequence(place.sequence);
  const draft = edit.draftOf(host);
  const names: Renaming = {
    ...outer,
    cue: (id, sequence = first.id) => outer.cue(id, sequence),
    curve: freeNames(namesOf(host.tracks), ' '),
  };
  const placed = (item: Item): Item => ({
    ...item,
    id: names.cue(item.id, first.id),
    time: item.time + place.time,
  });
  const tracks = [...host.tracks];
  for (const { id, ...track } of first.tracks) {
    const colour = nextTrackColour(tracks);
    // A solo track would silence the rest of the sequence.
    const joining = { ...track, name: names.curve(track.name), colour, solo: false };
    tracks.push(copyTrack(edit, source, joining, names, placed));
  }
  draft.tracks = castDraft(tracks);
  for (const event of first.endEvents) draft.endEvents.push(withRenamed(event, names));
  if (first.map && !host.map) {
    const west = first.map.west - first.map.speed * (place.time / SECOND);
    const { data: map } = mapSchema.safeParse({ ...first.map, west });
    if (map) draft.map = map;
  }
  const isUnshaped = dequal(host.timeBase, emptyProject().sequences[0]!.timeBase);
  if (isUnshaped && place.time === 0 && edit.before.itemCount(host) === 0) {
    draft.timeBase = first.timeBase;
  }
}

function copyTrack(
  edit: Edit,
  source: ProjectIndex,
  track: Track,
  names: Renaming,
  placed: (item: Item) => Item,
): Track {
  const copy = { ...withRenamedOutputs(track, names), key: edit.takeKey() };
  for (const item of source.itemsOn(track)) {
    const { key, track: _track, ...fields } = withRenamed(placed(item), names);
    edit.add(fields, copy);
  }
  return copy;
}

function namesOf(named: readonly { readonly name: string }[]): string[] {
  return named.map(({ name }) => name);
}

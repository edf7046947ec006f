import fc from 'fast-check';
import type { Command } from '../../../shared/document/commands';
import type { Document } from '../../../shared/document/Document';
import { allItems } from '../../../shared/model/itemPages';
import type { Project } from '../../../shared/model/project';
import { Refusal } from '../../../shared/model/Refusal';
import { documentOf, NO_SELECTION, projectOf } from './projects';

/** Times lie on a coarse grid, so that they often coincide. */
export const GRID = 250_000;

const time = fc.nat(40).map((steps) => steps * GRID);
const length = fc.nat(8).map((steps) => steps * GRID);
const offset = fc.integer({ min: -3, max: 8 }).map((steps) => steps * GRID);
const seldom = fc.nat(5).map((roll) => roll === 5);
const text = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 6 }), fc.constant('__proto__'));
const data = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
const cue = fc.record(
  { time, duration: fc.oneof(fc.constant(0), length), label: text, data },
  { requiredKeys: ['time', 'duration', 'label'], noNullPrototype: true },
);

/** Valid projects. A track has a few cues, and up to `crowd` more so as to fill pages. */
export function arbitraryProject(crowd = 0): fc.Arbitrary<Project> {
  const track = fc
    .record({
      name: text,
      muted: seldom,
      locked: seldom,
      exclusive: seldom,
      chase: seldom,
      cues: fc.array(cue, { maxLength: 6 }),
      extra: fc.nat(crowd),
    })
    .map(({ extra, cues, ...settings }) => {
      const all = cues.concat(
        Array.from({ length: extra }, (_, n) => ({
          time: (((n * 37) % 401) * GRID) / 10,
          duration: n % 5 ? 0 : GRID,
          label: `Cue ${n}`,
        })),
      );
      const apart = new Map(all.map((one) => [one.time, one]));
      return { ...settings, cues: settings.exclusive ? [...apart.values()] : all };
    });
  const settings = fc.record(
    { name: text, loops: fc.constantFrom(1, 2, -1), duration: time },
    { requiredKeys: ['name'] },
  );
  return fc
    .tuple(fc.array(track, { minLength: 1, maxLength: 4 }), settings)
    .map(([tracks, sequence]) => projectOf(tracks, sequence));
}

const choices = fc.record({
  track: fc.nat(7),
  other: fc.nat(7),
  first: fc.nat(2000),
  count: fc.constantFrom(1, 2, 5, 48, 49, 300),
  stride: fc.constantFrom(1, 1, 7),
  flag: fc.boolean(),
  setting: fc.constantFrom('muted', 'solo', 'locked', 'exclusive', 'chase'),
  time,
  length,
  by: offset,
  cue,
});

const makers = {
  addItems: ({ track, cue, count }) => ({
    items: Array.from({ length: count }, () => ({ track, fields: cue })),
  }),
  changeItems: ({ items, cue, flag }) => ({ items, changes: flag ? cue : { data: undefined } }),
  deleteItems: ({ items }) => ({ items }),
  duplicateItems: ({ items, by }) => ({ items, by }),
  moveItems: ({ items, by, track, other }) => ({ items, by, tracks: [{ from: track, to: other }] }),
  resizeItems: ({ items, by, flag }) => ({ items, by, edge: flag ? 'start' : 'end' }),
  scaleItems: ({ items, flag }) => ({ items, factor: flag ? 0.5 : 1.5 }),
  insertItem: ({ track, time, length, cue, flag }) => ({
    track,
    time,
    interval: length,
    fields: cue,
    push: flag ? 'track' : 'sequence',
  }),
  insertTime: ({ sequence, time, length }) => ({ sequence, time, duration: length }),
  removeTime: ({ sequence, time, length }) => ({ sequence, time, duration: length }),
  addTrack: ({ sequence, first }) => ({ sequence, kind: 'cues', position: first % 4 }),
  changeTracks: ({ track, setting, flag }) => ({ tracks: [track], changes: { [setting]: flag } }),
  moveTrack: ({ track, first }) => ({ track, position: first % 4 }),
  duplicateTrack: ({ track }) => ({ track }),
  clearTracks: ({ track }) => ({ tracks: [track] }),
  deleteTracks: ({ track }) => ({ tracks: [track] }),
  changeSequence: ({ sequence, time, length, flag }) => ({
    sequence,
    changes: flag
      ? { duration: time, loopRange: { from: time, to: time + length } }
      : { duration: undefined, loopRange: undefined },
  }),
};

const PARAMETERS = [
  { type: 'number', min: 0, max: 1 },
  { type: 'angle' },
  { type: 'colour' },
  { type: 'choice', options: ['open', 'shut'] },
];
const VALUES = { number: 0.5, angle: 90, colour: '#102030', choice: 'shut' };
const WAVE = { shape: 'saw', period: GRID, magnitude: 1, phase: 0, offset: 0, mode: 'relative' };

/** Edits that bring in curves, further sequences, and references between them. */
const wideMakers = {
  addSequence: ({ sequence }) => ({ after: sequence }),
  duplicateSequence: ({ sequence }) => ({ sequence }),
  moveSequence: ({ sequence, first }) => ({ sequence, position: first % 3 }),
  deleteSequence: ({ sequence }) => ({ sequence }),
  nestSequence: ({ sequence, inner, time, flag, track }) => ({
    outer: sequence,
    inner,
    time,
    track: flag ? track : undefined,
  }),
  addCurve: ({ sequence, first }) => ({
    type: 'addTrack',
    sequence,
    kind: 'curve',
    settings: { parameter: PARAMETERS[first % 4] },
  }),
  changeCurve: ({ curve, first, flag }) => ({
    type: 'changeTracks',
    tracks: [curve?.key ?? 0],
    changes: { parameter: PARAMETERS[first % 4], wave: flag ? WAVE : undefined },
  }),
  addKeys: ({ curve, inner, time, length, flag }) => ({
    type: 'addItems',
    items: [time, time + length].map((at) => ({
      track: curve?.key ?? 0,
      fields: {
        time: at,
        value: VALUES[curve?.parameter.type],
        follow: flag ? { sequence: inner, offset: length } : undefined,
      },
    })),
  }),
};

/** An edit described apart from any project. `perform` aims it at a document's tracks and items. */
export const arbitraryEdit = fc.tuple(
  fc.constantFrom(...Object.keys(makers), 'undo', 'undo', 'redo'),
  choices,
);

const wideEdit = (...types) => fc.tuple(fc.constantFrom(...types), choices);

/** As `arbitraryEdit`, with edits of curves, sequences and nesting as well. */
export const arbitraryWideEdit = fc.oneof(arbitraryEdit, wideEdit(...Object.keys(wideMakers)));

/** As `arbitraryProject`, with several sequences that have curves and refer to each other. */
export function arbitraryWideProject(crowd = 0): fc.Arbitrary<Project> {
  const steps = 'addCurve addKeys addSequence duplicateSequence nestSequence addKeys nestSequence';
  const edits = fc.tuple(...steps.split(' ').map((type) => wideEdit(type)));
  return fc.tuple(arbitraryProject(crowd), edits).map(([project, all]) => {
    const document = documentOf(project);
    for (const edit of all) perform(document, edit);
    return document.index.project;
  });
}

/** Makes the edit, unless the document refuses it. */
export function perform(document: Document, [type, chosen]): void {
  if (type === 'undo' || type === 'redo') return void document[type]();
  const { sequences, items: pages } = document.index.project;
  const pick = (list, place) => list[place % list.length];
  const tracks = sequences.flatMap((sequence) => sequence.tracks);
  const curves = tracks.filter(({ kind }) => kind === 'curve');
  const all = allItems(pages);
  const items = Array.from(
    { length: chosen.count },
    (_, n) => all[(chosen.first + n * chosen.stride) % all.length]?.key ?? 0,
  );
  const aimed = {
    ...chosen,
    items,
    track: pick(tracks, chosen.track)?.key ?? 0,
    other: pick(tracks, chosen.other)?.key ?? 0,
    curve: pick(curves, chosen.track),
    sequence: pick(sequences, chosen.track).id,
    inner: pick(sequences, chosen.other).id,
  };
  const make = makers[type] ?? wideMakers[type];
  try {
    document.execute({ type, ...make(aimed) } as Command, NO_SELECTION);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

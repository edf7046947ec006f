import fc from 'fast-check';
import { Document } from '../../../shared/document/Document';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { readProject } from '../../../shared/formats/readProject';
import { pagesOf } from '../../../shared/model/itemPages';
import { LATEST_TIME } from '../../../shared/timeline/time';

export const SEEDED = { seed: 7, numRuns: 100 };

export const sequenceJson = (fields = {}) =>
  JSON.stringify({ format: 'cuelane-sequence', version: 1, ...fields }, null, 2);

export const withCues = (items, track = {}, sequence = {}) =>
  sequenceJson({ tracks: [{ name: 'A', kind: 'cues', ...track, items }], ...sequence });

export const read = (content, options?) => readProject(Buffer.from(content), 'show.json', options);

export const open = (text) => new ProjectIndex(read(text).project);

export const cuesOf = (index) => index.itemsOn(index.project.sequences[0].tracks[0]).slice();

export function afterCommand(index, command) {
  const document = new Document((error) => {
    throw error;
  });
  document.open(index.project);
  document.execute(command, { tracks: [], items: [] });
  return document.index;
}

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom('', '__proto__', '20', 'a\r\nb', '"\\', '\ud800', '\0', '{"a": [', '\ufeff'),
);
const id = text.filter((name) => name !== '');
const data = fc
  .oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(text, text, { maxKeys: 3 }))
  .map((value) => JSON.stringify(value));
const record = (required, optional) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );
const time = fc.oneof(
  fc.nat(4).map((n) => n * 500_000),
  fc.integer({ min: 0, max: LATEST_TIME / 2 }),
);
const cue = record({ time, duration: time, label: text, order: fc.nat(50) }, { data });
const track = record(
  {
    name: text,
    muted: fc.boolean(),
    solo: fc.boolean(),
    locked: fc.boolean(),
    chase: fc.boolean(),
    colour: fc.constantFrom('#f2b544', '#ABCDEF'),
    cues: fc.array(cue, { maxLength: 6 }),
  },
  { id, height: fc.integer({ min: 32, max: 400 }) },
);
const sequence = record(
  {
    id,
    name: text,
    loops: fc.constantFrom(1, 3, -1),
    timeBase: record(
      {
        frameRate: fc.constantFrom(30, 23.976, '29.97df'),
        startTimecode: fc.constantFrom('00:00:00:00', '01:00:00:00'),
      },
      {},
    ),
    endEvents: fc.array(record({ label: text }, { data }), { maxLength: 2 }),
    tracks: fc.array(track, { maxLength: 3 }),
  },
  { duration: time, loopRange: time.map((from) => ({ from, to: from + 1 })) },
);

/** Projects made without the reader, whose cues were not added in order of time. */
export const anyProject = fc
  .uniqueArray(sequence, { minLength: 1, maxLength: 3, selector: (one) => one.id })
  .map((drafts) => {
    let nextKey = 1;
    const items = [];
    const sequences = drafts.map((draft) => ({
      ...draft,
      tracks: draft.tracks.map(({ cues, ...settings }) => {
        const track = nextKey++;
        for (const { order, ...fields } of cues) {
          const key = (nextKey += 1 + order) - 1;
          items.push({ ...fields, key, track, kind: 'cues', id: String(key) });
        }
        return {
          ...settings,
          key: track,
          kind: 'cues',
          exclusive: cues.length < 2 && settings.chase,
        };
      }),
    }));
    return new ProjectIndex({ sequences, items: pagesOf(items), nextKey });
  });

import fc from 'fast-check';
import { Document } from '../../../shared/document/Document';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { readProject } from '../../../shared/formats/readProject';
import { allItems, pagesOf } from '../../../shared/model/itemPages';
import { emptyProject } from '../../../shared/model/project';
import { LATEST_TIME } from '../../../shared/timeline/time';

export const SEEDED = { seed: 7, numRuns: 100 };

export const sequenceJson = (fields = {}) =>
  JSON.stringify({ format: 'cuelane-sequence', version: 1, ...fields }, null, 2);

/** Unlike sequence JSON, a project can hold the editor's state. */
export const projectJson = (sequences, resources = {}) =>
  JSON.stringify({ format: 'cuelane-project', version: 1, ...resources, sequences }, null, 2);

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
/** `ahead` counts on through the later sequences, so that there are no cycles. */
const reference = record({ ahead: fc.nat(1), offset: time }, {});
const cue = record({ time, duration: time, label: text, order: fc.nat(50) }, { data, reference });
const number = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 7);
const ease = fc.constantFrom('cut', 'linear', 'ease', [0.25, -1, 0.5, 2]);
const wave = record(
  {
    shape: fc.constantFrom('sine', 'square'),
    period: time.map((length) => length + 1),
    magnitude: number,
    phase: time,
    offset: number,
    mode: fc.constantFrom('absolute', 'relative'),
  },
  {},
);
const curveOf = (parameter, value, optional = {}) => {
  const key = record(
    { time, value, ease, order: fc.nat(50) },
    { useCurrent: fc.boolean(), reference },
  );
  return record(
    {
      kind: fc.constant('curve'),
      parameter: fc.constant(parameter),
      contents: fc.array(key, { maxLength: 4 }),
    },
    optional,
  );
};
const ofAKind = fc.oneof(
  {
    weight: 4,
    arbitrary: record(
      { kind: fc.constant('cues'), chase: fc.boolean(), contents: fc.array(cue, { maxLength: 6 }) },
      {},
    ),
  },
  curveOf({ type: 'number' }, number, { wave }),
  curveOf({ type: 'angle', min: -90, max: 90 }, number, { wave }),
  curveOf({ type: 'colour' }, fc.constantFrom('#000000', '#FFaa00')),
  curveOf({ type: 'choice', options: ['1', 'é'] }, fc.constantFrom('1', 'é')),
);
const anyKind = record(
  {
    name: text,
    muted: fc.boolean(),
    solo: fc.boolean(),
    locked: fc.boolean(),
    colour: fc.constantFrom('#f2b544', '#ABCDEF'),
  },
  { id, height: fc.integer({ min: 32, max: 400 }) },
);
const track = fc.tuple(anyKind, ofAKind).map(([common, own]) => ({ ...common, ...own }));
const sequence = record(
  {
    id,
    name: text,
    loops: fc.constantFrom(1, 3, -1),
    sampleRate: fc.constantFrom(60, 29.97),
    timeBase: record(
      {
        frameRate: fc.constantFrom(30, 23.976, '29.97df'),
        startTimecode: fc.constantFrom('00:00:00:00', '01:00:00:00'),
        tempo: fc.constantFrom(120, 92.5),
        beatsPerBar: fc.constantFrom(4, 7),
      },
      {},
    ),
    stage: record({ background: fc.constantFrom('#000000', '#10aB30') }, { backgroundCurve: text }),
    completion: fc.subarray(['cues', 'narration', 'correct', { custom: 'cues' }]),
    resumes: fc.boolean(),
    endEvents: fc.array(record({ label: text }, { data }), { maxLength: 2 }),
    tracks: fc.array(track, { maxLength: 3 }),
  },
  { duration: time, loopRange: time.map((from) => ({ from, to: from + 1 })) },
);

/** The fields by which an item plays or follows one of the `later` sequences. */
function referring(kind, { ahead, offset }, later) {
  const target = later[ahead];
  if (!target) return {};
  const place = { sequence: target.id, offset };
  if (kind === 'curve') return { follow: place };
  // A long cue could hold millions of an endless sequence's passes.
  return { duration: target.loops === -1 ? 20 : 3e6, actions: [{ type: 'play', ...place }] };
}

/** Projects made without the reader, whose cues were not added in order of time. */
export const anyProject = fc
  .uniqueArray(sequence, { minLength: 1, maxLength: 3, selector: (one) => one.id })
  .map((drafts) => {
    let nextKey = 1;
    const items = [];
    const sequences = drafts.map((draft, place) => ({
      ...draft,
      tracks: draft.tracks.map(({ contents, ...settings }) => {
        const [track, kind] = [nextKey++, settings.kind];
        for (const { order, reference, ...fields } of contents) {
          const key = (nextKey += 1 + order) - 1;
          const link = reference && referring(kind, reference, drafts.slice(place + 1));
          items.push({ duration: 0, ...fields, ...link, key, track, kind, id: String(key) });
        }
        const exclusive = contents.length < 2 && settings.chase;
        return { ...settings, key: track, ...(kind === 'cues' && { exclusive }) };
      }),
    }));
    return new ProjectIndex({ ...emptyProject(), sequences, items: pagesOf(items), nextKey });
  });

const ASSETS = ['a', '7'].map((name) => ({ id: name, path: `${name}.png` }));

function interactiveAction(sequences, cues) {
  const anySequence = fc.constantFrom(...sequences.map((one) => one.id));
  const ownerOf = (one) => sequences.find(({ tracks }) => tracks.some((t) => t.key === one.track));
  const places = cues.map((one) => ({ sequence: ownerOf(one).id, cue: one.id }));
  const target = fc.oneof(record({}, { sequence: anySequence }), fc.constantFrom({}, ...places));
  const image = fc.constantFrom(...ASSETS.map((asset) => asset.id));
  const signal = fc.constantFrom('door', '20', 'a b');
  const response = record({ text }, { image });
  const some = (entry) => fc.array(entry, { maxLength: 2 });
  const action = (type, required, optional = {}) =>
    record({ type: fc.constant(type), ...required }, optional);
  return fc.oneof(
    action(
      'show',
      { text, style: fc.constantFrom('text', 'caption'), fadeIn: time, fadeOut: time },
      { image, opacityCurve: text },
    ),
    action('pause', {}),
    action('wait', { signal }, { timeout: time, key: id, button: text }),
    action('signal', { signal }),
    target.map((place) => ({ type: 'jump', ...place })),
    action('menu', {
      title: text,
      destinations: some(record({ title: text, sequence: anySequence }, {})),
    }),
    action(
      'question',
      {
        prompt: text,
        answer: response,
        distractors: some(response),
        seed: fc.integer(),
        practice: fc.boolean(),
      },
      { ifRight: target, ifWrong: target },
    ),
  );
}

/** As `anyProject`, with cues that show, hold and jump. Played, it may never end. */
export const anyInteractiveProject = anyProject.chain(({ project }) => {
  const all = allItems(project.items);
  const cues = all.filter(({ kind }) => kind === 'cues');
  const action = interactiveAction(project.sequences, cues);
  return fc.tuple(...cues.map(() => action)).map((added) => {
    const items = all.map((item) => {
      const extra = added[cues.indexOf(item)];
      return extra ? { ...item, actions: [...(item.actions ?? []), extra] } : item;
    });
    return new ProjectIndex({ ...project, assets: ASSETS, items: pagesOf(items) });
  });
});

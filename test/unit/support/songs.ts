import fc from 'fast-check';

/** The first sequence's items of one kind in order of time, without what only places them. */
export const itemsOf = (index, kind) =>
  index.project.sequences[0].tracks
    .filter((track) => track.kind === kind)
    .flatMap((track) => index.itemsOn(track).slice())
    .map((item) =>
      Object.fromEntries(Object.entries(item).filter(([name]) => !PLACING.includes(name))),
    )
    .sort((a, b) => a.time - b.time);

const PLACING = ['id', 'key', 'track'];

/** Up to a day, in seconds. */
const time = fc.nat(86_400_000_000).map((micros) => micros / 1e6);

const note = fc.record({
  time,
  duration: time,
  pitch: fc.nat(127),
  velocity: fc.integer({ min: 1, max: 127 }),
});

const label = fc.string({ unit: 'grapheme' }).filter((text) => !/[\0\uFFFD]/.test(text));

/** Tracks of point cues, and of notes that differ in pitch. */
export const songs = fc
  .tuple(
    fc.array(fc.record({ time, label })),
    fc.uniqueArray(note, { selector: ({ pitch }) => pitch }),
  )
  .map(([cues, notes]) => [
    { kind: 'cues', name: 'Cues', items: cues },
    { kind: 'notes', name: 'Notes', items: notes },
  ]);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Performance } from '../../../shared/playback/Performance';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { SECOND, toMicros, toSeconds } from '../../../shared/timeline/time';
import { checkLaw } from '../support/laws';
import { documentOf, NO_SELECTION } from '../support/projects';
import { cues, indexOf, plays } from '../support/sequenceFiles';

const piano = (...notes) => ({
  kind: 'notes',
  name: 'Piano',
  items: notes.map(([time, duration, pitch]) => ({ time, duration, pitch })),
});

function perform(fields, react = (_dispatch) => {}) {
  const document = documentOf(indexOf(fields).project);
  const clock = new VirtualClock();
  const piece = () => ({ index: document.index, sequence: document.index.project.sequences[0] });
  const [heard, errors] = [[], []];
  const performance = new Performance(piece(), clock, {
    onDispatch: (dispatch) => 'note' in dispatch && (heard.push(dispatch), react(dispatch)),
    onError: (error) => errors.push(error),
  });
  const change = (act) => performance.edit(() => (act(), piece()));
  return {
    ...{ document, heard, errors, change, transport: performance.transport },
    notes: () => document.index.itemsOn(piece().sequence.tracks[0]).slice(),
    edit: (command) => change(() => document.execute(command, NO_SELECTION)),
    run: (seconds) => clock.advance(toMicros(seconds)),
    /** What has been heard since the last call: `noteOn 60 @time /due`. */
    take: () =>
      heard
        .splice(0)
        .map(
          (one) => `${one.type} ${one.note.pitch} @${toSeconds(one.time)} /${toSeconds(one.due)}`,
        )
        .join(', '),
  };
}

test('pause silences a note, and resuming strikes it again for what is left of it', () => {
  const { transport, run, take } = perform({ tracks: [piano([0, 2, 60], [0, 1, 64])] });
  transport.play();
  run(1);
  take();
  transport.pause();
  expect(take()).toBe('noteOff 60 @1 /1');
  run(5);
  transport.play();
  run(5);
  expect(take()).toBe('noteOn 60 @1 /6, noteOff 60 @2 /7');
});

test('a paused seek or scrub sounds nothing until playback resumes', () => {
  const { transport, take } = perform({ tracks: [piano([0, 2, 60], [3, 2, 64])] });
  transport.seek(SECOND);
  transport.seek(3 * SECOND, { scrub: true });
  transport.seek(4 * SECOND, { scrub: true });
  expect(take()).toBe('');
  transport.play();
  expect(take()).toBe('noteOn 64 @4 /0');
});

test('a seek while playing strikes the notes that cover the target', () => {
  const { transport, take } = perform({ tracks: [piano([0, 2, 60], [3, 2, 64])] });
  transport.play();
  transport.seek(4 * SECOND);
  expect(take()).toBe('noteOn 60 @0 /0, noteOff 60 @0 /0, noteOn 64 @4 /0');
});

test('a new pitch restarts a sounding note, and a new velocity does not', () => {
  const { transport, run, take, edit, notes } = perform({ tracks: [piano([0, 2, 60])] });
  const items = [notes()[0].key];
  transport.play();
  run(1);
  take();
  edit({ type: 'changeItems', items, changes: { velocity: 20 } });
  expect(take()).toBe('');
  edit({ type: 'changeItems', items, changes: { pitch: 62 } });
  expect(take()).toBe('noteOff 60 @1 /1, noteOn 62 @1 /1');
});

test('a nested note is paused at its place in its own sequence', () => {
  const { transport, run, take } = perform({
    tracks: [cues(plays('inner', 1, 4), plays('inner', 2, 4))],
    sequences: { inner: { tracks: [piano([0, 3, 60])] } },
  });
  transport.play();
  run(4.5);
  take();
  transport.pause();
  expect(take()).toBe('noteOff 60 @2.5 /4.5');
});

test('every noteOn gets one noteOff, and just the notes under a moving playhead sound', () => {
  const quarters = (most) => fc.nat(most).map((count) => count / 4);
  const notes = fc.array(fc.tuple(quarters(12), quarters(8), fc.constantFrom(60, 61)), {
    minLength: 1,
    maxLength: 6,
  });
  const noteEdit = (commandFor) => (show, amount) => {
    const all = show.notes();
    const note = all[(amount * 4) % all.length];
    if (note) show.edit({ items: [note.key], ...commandFor(amount) });
  };
  const transportMoves = {
    play: ({ transport }) => transport.play(),
    pause: ({ transport }) => transport.pause(),
    stop: ({ transport }) => transport.stop(),
    seek: ({ transport }, time) => transport.seek(toMicros(time)),
    scrub: ({ transport }, time) => transport.seek(toMicros(time), { scrub: true }),
    rate: ({ transport }, rate) => transport.setRate(rate + 0.25),
    loop: ({ transport }, from) =>
      transport.setLoopRange({ from: toMicros(from), to: toMicros(from + 1) }),
  };
  const moves = {
    ...transportMoves,
    wait: (show, seconds) => show.run(seconds),
    playOn: (show, seconds) => (show.transport.play(), show.run(seconds)),
    transpose: noteEdit((n) => ({ type: 'changeItems', changes: { pitch: 60 + n * 4 } })),
    move: noteEdit((time) => ({ type: 'changeItems', changes: { time: toMicros(time) } })),
    delete: noteEdit(() => ({ type: 'deleteItems' })),
    mute: (show, amount) => {
      const { key, muted } = show.document.index.project.sequences[0].tracks[(amount * 4) % 2];
      show.edit({ type: 'changeTracks', tracks: [key], changes: { muted: !muted } });
    },
    undo: (show) => show.change(() => show.document.undo()),
  };
  const mixOf = (table, maxLength) =>
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(table)), quarters(12)), {
      maxLength,
      size: 'max',
    });

  checkLaw(
    fc.property(
      notes,
      notes,
      mixOf(moves, 25),
      mixOf(transportMoves, 4),
      (own, inner, mix, replies) => {
        const unanswered = [...replies];
        const show = perform(
          {
            loops: 3,
            duration: 4,
            tracks: [piano(...own), cues(plays('inner', 0.5, 3), plays('inner', 1, 3, 0.25))],
            sequences: { inner: { loops: -1, duration: 2, tracks: [piano(...inner)] } },
          },
          () => {
            const [name, amount] = unanswered.pop() ?? [];
            transportMoves[name]?.(show, amount);
          },
        );
        const sounding = [];
        for (const [name, amount] of [...mix, ['stop'], ['stop']]) {
          moves[name](show, amount);
          for (const { type, note } of show.heard.splice(0)) {
            if (type === 'noteOff') expect(sounding).toContain(note);
            if (type === 'noteOn') sounding.push(note);
            else sounding.splice(sounding.indexOf(note), 1);
          }
          const { status, position } = show.transport.state;
          const { index } = show.document;
          const [track] = index.project.sequences[0].tracks;
          const named = (all) => all.map(({ key, pitch }) => `${key}:${pitch}`).sort();
          if (status !== 'playing') expect(sounding).toEqual([]);
          else {
            const due = track.muted ? [] : index.itemsOn(track).covering(position);
            expect(named(sounding.filter((note) => note.track === track.key))).toEqual(named(due));
          }
        }
        expect(show.errors).toEqual([]);
      },
    ),
    200,
  );
});

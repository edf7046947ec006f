import { ensureCommands } from '../../build/setup/systemPackages.js';
import { expect, test } from './harness';
import { listenIn } from './sound/listenIn';
import { decodeSound, makeSound, openStudio } from './sound/studio';

const RATE = 48_000;
const PLAY = [0, { type: 'play' }];
const CODECS = {
  'u8.wav': 'pcm_u8',
  's16.wav': 'pcm_s16le',
  's24.wav': 'pcm_s24le',
  's32.wav': 'pcm_s32le',
  'f32.wav': 'pcm_f32le',
  'a.flac': 'flac',
  'a.mp3': 'libmp3lame',
  'a.ogg': 'libvorbis',
  'a.opus': 'libopus',
};
/** A burst of 2 ms at 0.25 s, and every half second after. */
const CLICKS = '0.8*sin(2*PI*3000*(t-0.25))*lt(mod(t+0.25,0.5),0.002)';
const TONE = '0.5*sin(2*PI*440*t)';

const clip = (asset, time, duration, fields = {}) => ({ asset, time, duration, ...fields });
const note = (time, duration, pitch = 69, velocity = 100) => ({ time, duration, pitch, velocity });
const audio = (...items) => ({ kind: 'audio', items });
const notes = (...items) => ({ kind: 'notes', items });

function projectOf(...sequences) {
  const items = sequences.flatMap(({ tracks }) => tracks.flatMap((track) => track.items));
  const ids = new Set(items.flatMap((item) => item.asset ?? []));
  return JSON.stringify({
    format: 'cuelane-project',
    version: 1,
    assets: [...ids].map((id) => ({ id, path: id })),
    sequences: sequences.map((sequence, place) => ({ id: `s${place}`, name: 'S', ...sequence })),
  });
}

const peak = (samples, from = 0, to = Infinity) =>
  samples.subarray(from * RATE, to * RATE).reduce((most, one) => Math.max(most, Math.abs(one)), 0);
const steps = (samples) => samples.subarray(1).map((one, place) => one - samples[place]);

/** The times at which the level rises past `level` after a quiet spell. */
function onsets(samples, level) {
  const found = [];
  let loudAt = -Infinity;
  samples.forEach((sample, frame) => {
    if (Math.abs(sample) < level) return;
    if (frame - loudAt > 0.02 * RATE) found.push(frame / RATE);
    loudAt = frame;
  });
  return found;
}

/** To within half a millisecond. */
const at = (...times) => times.map((time) => expect.closeTo(time, 3));

test.beforeAll(() => ensureCommands({ ffmpeg: 'ffmpeg' }));

test('sound rendered offline is what the timeline says', async ({ editor }) => {
  await editor.launch();
  const studio = await openStudio(editor);
  const render = (sequences, seconds, steps = [PLAY], drift = 0) =>
    studio.render({ project: projectOf(...[sequences].flat()), seconds, steps, drift });
  makeSound(editor.file('tone.wav'), TONE, { codec: 'pcm_f32le' });
  makeSound(editor.file('tone48.wav'), TONE, { codec: 'pcm_f32le', rate: RATE, seconds: 1 });
  editor.file('broken.wav', 'These are words.');
  const tone = { tracks: [audio(clip('tone.wav', 0, 3))] };
  const errorFromTone = (samples) =>
    samples.map((sample, frame) => sample - 0.5 * Math.sin((2 * Math.PI * 440 * frame) / RATE));
  /** The steepest that the tone is, and a little for its fades. */
  const SMOOTH = 0.033;

  await test.step('every format is read as ffmpeg reads it, from any frame', async () => {
    for (const [name, codec] of Object.entries(CODECS)) {
      makeSound(editor.file(name), '0.4*sin(2*PI*(200+300*t)*t)', { codec });
      const [found, right] = [await studio.read(name, 30_001), decodeSound(editor.file(name))];
      const error = peak(right.map((sample, frame) => sample - found[frame]));
      expect.soft(error, name).toBeLessThan(name === 'u8.wav' || name === 'a.opus' ? 0.01 : 0.001);
    }
    await expect(studio.read('broken.wav', 1)).rejects.toThrow('not a WAV, MP3, FLAC or Ogg file');
  });

  await test.step('clips of every format are in step after a start in their middle', async () => {
    for (const name of ['s16.wav', 'a.flac', 'a.mp3', 'a.ogg', 'a.opus']) {
      makeSound(editor.file(`clicks-${name}`), CLICKS, { codec: CODECS[name] });
      const tracks = [audio(clip(`clicks-${name}`, 1, 2, { offset: 0.1 }))];
      const heard = await render({ tracks }, 1.5, [[0, { type: 'seek', time: 2e6 }], PLAY]);
      expect.soft(onsets(heard, 0.3), name).toEqual(at(0.15, 0.65));
    }
  });

  const clicks = audio(clip('clicks-s16.wav', 0, 0.6));
  await test.step('passes, loop ranges, nesting and rate place clips and notes alike', async () => {
    for (const [track, level] of [
      [clicks, 0.3],
      [notes(note(0.25, 0.01)), 0.002],
    ]) {
      const inner = { duration: 1, loops: 3, tracks: [track] };
      const expectOnsets = async (sequences, steps, ...times) =>
        expect.soft(onsets(await render(sequences, 2.6, steps), level)).toEqual(at(...times));
      await expectOnsets({ ...inner, loops: 2 }, [PLAY], 0.25, 1.25);
      const twice = [[0, { type: 'setRate', rate: 2 }], PLAY];
      await expectOnsets(inner, twice, 0.125, 0.625, 1.125);
      await expectOnsets(
        { ...inner, loopRange: { from: 0.2, to: 1 } },
        [PLAY],
        0.05,
        0.85,
        1.65,
        2.45,
      );
      const actions = [{ type: 'play', sequence: 's1', offset: 0.1 }];
      const outer = { tracks: [{ kind: 'cues', items: [{ time: 0.5, duration: 2, actions }] }] };
      await expectOnsets([outer, inner], [PLAY], 0.65, 1.65);
    }
  });

  await test.step('joins, wraps, splits and unrelated edits cannot be heard', async () => {
    const renamed = await render(tone, 2, [PLAY, [0.6, { name: 'Renamed' }]]);
    expect.soft(peak(errorFromTone(renamed), 0.01)).toBeLessThan(1e-3);
    const looped = await render({ loops: 2, tracks: [audio(clip('tone48.wav', 0, 1))] }, 2);
    expect.soft(peak(errorFromTone(looped))).toBeLessThan(1e-5);
    const halves = audio(clip('tone.wav', 0, 0.7), clip('tone.wav', 0.7, 2, { offset: 0.7 }));
    expect
      .soft(peak(errorFromTone(await render({ tracks: [halves] }, 2)), 0.01))
      .toBeLessThan(0.01);
    expect.soft(peak(steps(await render(tone, 2, [PLAY], 0.001)))).toBeLessThan(SMOOTH);
  });

  await test.step('pause, stop and mute silence a clip at once, without a click', async () => {
    for (const step of [{ type: 'pause' }, { type: 'stop' }, { muted: true }]) {
      const heard = await render(tone, 1, [PLAY, [0.4, step]]);
      expect.soft(peak(heard, 0.39, 0.4)).toBeCloseTo(0.5);
      expect.soft(peak(heard, 0.415)).toBe(0);
      expect.soft(peak(steps(heard))).toBeLessThan(SMOOTH);
    }
    for (const step of [
      { type: 'seek', time: 1_234_567 },
      { type: 'setRate', rate: 0.5 },
      { gain: -6 },
    ]) {
      const heard = await render(tone, 1, [PLAY, [0.4, step]]);
      expect.soft(peak(steps(heard))).toBeLessThan(2 * SMOOTH);
      expect.soft(peak(heard, 0.42)).toBeCloseTo(step.gain ? 0.25 : 0.5);
    }
  });

  await test.step('gains and fades shape a clip, beside assets that cannot be read', async () => {
    const faded = clip('tone.wav', 0, 2, { gain: -3, fadeIn: 0.5, fadeOut: 1 });
    const bad = ['missing', 'gone.wav', 'broken.wav'].map((asset) => audio(clip(asset, 0, 2)));
    const heard = await render({ tracks: [{ ...audio(faded), gain: -3 }, ...bad] }, 2);
    const levels = [0.25, 0.75, 1.75].map((time) => peak(heard, time - 0.002, time + 0.002));
    expect.soft(levels).toEqual([0.125, 0.25, 0.0625].map((level) => expect.closeTo(level)));
  });

  await test.step('no note is left sounding, and no chord clips', async () => {
    const overlapping = { tracks: [notes(note(0, 0.3), note(0.1, 1.1))] };
    const played = await render(overlapping, 2.2);
    expect.soft(peak(played, 1.1, 1.2)).toBeGreaterThan(0.02);
    expect.soft(peak(played, 2)).toBeLessThan(1e-5);
    for (const step of ['panic', { type: 'pause' }, { muted: true }, { synth: false }]) {
      expect
        .soft(peak(await render(overlapping, 1.2, [PLAY, [0.96, step]]), 1.02))
        .toBeLessThan(1e-4);
    }
    for (const pitchOf of [(place) => 30 + place, () => 60]) {
      const chord = Array.from({ length: 80 }, (_, place) => note(0.2, 0.5, pitchOf(place), 127));
      const level = peak(await render({ tracks: [notes(...chord)] }, 1));
      expect.soft(level).toBeGreaterThan(0.3);
      expect.soft(level).toBeLessThan(1);
    }
  });

  await test.step('a change of rate leaves a sounding note as it is', async () => {
    const long = { tracks: [notes(note(0, 5))] };
    const steady = await render(long, 1);
    const hurried = await render(long, 1, [PLAY, [0.4, { type: 'setRate', rate: 2 }]]);
    expect.soft(peak(steady.map((sample, frame) => sample - hurried[frame]))).toBeLessThan(1e-4);
  });
});

test('playing makes sound, and pausing silences it', async ({ editor }) => {
  makeSound(editor.file('tone.flac'), TONE, { seconds: 30 });
  const tracks = [
    { name: 'Music', ...audio(clip('tone.flac', 0, 30)) },
    { name: 'Piano', ...notes(note(0, 30)) },
  ];
  const page = await editor.launch(editor.file('Show.cuelane', projectOf({ tracks })));
  const levelNow = await listenIn(page);
  const level = () => expect.poll(levelNow);
  const music = page.getByRole('listitem', { name: 'Music', exact: true });
  await expect(music).toBeVisible();

  await page.keyboard.press('Space');
  await level().toBeGreaterThan(0.4);
  await page.keyboard.press('Space');
  await level().toBeLessThan(1e-4);
  await music.getByRole('button', { name: 'Mute' }).click();
  await page.keyboard.press('Space');
  await level().toBeGreaterThan(0.01);
  await level().toBeLessThan(0.3);
  await page.keyboard.press('Space');
  await level().toBeLessThan(1e-4);
});

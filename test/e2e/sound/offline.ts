// Runs in a page of its own: the product's engine, on a context that renders into memory.
import { Decoder } from '../../../renderer/sound/Decoder';
import { Engine } from '../../../renderer/sound/Engine';
import { SoundFile } from '../../../renderer/sound/SoundFile';
import { sequenceScore } from '../../../shared/playback/sequenceScore';
import { Transport } from '../../../shared/playback/Transport';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { readProject } from '../../../shared/formats/readProject';

const RATE = 48_000;
const TICK = 0.04;
/** Playback starts this long into the rendering, and the engine has been told. */
const LEAD = 0.08;

class AwaitedDecoder extends Decoder {
  pending = new Set();

  override render(...request) {
    const rendering = super.render(...request);
    this.pending.add(rendering);
    return rendering.finally(() => this.pending.delete(rendering));
  }

  async settle() {
    while (this.pending.size > 0) {
      await Promise.all(this.pending);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
}

const decoder = new AwaitedDecoder();

/**
 * Plays a project for some seconds, and gives the left channel as base 64. `steps` are pairs of a
 * time and a transport request, `panic`, or a change to the first track's settings.
 */
async function render({ project, seconds, steps, drift = 0 }) {
  let index = new ProjectIndex(
    readProject(new TextEncoder().encode(project), 'Show.cuelane').project,
  );
  const [sequence] = index.project.sequences;
  const clock = new VirtualClock();
  const transport = new Transport(sequenceScore(index, sequence), clock, {
    onEvent() {},
    onError: reportError,
  });
  const looping = sequence.loopRange !== undefined;
  transport.setLoopRange(sequence.loopRange);

  const context = new OfflineAudioContext(1, Math.round((LEAD + seconds) * RATE), RATE);
  const engine = new Engine(context, decoder, (id) => (id === 'missing' ? undefined : `/${id}`));
  const waiting = [...steps];
  const tick = async (time) => {
    clock.advance(Math.max(0, Math.round(time * 1e6)) - clock.now());
    while (waiting[0]?.[0] <= Math.max(0, time) + 1e-6) {
      const [, step] = waiting.shift();
      if (step === 'panic') engine.synth.silence();
      else if (step.type) transport[step.type](step.time ?? step.rate);
      else index = new ProjectIndex(withFirstTrack(index.project, step));
    }
    const state = { ...transport.state, sequence: sequence.id, looping };
    engine.follow({ index, state }, (LEAD + time * drift) * 1e6);
    await decoder.settle();
  };

  await tick(-LEAD);
  for (let count = 1; count * TICK < LEAD + seconds - TICK; count++) {
    void context.suspend(count * TICK).then(async () => {
      await tick(count * TICK - LEAD);
      await context.resume();
    });
  }
  return encoded((await context.startRendering()).getChannelData(0).slice(LEAD * RATE));
}

function withFirstTrack(project, settings) {
  const [sequence, ...others] = project.sequences;
  const tracks = sequence.tracks.with(0, { ...sequence.tracks[0], ...settings });
  return { ...project, sequences: [{ ...sequence, tracks }, ...others] };
}

/** The left channel of a file, read in stretches from the last to the first. */
async function read(name, stretch) {
  const file = await SoundFile.open(`/${name}`);
  const count = Math.ceil(file.frames / stretch);
  const samples = new Float32Array(count * stretch);
  for (let from = (count - 1) * stretch; from >= 0; from -= stretch) {
    samples.set((await file.read(from, from + stretch))[0], from);
  }
  file.close();
  return encoded(samples.slice(0, file.frames));
}

function encoded(samples) {
  const bytes = new Uint8Array(samples.buffer);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

Object.assign(window, { render, read });

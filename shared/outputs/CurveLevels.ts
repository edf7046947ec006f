import type { Values } from '../curves/curveValue';
import { valueProblem, type Value } from '../model/curve';
import type { OutputId } from '../model/output';
import type { Sequence } from '../model/sequence';
import { audibleTracks, type Track, type TrackKey } from '../model/track';
import type { Piece } from '../playback/Performance';
import { sequencesUsedBy } from '../playback/sequencesUsedBy';
import type { Level } from './levels';

/** The value of each curve that has targets. It holds until the track is muted or deleted. */
export class CurveLevels {
  /** Those of the sequence being played, and of the ones nested in it. */
  #playing: Track<'curve'>[] = [];
  #all: Track<'curve'>[] = [];
  readonly #latest = new Map<TrackKey, { value: Value; sample: number }>();
  #sample = 0;

  follow({ index, sequence }: Piece): void {
    this.#all = sendingCurves(index.project.sequences);
    this.#playing =
      this.#all.length > 0 ? sendingCurves([sequence, ...sequencesUsedBy(index, sequence.id)]) : [];
    const tracks = new Map(this.#all.map((track) => [track.key, track]));
    for (const [key, { value }] of this.#latest) {
      const track = tracks.get(key);
      if (!track || valueProblem(value, track.parameter)) this.#latest.delete(key);
    }
  }

  take(values: Values): void {
    const sample = ++this.#sample;
    for (const { key, name, parameter } of this.#playing) {
      const value = values.get(name);
      if (value === undefined || valueProblem(value, parameter)) continue;
      this.#latest.set(key, { value, sample });
    }
  }

  forget(): void {
    this.#latest.clear();
  }

  /** With `insist`, the curves of the last sample are to be sent even if unchanged. */
  byOutput(insist: boolean): Map<OutputId, Level[]> {
    const levels = new Map<OutputId, Level[]>();
    for (const { key, name, parameter, targets = [] } of this.#all) {
      const latest = this.#latest.get(key);
      if (!latest) continue;
      const insists = insist && latest.sample === this.#sample;
      for (const target of targets) {
        if (!levels.has(target.output)) levels.set(target.output, []);
        levels.get(target.output)!.push({ track: name, target, parameter, insists, ...latest });
      }
    }
    return levels;
  }
}

function sendingCurves(sequences: readonly Sequence[]): Track<'curve'>[] {
  return sequences
    .flatMap(({ tracks }) => audibleTracks(tracks))
    .filter((track): track is Track<'curve'> => track.kind === 'curve' && !!track.targets?.length);
}

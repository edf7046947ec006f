import type { ProjectIndex } from '../document/ProjectIndex';
import type { Value } from '../model/curve';
import type { Cue } from '../model/item';
import type { Sequence } from '../model/sequence';
import { audibleTracks, type Track } from '../model/track';
import { curveValue, type Values } from './curveValue';
import { placeIn, type Place } from './place';

/** Samples the curves of a sequence and of those nested in it, and keeps the live values. */
export class Sampler {
  readonly #live = new Map<string, Value>();
  #atStart: Values = new Map();
  /** The values as each open nested sequence began, by the passes and cues that lead to it. */
  #atNestedStarts = new Map<string, Values>();

  /** The latest value of every parameter that has had one. */
  get live(): Values {
    return this.#live;
  }

  get atStart(): Values {
    return this.#atStart;
  }

  /** Takes the live values as those from which playback starts. */
  start(): void {
    this.#atStart = new Map(this.#live);
    this.#atNestedStarts.clear();
  }

  restore({ live, atStart }: { live: Values; atStart: Values }): void {
    this.forget();
    for (const [name, value] of live) this.#live.set(name, value);
    this.#atStart = atStart;
  }

  forget(): void {
    this.#live.clear();
    this.start();
  }

  /** The values that the curves set at a place, which become live. Later tracks win. */
  sample(index: ProjectIndex, outermost: Sequence, outermostPlace: Place): Values {
    const values = new Map<string, Value>();
    const stillOpen = new Map<string, Values>();

    const visit = (sequence: Sequence, place: Place, atStart: Values, path: string): void => {
      for (const track of audibleTracks(sequence.tracks)) {
        if (track.kind === 'curve') {
          const value = curveValue({ index, atStart }, track, place.time);
          if (value !== undefined) values.set(track.name, value);
        } else if (track.kind === 'cues') {
          for (const cue of openCues(index, sequence, track, place)) enter(cue, place, path);
        }
      }
    };

    const enter = (cue: Cue, { pass, time, isEnding }: Place, above: string): void =>
      cue.actions?.forEach((action, at) => {
        const sequence = action.type === 'play' && index.sequence(action.sequence);
        if (!sequence) return;
        const path = `${above}/${pass}/${cue.key}/${at}`;
        const atStart = this.#atNestedStarts.get(path) ?? new Map([...this.#live, ...values]);
        stillOpen.set(path, atStart);
        const place = placeIn(index, sequence, time - cue.time + action.offset, isEnding);
        visit(sequence, place, atStart, path);
      });

    visit(outermost, outermostPlace, this.#atStart, '');
    this.#atNestedStarts = stillOpen;
    for (const [name, value] of values) this.#live.set(name, value);
    return values;
  }
}

/** In order of time, which unlike the order of insertion survives saving. */
function openCues(
  index: ProjectIndex,
  sequence: Sequence,
  track: Track<'cues'>,
  { time, isEnding }: Place,
): Cue[] {
  const instant = isEnding ? time - 1 : time;
  const cues = index.itemsOn(track).covering(instant);
  return cues.length > 0 && instant < index.durationOf(sequence) ? cues : [];
}

import { curveValue, type CurveContext, type Values } from '../curves/curveValue';
import { placeIn } from '../curves/place';
import type { ProjectIndex } from '../document/ProjectIndex';
import type { Action } from '../model/actions';
import type { Value } from '../model/curve';
import { hexColour } from '../model/fields';
import type { Cue } from '../model/item';
import type { Sequence } from '../model/sequence';
import { audibleTracks, type Track } from '../model/track';
import { byTime, endOf } from '../timeline/span';
import { clamp, type Micros } from '../timeline/time';
import { showsOn } from './showsOn';

export interface Layer extends Pick<Action<'show'>, 'text' | 'style' | 'image'> {
  /** The same for as long as it is on the stage. */
  readonly id: string;
  readonly opacity: number;
}

interface Picture {
  readonly background: string;
  /** From back to front. */
  readonly layers: readonly Layer[];
}

/** A stay of the playhead at `time`, by a hold or by GO, that has `lasted` on the wall clock. */
export interface Rest {
  readonly time: Micros;
  readonly lasted: Micros;
}

interface StageContext extends CurveContext {
  /** Stand in for curves that are not playing at this place. */
  readonly live?: Values;
  /** Each counts towards the fade-ins that had begun by then. */
  readonly rests?: readonly Rest[];
}

interface Showing {
  readonly id: string;
  readonly show: Action<'show'>;
  readonly age: Micros;
  readonly left: Micros;
}

/** What is on the stage at a time in a sequence, however the playhead came to be there. */
export function pictureAt(context: StageContext, outermost: Sequence, playhead: Micros): Picture {
  const { index, live, rests = [] } = context;
  const showing: Showing[] = [];
  const curves = new Map<string, { track: Track<'curve'>; time: Micros }>();

  const visit = (sequence: Sequence, time: Micros, path: string): void => {
    for (const track of audibleTracks(sequence.tracks)) {
      if (track.kind === 'curve') curves.set(track.name, { track, time });
      if (track.kind !== 'cues') continue;
      for (const { cue, end } of cuesInForce(index, track, time, index.durationOf(sequence))) {
        cue.actions?.forEach((action, at) => {
          const id = `${path}/${cue.key}.${at}`;
          const age = time - cue.time;
          if (action.type === 'show') showing.push({ id, show: action, age, left: end - time });
          const inner = action.type === 'play' && cue.duration && index.sequence(action.sequence);
          if (inner) visit(inner, placeIn(index, inner, age + action.offset).time, id);
        });
      }
    }
  };

  const valueOf = (name: string | undefined): Value | undefined => {
    if (name === undefined) return undefined;
    const curve = curves.get(name);
    return (curve && curveValue(context, curve.track, curve.time)) ?? live?.get(name);
  };

  const layerOf = ({ id, show, age, left }: Showing): Layer => {
    const { text, style, image, fadeIn, fadeOut, opacityCurve } = show;
    const rested = rests
      .filter(({ time }) => time <= playhead && time >= playhead - age)
      .reduce((sum, { lasted }) => sum + lasted, 0);
    const fade = Math.min(shareOf(age + rested, fadeIn), shareOf(left, fadeOut));
    const level = valueOf(opacityCurve);
    const opacity = typeof level === 'number' ? fade * clamp(level, 0, 1) : fade;
    return { id, text, style, image, opacity };
  };

  visit(outermost, playhead, '');
  const { background, backgroundCurve } = outermost.stage;
  return {
    background: hexColour.safeParse(valueOf(backgroundCurve) ?? background).data ?? background,
    layers: showing.filter(({ show }) => show.text || show.image).map(layerOf),
  };
}

/** The open ranges, and the points that no later show has replaced, in order of time. */
function cuesInForce(
  index: ProjectIndex,
  track: Track<'cues'>,
  time: Micros,
  duration: Micros,
): { cue: Cue; end: Micros }[] {
  const shows = showsOn(index, track);
  const reached = Math.min(time, duration);
  const latest = shows.lastBefore(reached + 1);
  const next = shows.firstFrom(reached + 1)?.time ?? Infinity;
  const points = latest ? shows.startingAt(latest.time).filter((cue) => cue.duration === 0) : [];
  const ranges = time < duration ? index.itemsOn(track).covering(time) : [];
  return [...points, ...ranges].sort(byTime).map((cue) => ({
    cue,
    end: cue.duration > 0 ? Math.min(endOf(cue), duration) : next <= duration ? next : Infinity,
  }));
}

function shareOf(time: Micros, fade: Micros): number {
  return fade > 0 ? Math.min(1, time / fade) : 1;
}

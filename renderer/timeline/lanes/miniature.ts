import type { ProjectIndex } from '../../../shared/document/ProjectIndex';
import type { Cue } from '../../../shared/model/item';
import { passesOf } from '../../../shared/model/sequence';
import type { TimeScale } from '../Viewport.svelte';

/** Pixels. Passes that are narrower than this are drawn as one unbroken stripe. */
const NARROWEST_PASS = 5;
const MOST_STRIPES = 5;

interface Dash {
  readonly left: number;
  readonly right: number;
}

/** What a cue plays, in pixels across its lane. */
export interface Miniature {
  /** One for each of the first few tracks that hold anything. */
  readonly stripes: readonly { readonly colour: string; readonly dashes: readonly Dash[] }[];
  /** Where a pass ends. */
  readonly seams: readonly number[];
}

/** The part of a cue's nested sequence that lies within `view`. Its size follows the view's width. */
export function miniatureOf(
  index: ProjectIndex,
  cue: Cue,
  scale: TimeScale,
  view: Dash,
): Miniature | undefined {
  const action = cue.actions?.find((one) => one.type === 'play');
  const sequence = action && index.sequence(action.sequence);
  if (!action || !sequence) return undefined;

  const length = index.durationOf(sequence);
  const origin = cue.time - action.offset;
  const from = Math.max(cue.time, scale.timeAt(view.left));
  const end = length > 0 ? origin + length * passesOf(sequence) : origin;
  const to = Math.min(cue.time + cue.duration, scale.timeAt(view.right), end);
  if (from >= to) return { stripes: [], seams: [] };

  const isBlurred = length < NARROWEST_PASS * scale.resolution;
  const starts: number[] = [];
  for (let start = from - ((from - origin) % length); !isBlurred && start < to; start += length) {
    starts.push(start);
  }
  const dash = (left: number, right: number): Dash => ({
    left: scale.xOf(Math.max(left, from)),
    right: scale.xOf(Math.min(right, to)),
  });

  const tracks = sequence.tracks.filter((track) => index.itemsOn(track).size > 0);
  const stripes = tracks.slice(0, MOST_STRIPES).map((track) => {
    const items = index.itemsOn(track);
    const dashes = starts.flatMap((start) => {
      const [first, last] = [Math.max(0, from - start), Math.min(length, to - start)];
      const begun = items
        .covering(first - 1, 1)
        .map((item) => ({ first: item, end: item.time + item.duration }));
      return [...begun, ...items.clusters(first, last + 1, 2 * scale.resolution)].map((cluster) =>
        dash(start + cluster.first.time, start + Math.min(cluster.end, length)),
      );
    });
    return { colour: track.colour, dashes: isBlurred ? [dash(from, to)] : dashes };
  });
  const seams = starts
    .map((start) => start + length)
    .filter((time) => time <= to && time < cue.time + cue.duration);
  return { stripes, seams: seams.map((time) => scale.xOf(time)) };
}

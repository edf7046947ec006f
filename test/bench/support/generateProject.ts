import { seededRandom } from './seededRandom';

interface ProjectRecipe {
  /** In seconds. By default there are 25 items to a second. */
  readonly duration?: number;
  /** The time before which there are no items. */
  readonly from?: number;
  readonly loopRange?: { readonly from: number; readonly to: number };
  /** Where on 127.0.0.1 the OSC output `desk` sends. By default, to the discard port. */
  readonly port?: number;
  /** As a file has them. They go above the generated tracks, and their items are not counted. */
  readonly tracks?: readonly object[];
}

const KINDS = ['cues', 'cues', 'curve', 'notes'] as const;
const TRACK_COUNT = 20;
const LABELS = ['House out', 'Wash up', 'Thunder', 'Follow spot', 'Door slam', 'Haze', 'Blackout'];

/**
 * The text of a project file with so many items, spread evenly over the tracks `Track 1` to
 * `Track 20` of the sequence `show`. Half are cues, and the rest are curves' keys and notes.
 */
export function generateProject(itemCount: number, recipe: ProjectRecipe = {}): string {
  const { duration = Math.max(10, itemCount / 25), from = 0, port = 9 } = recipe;
  const random = seededRandom(1);
  const whole = (below: number) => Math.floor(random() * below);
  const rounded = (seconds: number) => Math.floor(seconds * 1000) / 1000;
  let lastId = 0;

  const details = {
    cues: (room: number) => ({
      ...(random() < 0.3 && { duration: rounded(random() * room) }),
      label: `${LABELS[whole(LABELS.length)]} ${whole(1000)}`,
      ...(random() < 0.1 && { data: { slide: whole(100) } }),
      ...(random() < 0.3 && { actions: [oscAction(`/cue/${whole(1000)}/go`, 1)] }),
    }),
    curve: () => ({ value: rounded(random()), ...(random() < 0.3 && { ease: 'ease' }) }),
    notes: (room: number) => ({
      duration: Math.max(0.001, rounded(random() * room)),
      pitch: 48 + whole(36),
      velocity: 40 + whole(80),
    }),
  };

  const generated = Array.from({ length: TRACK_COUNT }, (_, track) => {
    const kind = KINDS[track % KINDS.length]!;
    const length = Math.ceil((itemCount - track) / TRACK_COUNT);
    const gap = (duration - from) / length;
    const items = Array.from({ length }, (_, index) => ({
      id: String(++lastId),
      time: rounded(from + (index + random() / 2) * gap),
      ...details[kind](gap / 2),
    }));
    return { kind, name: `Track ${track + 1}`, items };
  });

  const tracks = [...(recipe.tracks ?? []), ...generated];
  return JSON.stringify({
    format: 'cuelane-project',
    version: 1,
    outputs: [{ id: 'desk', name: 'Desk', protocol: 'osc', host: '127.0.0.1', port }],
    sequences: [{ id: 'show', name: 'Show', duration, loopRange: recipe.loopRange, tracks }],
  });
}

export function oscAction(address: string, value: number): object {
  return { type: 'osc', output: 'desk', address, args: [{ type: 'int', value }] };
}

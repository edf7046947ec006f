import type { Seconds } from '../../shared/timeline/time';

/** How long a change of level takes, so that it does not click. */
export const GLIDE: Seconds = 0.01;

/** A gain that follows a line through time, and glides over to each new line that it is given. */
export class Fader {
  readonly node: GainNode;
  #points: { time: Seconds; level: number }[] = [];

  constructor(context: BaseAudioContext) {
    this.node = new GainNode(context);
  }

  /** The line runs straight from each of `times` to the next. */
  follow(levelAt: (time: Seconds) => number, times: readonly Seconds[] = []): void {
    const { gain, context } = this.node;
    const now = context.currentTime;
    const level = this.#levelAt(now) ?? levelAt(now);
    const ahead = [now + GLIDE, ...times].filter((time) => time > now && time < Infinity);
    const line = ahead.sort((a, b) => a - b).map((time) => ({ time, level: levelAt(time) }));
    this.#points = [{ time: now, level }, ...line];
    gain.cancelScheduledValues(now).setValueAtTime(level, now);
    for (const point of line) gain.linearRampToValueAtTime(point.level, point.time);
  }

  #levelAt(time: Seconds): number | undefined {
    const before = this.#points.findLast((point) => point.time <= time);
    const after = this.#points.find((point) => point.time > time);
    if (!before || !after) return before?.level;
    const part = (time - before.time) / (after.time - before.time);
    return before.level + (after.level - before.level) * part;
  }
}

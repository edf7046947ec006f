import type { Notice } from '../../shared/ipc/bridge';

const MOST_SHOWN = 3;
/** Reading time, in milliseconds: a base for each level, and more for each character. */
const LIFETIMES = { info: 2_000, warning: 8_000, error: 5_000, perCharacter: 60 } as const;

/** Messages for the person. Most leave by themselves once there has been time to read them. */
export class Notices {
  shown: readonly Notice[] = $state.raw([]);
  readonly #onStayerGone: ((notice: Notice) => void) | undefined;

  constructor(onStayerGone?: (notice: Notice) => void) {
    this.#onStayerGone = onStayerGone;
  }

  /** Passing notices make room for it. Only one that stays can push out another that does. */
  show(notice: Notice): void {
    const isReplaced = ({ message, subject }: Notice): boolean =>
      message === notice.message || (subject !== undefined && subject === notice.subject);
    this.shown = this.shown.filter((other) => !isReplaced(other));
    const passing = this.shown.filter(({ stays }) => !stays);
    const staying = notice.stays ? this.shown.filter(({ stays }) => stays) : [];
    for (const oldest of [...passing, ...staying]) {
      if (this.shown.length >= MOST_SHOWN) this.dismiss(oldest);
    }
    this.shown = [...this.shown, notice];
    if (notice.stays) return;
    const lifetime = LIFETIMES[notice.level] + notice.message.length * LIFETIMES.perCharacter;
    setTimeout(() => this.dismiss(notice), lifetime);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
    if (notice.stays) this.#onStayerGone?.(notice);
  }
}

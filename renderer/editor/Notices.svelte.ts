import type { Notice } from '../../shared/ipc/bridge';

const MOST_SHOWN = 3;
/** Reading time, in milliseconds: a base for each level, and more for each character. */
const LIFETIMES = { info: 2_000, warning: 8_000, error: 5_000, perCharacter: 60 } as const;

/** Messages for the person. Most leave by themselves once there has been time to read them. */
export class Notices {
  shown: readonly Notice[] = $state.raw([]);

  show(notice: Notice): void {
    const others = this.shown.filter(({ message }) => message !== notice.message);
    if (others.length === MOST_SHOWN) {
      const oldestPassing = others.findIndex(({ stays }) => !stays);
      others.splice(Math.max(0, oldestPassing), 1);
    }
    this.shown = [...others, notice];
    if (notice.stays) return;
    const lifetime = LIFETIMES[notice.level] + notice.message.length * LIFETIMES.perCharacter;
    setTimeout(() => this.dismiss(notice), lifetime);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

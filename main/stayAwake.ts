import { powerSaveBlocker } from 'electron';

let blocker: number | undefined;

/** Keeps the display on as well, as it may be the stage. */
export function stayAwake(isNeeded: boolean): void {
  if (isNeeded) {
    blocker ??= powerSaveBlocker.start('prevent-display-sleep');
  } else if (blocker !== undefined) {
    powerSaveBlocker.stop(blocker);
    blocker = undefined;
  }
}

import type { Hold } from '../../shared/flow/flowState';

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** The signal that a press gives, if it is of the key that a wait names. Case does not count. */
export function signalForKey(hold: Hold | undefined, press: KeyPress): string | undefined {
  if (hold?.type !== 'wait' || hold.key === undefined) return undefined;
  // Ctrl with Alt is AltGr, which some keyboards need for some characters.
  if (press.metaKey || (press.ctrlKey && !press.altKey)) return undefined;
  return nameOf(hold.key) === nameOf(press.key) ? hold.signal : undefined;
}

function nameOf(key: string): string {
  return key === ' ' ? 'space' : key.toLowerCase();
}

import { nativeTheme, type BrowserWindow } from 'electron';

/** The page's own `--surface-canvas`. */
const GROUNDS = { dark: '#14161a', light: '#fdfdfe' } as const;

/** Keeps what shows before the page has painted, and while it catches up with a resize, in theme. */
export function followTheme(window: BrowserWindow): void {
  const paintGround = (): void =>
    window.setBackgroundColor(GROUNDS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light']);
  paintGround();
  nativeTheme.on('updated', paintGround);
  window.once('closed', () => nativeTheme.off('updated', paintGround));
}

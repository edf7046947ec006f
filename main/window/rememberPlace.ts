import { screen, type BrowserWindow } from 'electron';
import type { PreferenceStore } from '../preferences/PreferenceStore';
import { fitToDisplays } from './fitToDisplays';

/** A window that is being maximised or made full screen has its new size before its new state. */
const SETTLE_MS = 200;

/** Puts a window that is not yet on show where it last was, and keeps note of where it goes. */
export function rememberPlace(
  window: BrowserWindow,
  preferences: PreferenceStore,
  name: 'editorWindow' | 'stageWindow',
): void {
  const place = preferences.values[name];
  const [minWidth = 0, minHeight = 0] = window.getMinimumSize();
  const { x, y, width, height } = place ?? window.getBounds();
  let bounds = fitToDisplays(
    { x, y, width: Math.max(width, minWidth), height: Math.max(height, minHeight) },
    [screen.getPrimaryDisplay().workArea, ...screen.getAllDisplays().map((each) => each.workArea)],
  );
  window.setBounds(bounds);
  if (place?.maximised) window.prependOnceListener('ready-to-show', () => window.maximize());

  const note = (): void => {
    if (window.isDestroyed() || window.isMinimized() || window.isFullScreen()) return;
    const maximised = window.isMaximized();
    if (!maximised) bounds = window.getBounds();
    preferences.set(name, { ...bounds, maximised });
  };
  let timer: NodeJS.Timeout | undefined;
  const noteOnceSettled = (): void => {
    clearTimeout(timer);
    timer = setTimeout(note, SETTLE_MS);
  };
  window.on('move', noteOnceSettled).on('resize', noteOnceSettled).on('close', note);
  window.on('maximize', noteOnceSettled).on('unmaximize', noteOnceSettled);
}

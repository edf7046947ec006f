import { screen, type BrowserWindow, type Point } from 'electron';
import type { PreferenceStore } from '../preferences/PreferenceStore';
import { fitToDisplays } from './fitToDisplays';

/** A window that is being maximised or made full screen has its new size before its new state. */
const SETTLE_MS = 200;
const THICKEST_FRAME = 64;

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

  let frame: Point | undefined;
  const note = (): void => {
    if (window.isDestroyed() || !window.isVisible()) return;
    if (window.isMinimized() || window.isFullScreen()) return;
    const maximised = window.isMaximized();
    if (!maximised) {
      const reported = window.getBounds();
      frame ??= frameOffset(bounds, reported);
      bounds = { ...reported, x: reported.x - frame.x, y: reported.y - frame.y };
    }
    preferences.set(name, { ...bounds, maximised });
  };
  let timer: NodeJS.Timeout | undefined;
  const noteOnceSettled = (): void => {
    clearTimeout(timer);
    timer = setTimeout(note, SETTLE_MS);
  };
  window.on('show', noteOnceSettled).on('move', noteOnceSettled).on('resize', noteOnceSettled);
  window.on('maximize', noteOnceSettled).on('unmaximize', noteOnceSettled).on('close', note);
}

/**
 * X11 places a window by its frame, but reports where its content is. Unless that is allowed for,
 * the window creeps down by a title bar at each launch.
 */
function frameOffset(asked: Point, reported: Point): Point {
  const [x, y] = [reported.x - asked.x, reported.y - asked.y];
  return [x, y].every((side) => side >= 0 && side <= THICKEST_FRAME) ? { x, y } : { x: 0, y: 0 };
}

import type { ThemeChoice } from '../../../shared/ipc/preferences';
import type { Editor } from '../Editor.svelte';
import type { TimeDisplay } from '../timeFormat';
import type { PanelId } from '../Workspace.svelte';
import type { Behaviour, Behaviours } from './Behaviour';

const ZOOM_STEP = 1.5;

export const view = {
  zoomIn: { run: (editor) => zoom(editor, ZOOM_STEP), repeats: true },
  zoomOut: { run: (editor) => zoom(editor, 1 / ZOOM_STEP), repeats: true },
  zoomToFit: {
    run: ({ viewport, index, sequence, duration }) =>
      viewport.fit(Math.max(duration, index.contentEnd(sequence))),
  },
  scrollEarlier: scrolls(-1),
  scrollLater: scrolls(1),
  follow: switches('followsPlayhead'),
  snap: switches('snaps'),
  timecode: displays('timecode'),
  bars: displays('bars'),
  showCueList: shows('cueList'),
  showMonitor: shows('monitor'),
  showHistory: shows('history'),
  showOutputs: shows('outputs'),
  showMap: shows('map'),
  resetLayout: { run: ({ workspace }) => workspace.resetLayout() },
  systemTheme: choosesTheme('system'),
  lightTheme: choosesTheme('light'),
  darkTheme: choosesTheme('dark'),
} satisfies Behaviours;

/** Keeps the selection or the playhead still if one is in view, and otherwise the middle. */
function zoom({ viewport, selection, playhead }: Editor, factor: number): void {
  const pivot = [selection.items[0]?.time, playhead].find(
    (time) => time !== undefined && viewport.shows(time),
  );
  viewport.zoom(factor, pivot === undefined ? viewport.width / 2 : viewport.xOf(pivot));
}

/** By half of what is in view. */
function scrolls(direction: -1 | 1): Behaviour {
  const run = ({ viewport }: Editor): void =>
    viewport.show(viewport.from + (direction * (viewport.to - viewport.from)) / 2);
  return { run, repeats: true };
}

function switches(setting: 'followsPlayhead' | 'snaps'): Behaviour {
  return {
    run: ({ workspace }) => (workspace[setting] = !workspace[setting]),
    checked: ({ workspace }) => workspace[setting],
  };
}

/** Turning it off goes back to seconds. */
function displays(display: TimeDisplay): Behaviour {
  const checked = ({ workspace }: Editor): boolean => workspace.timeDisplay === display;
  return {
    run: (editor) => (editor.workspace.timeDisplay = checked(editor) ? 'seconds' : display),
    checked,
  };
}

function choosesTheme(choice: ThemeChoice): Behaviour {
  return {
    run: (editor) => editor.request('setTheme', choice),
    checked: ({ themeChoice }) => themeChoice === choice,
  };
}

function shows(panel: PanelId): Behaviour {
  return { run: ({ workspace }) => (workspace.panel = panel) };
}

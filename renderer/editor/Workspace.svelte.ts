import { DEFAULT_PANE_SIZES, type WorkspacePreferences } from '../../shared/ipc/preferences';
import type { TrackKind } from '../../shared/model/track';
import type { Micros } from '../../shared/timeline/time';
import type { DialogId } from '../dialogs/DialogId';
import { isNoteValue } from '../timeline/beatGrid';
import type { SnapStep } from '../timeline/grid';
import type { TimeDisplay } from './timeFormat';

export type PanelId = WorkspacePreferences['panel'];

/** A field that a command can put the cursor in. `name` is the inspector's label or name. */
export type FocusTarget = 'name' | 'sequenceName' | 'search' | 'time';

/** How the editor is set up to be worked in. None of it is part of the project. */
export class Workspace {
  timeDisplay: TimeDisplay = $state('seconds');
  followsPlayhead = $state(true);
  snaps = $state(true);
  snapStep: SnapStep = $state('auto');
  /** Of the note that was last drawn out or resized. */
  noteLength: Micros | undefined;
  panel: PanelId = $state('cueList');
  /** As percentages of what each pane shares with its neighbours. */
  paneSizes = $state.raw(DEFAULT_PANE_SIZES);
  recentCommands: WorkspacePreferences['recentCommands'] = $state.raw([]);
  listedKind: TrackKind | 'all' = $state('cues');
  /** Whether the monitor lists messages, in place of what has fired. */
  showsTraffic = $state(false);
  dialog: DialogId | undefined = $state();
  /** The field that is asked for takes the focus, and clears this. */
  wantsFocus: FocusTarget | undefined = $state();
  /** While a list of items has the focus, what Select All does there. */
  selectAllListed: (() => void) | undefined;
  showsWelcome = $state(false);
  /** What Space will do with the example that has just been opened. */
  invitation: string | undefined = $state();
  isDragging = $state(false);
  /** What the status bar says can be done with what is under the pointer. */
  hint = $state('');

  /** The part that lasts from launch to launch. */
  get preferences(): WorkspacePreferences {
    const { paneSizes, panel, timeDisplay, followsPlayhead, snaps, snapStep, recentCommands } =
      this;
    return { paneSizes, panel, timeDisplay, followsPlayhead, snaps, snapStep, recentCommands };
  }

  set preferences({ snapStep, ...rest }: WorkspacePreferences) {
    Object.assign(this, rest);
    const isKnown = typeof snapStep === 'number' || snapStep === 'frame' || isNoteValue(snapStep);
    this.snapStep = isKnown ? snapStep : 'auto';
  }

  resetLayout(): void {
    this.paneSizes = DEFAULT_PANE_SIZES;
    this.panel = 'cueList';
  }
}

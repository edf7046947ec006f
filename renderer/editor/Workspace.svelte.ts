import type { Micros } from '../../shared/timeline/time';
import type { SnapStep } from '../timeline/grid';
import type { TimeDisplay } from './timeFormat';

export type PanelId = 'cueList' | 'monitor' | 'history' | 'outputs' | 'progress' | 'map';

export type DialogId =
  | 'about'
  | 'insertCue'
  | 'insertTime'
  | 'removeTime'
  | 'scale'
  | 'deleteKeys'
  | 'deleteAsset'
  | 'deleteOutput'
  | 'sendSignal'
  | 'nestSequence'
  | 'deleteSequence';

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
  /** Whether the monitor lists messages, in place of what has fired. */
  showsTraffic = $state(false);
  dialog: DialogId | undefined = $state();
  /** The field that is asked for takes the focus, and clears this. */
  wantsFocus: FocusTarget | undefined = $state();
  isDragging = $state(false);
  /** What the status bar says can be done with what is under the pointer. */
  hint = $state('');
}

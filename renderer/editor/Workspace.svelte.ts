import type { Micros } from '../../shared/timeline/time';

export type PanelId = 'cueList' | 'monitor' | 'history';

export type DialogId =
  | 'insertCue'
  | 'insertTime'
  | 'removeTime'
  | 'scale'
  | 'deleteKeys'
  | 'nestSequence'
  | 'deleteSequence';

/** A field that a command can put the cursor in. `name` is the inspector's label or name. */
export type FocusTarget = 'name' | 'sequenceName' | 'search' | 'time';

/** How the editor is set up to be worked in. None of it is part of the project. */
export class Workspace {
  showsTimecode = $state(false);
  followsPlayhead = $state(true);
  snaps = $state(true);
  /** `auto` follows the ruler's marks as the view zooms. */
  snapStep: Micros | 'frame' | 'auto' = $state('auto');
  panel: PanelId = $state('cueList');
  dialog: DialogId | undefined = $state();
  /** The field that is asked for takes the focus, and clears this. */
  wantsFocus: FocusTarget | undefined = $state();
  isDragging = $state(false);
  /** What the status bar says can be done with what is under the pointer. */
  hint = $state('');
}

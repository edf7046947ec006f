/** Keys as the table of commands writes them, or what the pointer does, after any keys held. */
export type Input = string | { readonly holding?: string; readonly pointer: string };

type Control = readonly [label: string, ...inputs: Input[]];

const pointer = (action: string, holding?: string): Input => ({ pointer: action, holding });

/** What is not a command: gestures, and the keys that a list, a field or the stage takes itself. */
export const OTHER_CONTROLS: Readonly<Record<string, readonly Control[]>> = {
  'Pointer on the lanes': [
    ['Add a cue, key, note or clip', pointer('double-click')],
    ['Draw a range or a note', pointer('double-click and drag')],
    ['Select many', pointer('drag a box')],
    ['Add to the selection, or take away', pointer('click', 'Mod')],
    ['Extend the selection', pointer('click', 'Shift')],
    ['Move', pointer('drag')],
    ['Move in one direction only', pointer('drag', 'Shift')],
    ['Move without snapping', pointer('drag', 'Alt')],
    ['Move a copy', pointer('drag', 'Mod')],
    ['Resize or trim', pointer('drag an edge')],
    ['Change a note’s velocity', pointer('drag', 'Mod+Alt')],
    ['Fade a clip', pointer('drag a top corner')],
    ['Abandon a drag', 'Escape'],
  ],
  'Pointer around the timeline': [
    ['Move the playhead', pointer('drag the ruler')],
    ['Set the loop range', pointer('drag above the ruler')],
    ['Zoom', pointer('wheel', 'Mod'), pointer('pinch')],
    ['Pan', pointer('wheel', 'Shift'), pointer('middle button')],
    ['Reorder a track', pointer('drag its header')],
    ['Resize a track', pointer('drag its lower edge')],
  ],
  Focus: [
    ['Next or previous control', 'Tab', 'Shift+Tab'],
    ['Move a divider', 'Left', 'Right', 'Up', 'Down'],
    ['Pan the map', 'Left', 'Right', 'Up', 'Down'],
    ['Zoom the map', 'Plus', '-'],
  ],
  'Cue list and history': [
    ['Previous or next row', 'Up', 'Down'],
    ['A page at a time', 'PageUp', 'PageDown'],
    ['First or last row', 'Home', 'End'],
    ['Select more cues', 'Shift+Up', 'Shift+Down'],
    ['Select all that is listed', 'Mod+A'],
    ['Pass over rows without selecting', 'Alt+Up', 'Alt+Down'],
    ['Add the row to the selection, or take it away', 'Shift+Enter'],
    ['Move the playhead to the cue', 'Enter'],
  ],
  Sidebar: [
    ['Previous or next row', 'Up', 'Down'],
    ['Rename a sequence or an output', 'F2', 'Enter'],
    ['Reorder sequences', 'Alt+Up', 'Alt+Down'],
    ['Use an asset', 'Enter'],
    ['Delete the row', 'Delete', 'Backspace'],
  ],
  'Text fields': [
    ['Take what was typed', 'Enter'],
    ['Discard what was typed', 'Escape'],
  ],
  Stage: [
    ['Move among the choices', 'Up', 'Down', 'Left', 'Right'],
    ['Choose by number', '1–9'],
    ['Confirm', 'Enter'],
    ['Full screen, in its window', 'F11', pointer('double-click')],
    ['Leave full screen', 'Escape'],
  ],
};

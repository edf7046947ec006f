import { on } from 'svelte/events';
import { commandForKey, NEVER_HELD_BACK } from '../../shared/ipc/commandKeys';
import type { EditorCommandId } from '../../shared/ipc/editorCommands';
import type { RequestInput } from '../../shared/ipc/requests';
import { repeatsWhenHeld, runCommand } from './commands';
import type { Editor } from './Editor.svelte';
import { focusedField } from './focusedField';
import { signalForKey } from './signalForKey';

/** These still work from a text field, once what was typed there has been taken. */
const WHILE_TYPING: readonly EditorCommandId[] = [
  'newProject',
  'open',
  'save',
  'saveAs',
  'import',
  'export',
  'palette',
  'shortcuts',
  'nextRegion',
  'previousRegion',
];
/** These leave the focus where it is, or need to know where it is. */
const MINDS_FOCUS: readonly EditorCommandId[] = [
  'panic',
  'palette',
  'shortcuts',
  'nextRegion',
  'previousRegion',
];
/** A drag keeps the keyboard, so that nothing is edited from under it, except for these. */
const WHILE_DRAGGING: readonly EditorCommandId[] = ['playPause', 'stop', 'snap'];
const TEXT_COMMANDS = ['undo', 'redo', 'cut', 'copy', 'paste', 'delete', 'selectAll'] as const;

export const OVERLAY = '[role=dialog], [role=alertdialog], [role=menu]';
const SEARCH_RESULTS = '[role=dialog] [role=listbox]';
const STEERED = 'select, [role=tab], [role=separator], [role=radio], [type=radio], [type=range]';
const SIDEBAR_ROW = 'nav li > button';
const PRESSED = 'button, select, input, summary';
const TYPE_AHEAD = /^[\p{L}\p{N}]$/u;

/**
 * Routes shortcuts and menu choices to commands. An element can keep keys for itself by naming
 * them in `data-keys`. Returns a function that stops the routing.
 */
export function routeCommands(editor: Editor): () => void {
  // A control that was merely clicked does not keep Space from playing; one reached by Tab does.
  let focusCameByKeyboard = false;
  /** The key that gave a signal, until it is let go: its repeats must not work its shortcut. */
  let signalling: string | undefined;

  const givesSignal = (event: KeyboardEvent): boolean => {
    if (event.repeat) return event.code === signalling;
    const isFree = !focusedField() && !document.querySelector(OVERLAY);
    const signal = isFree ? signalForKey(editor.playback.flow.hold, event) : undefined;
    signalling = signal === undefined ? undefined : event.code;
    if (signal !== undefined) editor.playback.send({ type: 'signal', signal });
    return signal !== undefined;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' || event.key === 'F6') focusCameByKeyboard = true;
    const id = commandForKey(event, editor.bridge.isMac);
    if (id && NEVER_HELD_BACK.includes(id)) {
      event.preventDefault();
      event.stopPropagation();
      return event.repeat ? undefined : run(id);
    }
    if (givesSignal(event)) {
      event.preventDefault();
      return event.stopPropagation();
    }
    if (!id || event.isComposing || document.querySelector(OVERLAY)) return;
    if (focusedField() ? !worksWhileTyping(id, event) : keepsKey(event, focusCameByKeyboard))
      return;
    if (editor.workspace.showsWelcome && isBare(event) && id !== 'stop') return;
    if (editor.workspace.isDragging && !WHILE_DRAGGING.includes(id)) return;
    event.preventDefault();
    event.stopPropagation();
    // A held key goes no faster than its edits, so that they stop when it is let go.
    if (!event.repeat || (repeatsWhenHeld(id) && !editor.pendingEdit)) run(id);
  };

  const onPointerDown = ({ target }: PointerEvent): void => {
    focusCameByKeyboard = false;
    if (target instanceof Element && target.closest(SEARCH_RESULTS)) return;
    // Take what was typed now, while it still belongs to the selection that it was typed for.
    if (target !== focusedField()) focusedField()?.blur();
  };

  const run = (id: EditorCommandId): void => {
    const leavesOverlayAlone = NEVER_HELD_BACK.includes(id) && document.querySelector(OVERLAY);
    if (!MINDS_FOCUS.includes(id) && !leavesOverlayAlone) focusedField()?.blur();
    runCommand(editor, id);
  };

  editor.onMenuCommand = (id) => {
    if (focusedField() && isTextCommand(id)) void editor.request('editText', id);
    else run(id);
  };
  const stops = [
    on(window, 'keydown', onKeyDown, { capture: true }),
    on(window, 'pointerdown', onPointerDown, { capture: true }),
  ];
  return () => stops.forEach((stop) => stop());
}

export function isTextCommand(id: EditorCommandId): id is RequestInput<'editText'> {
  return (TEXT_COMMANDS as readonly string[]).includes(id);
}

/** The welcome view has these keys, so that they cannot edit what it covers. */
function isBare({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return !ctrlKey && !metaKey && !/^(F1|\?)$/.test(key);
}

/** Without Ctrl or Command, any but a function key is a character for the field. */
function worksWhileTyping(id: EditorCommandId, event: KeyboardEvent): boolean {
  const { key, metaKey, ctrlKey, altKey } = event;
  return WHILE_TYPING.includes(id) && (metaKey || (ctrlKey && !altKey) || /^F\d/.test(key));
}

function keepsKey({ key, target, ctrlKey, metaKey }: KeyboardEvent, byKeyboard: boolean): boolean {
  if (!(target instanceof HTMLElement) || ctrlKey || metaKey) return false;
  if (target.dataset.keys?.split(' ').includes(key)) return true;
  if (key === 'Enter' && target.matches('[role=tab]')) return true;
  if (!byKeyboard) return false;
  if (TYPE_AHEAD.test(key)) return target.matches('select');
  if (key === ' ' || key === 'Enter') return target.matches(PRESSED);
  if (target.matches(SIDEBAR_ROW)) return /^(ArrowUp|ArrowDown|Home|End)$/.test(key);
  return /^(Arrow|Home|End)/.test(key) && target.matches(STEERED);
}

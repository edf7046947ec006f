import { z } from 'zod';
import type { Command } from '../document/commands';
import { importPlaceSchema } from '../document/commands/importProject';
import { selectionSchema, type Selection } from '../document/selection';
import { readOptionsSchema } from '../formats/readOptions';
import type { Asset } from '../model/asset';
import { EDITOR_COMMAND_IDS } from './editorCommands';
import { remoteSettingsSchema } from './network';
import { workspacePreferencesSchema } from './preferences';
import { EXAMPLE_IDS, type RecentFile } from './welcome';
import { themeChoiceSchema } from './preferences';

const nothing = z.undefined();
const commandIds = z.array(z.enum(EDITOR_COMMAND_IDS));

/** What a window may ask of main. Main checks every request against this table. */
export const requestSchemas = {
  /** Sends the window a snapshot, the session's state and a port to playback. */
  connect: nothing,
  /** Sends the window a snapshot, after it has missed an update. */
  resync: nothing,
  execute: z.strictObject({
    // The document checks the rest, against the command's own schema.
    command: z.custom<Command>((value) => typeof value === 'object' && value !== null),
    selection: selectionSchema,
  }),
  /** Redoes that many steps, or undoes them if negative. */
  travel: z.strictObject({ steps: z.int() }),
  setShowLock: z.strictObject({ locked: z.boolean() }),
  /** Asks the user, in a native dialog, to let this project send to these hosts too. */
  allowHosts: z.strictObject({ hosts: z.array(z.string()) }),
  withdrawHosts: z.strictObject({ hosts: z.array(z.string()).readonly() }),
  setRemote: remoteSettingsSchema,
  setTheme: themeChoiceSchema,
  newProject: nothing,
  /** Without a path, the user is asked for a file. */
  open: z.strictObject({ path: z.string().min(1).optional() }),
  openExample: z.strictObject({ example: z.enum(EXAMPLE_IDS) }),
  listRecent: nothing,
  /** A file that is no longer there is taken off the list. */
  openRecent: z.strictObject({ path: z.string().min(1) }),
  save: nothing,
  saveAs: nothing,
  recover: nothing,
  /** `format` is an export format's extension. Without it, the file's name decides. */
  export: z.strictObject({ sequence: z.string(), format: z.string().optional() }),
  /** Asks the user for a file, which then waits to be imported. */
  chooseImport: nothing,
  /** Reads the waiting file again. */
  readImport: readOptionsSchema,
  cancelImport: nothing,
  /** Without a place, the file becomes a new sequence. */
  finishImport: z.strictObject({ place: importPlaceSchema.optional(), selection: selectionSchema }),
  /** Gives files the ids and paths that they have, or would have, as assets. Nothing is added. */
  nameAssets: z.strictObject({ paths: z.array(z.string().min(1)).readonly() }),
  /** Asks the user for sounds and images. */
  chooseAssetFiles: nothing,
  relinkAsset: z.strictObject({ asset: z.string(), selection: selectionSchema }),
  chooseAssetFolder: z.strictObject({ selection: selectionSchema }),
  collectAssets: z.strictObject({ selection: selectionSchema }),
  confirmProgressReset: nothing,
  copyProgress: nothing,
  /** From the clipboard, if the user agrees. */
  restoreProgress: nothing,
  exportResults: nothing,
  /** Opens or raises the stage's window. Without `fullScreen`, that stays as it is. */
  showStage: z.strictObject({ fullScreen: z.boolean().optional(), display: z.number().optional() }),
  closeStage: nothing,
  /** Answers `finishTyping`, after any edit that the typing made. */
  typingFinished: nothing,
  /** Until then, a notice that stays is sent again to a page that has been reloaded. */
  dismissNotice: z.strictObject({ message: z.string() }),
  readVersions: nothing,
  readClipboard: nothing,
  writeClipboard: z.strictObject({ text: z.string() }),
  /** Does what the Edit menu means while a text field has focus. */
  editText: z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'delete', 'selectAll']),
  setWorkspacePreferences: workspacePreferencesSchema,
  setMenuState: z.strictObject({ disabled: commandIds, checked: commandIds }),
};

export type RequestName = keyof typeof requestSchemas;

export type RequestInput<Name extends RequestName> = z.output<(typeof requestSchemas)[Name]>;

interface Results {
  execute: Selection;
  finishImport: Selection;
  /** Undefined if there was no step to take. */
  travel: Selection | undefined;
  /** False if the open project was kept. */
  openExample: boolean;
  listRecent: RecentFile[];
  confirmProgressReset: boolean;
  readVersions: { app: string; electron: string };
  readClipboard: string;
  nameAssets: Asset[];
  chooseAssetFiles: string[];
}

export type RequestResult<Name extends RequestName> = Name extends keyof Results
  ? Results[Name]
  : void;

/** A request never rejects: a failure comes back as a message for the user. */
export type Reply<Result> =
  { readonly ok: true; readonly value: Result } | { readonly ok: false; readonly message: string };

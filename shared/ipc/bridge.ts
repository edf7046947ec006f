import type { HistorySummary } from '../document/History';
import type { DocumentMessage } from '../document/Replica';
import type { AssetFile } from './assets';
import type { EditorCommandId } from './editorCommands';
import type { ImportState } from './importing';
import type { NetworkAccess } from './network';
import type { ThemeChoice } from './preferences';
import type { WorkspacePreferences } from './preferences';
import type { Reply, RequestInput, RequestName, RequestResult } from './requests';
import type { StageWindowState } from './stageWindow';

/** The preload script hands main a port this way. All else between them goes over that, in order. */
export const LINE_CHANNEL = 'cuelane:line';
/** The window message by which the preload script passes on a port to playback. */
export const PLAYBACK_PORT_CHANNEL = 'cuelane:playback-port';

/** What main knows about the open project, apart from its content. */
export interface SessionState extends NetworkAccess {
  /** The file's name without its extension, or "Untitled". */
  readonly name: string;
  readonly edited: boolean;
  readonly showLock: boolean;
  readonly history: HistorySummary;
}

export interface Notice {
  readonly level: 'info' | 'warning' | 'error';
  readonly message: string;
  /** Until it is dismissed, instead of leaving by itself. */
  readonly stays?: true;
  /** It takes the place of an earlier notice on the same subject. */
  readonly subject?: 'saving';
}

/** How far main has got with opening a file. */
export interface Opening {
  readonly name: string;
  readonly stage: 'reading' | 'arranging';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  readonly share?: number;
}

/** What main tells a window. The events that a request causes come before its reply. */
export type MainEvent =
  | { readonly type: 'document'; readonly json: string }
  | { readonly type: 'session'; readonly state: SessionState }
  /** Sent whenever the list of assets changes, or their files do. */
  | { readonly type: 'assets'; readonly files: readonly AssetFile[] }
  | { readonly type: 'workspace'; readonly preferences: WorkspacePreferences }
  | { readonly type: 'stageWindow'; readonly state: StageWindowState }
  | { readonly type: 'theme'; readonly choice: ThemeChoice }
  | { readonly type: 'import'; readonly state: ImportState | undefined }
  | { readonly type: 'opening'; readonly opening: Opening | undefined }
  /** The app has started with nothing to open. */
  | { readonly type: 'welcome' }
  | { readonly type: 'menu'; readonly command: EditorCommandId }
  /** The menu's choice of an export format, by its extension. */
  | { readonly type: 'exportAs'; readonly format: string }
  /** Take what is half-typed in a field, then answer with `typingFinished`. */
  | { readonly type: 'finishTyping' }
  | { readonly type: 'notice'; readonly notice: Notice };

/** What the preload script sends over its line. Main takes none of it on trust. */
export type ToMain = 'pong' | readonly [id: number, name: RequestName, input: unknown];

export type FromMain =
  | MainEvent
  | { readonly type: 'reply'; readonly id: unknown; readonly reply: Reply<unknown> }
  | { readonly type: 'ping' }
  /** Comes with the port. */
  | { readonly type: 'playbackPort' };

/** All that the preload script offers a window, as `window.cuelane`. */
export interface Bridge<DroppedFile> {
  readonly isMac: boolean;
  request<Name extends RequestName>(
    name: Name,
    input: RequestInput<Name>,
  ): Promise<Reply<RequestResult<Name>>>;
  onEvent(listener: (event: MainEvent) => void): void;
  /** Empty if the file is not on disk. */
  pathOf(file: DroppedFile): string;
}

/** Changes travel as JSON text, which is written once for all replicas and is quick to read. */
export function encodeDocumentMessage(message: DocumentMessage): string {
  return JSON.stringify(message);
}

export function decodeDocumentMessage(json: string): DocumentMessage {
  return JSON.parse(json) as DocumentMessage;
}

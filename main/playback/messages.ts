// What main and the playback process say to each other.
import type { NetworkAccess } from '../../shared/ipc/network';
import type { Checkpoint } from '../../shared/playback/checkpoint';
import type { SavedProgress } from '../../shared/progress/ProgressRelay';

export type ToPlayback =
  | { readonly type: 'document'; readonly json: string }
  | { readonly type: 'access'; readonly access: NetworkAccess }
  /** Comes with a port whose other end goes to a window. */
  | { readonly type: 'connect' }
  | { readonly type: 'restoreProgress'; readonly saved: SavedProgress }
  | { readonly type: 'askForProgress' }
  | { readonly type: 'resume'; readonly checkpoint: Checkpoint }
  | { readonly type: 'suspend' }
  | { readonly type: 'ping' }
  | { readonly type: 'stop' };

export type FromPlayback =
  | { readonly type: 'pong' }
  | { readonly type: 'resync' }
  | { readonly type: 'progress'; readonly saved: SavedProgress }
  | { readonly type: 'checkpoint'; readonly checkpoint: Checkpoint }
  /** `text` tells the user where the show is now. */
  | { readonly type: 'resumed'; readonly text: string }
  | { readonly type: 'stopped' };

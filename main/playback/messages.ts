// What main and the playback process say to each other.
import type { NetworkAccess } from '../../shared/ipc/network';

export type ToPlayback =
  | { readonly type: 'document'; readonly json: string }
  | { readonly type: 'access'; readonly access: NetworkAccess }
  /** Comes with a port whose other end goes to a window. */
  | { readonly type: 'connect' }
  | { readonly type: 'stop' };

export type FromPlayback = { readonly type: 'resync' } | { readonly type: 'stopped' };

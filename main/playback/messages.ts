// What main and the playback process say to each other.

export type ToPlayback =
  | { readonly type: 'document'; readonly json: string }
  /** Comes with a port whose other end goes to a window. */
  | { readonly type: 'connect' }
  | { readonly type: 'stop' };

export type FromPlayback = { readonly type: 'resync' } | { readonly type: 'stopped' };

/**
 * What a player can play. A function or `trigger` is called at the event's time. `begin` and `end`
 * are called as the playhead enters and leaves it, and one after the other if it has no duration.
 */
export type TimelineEvent<Context = undefined> =
  | ((context: Context) => unknown)
  | { trigger(context: Context): unknown }
  | { begin(context: Context): unknown }
  | { end(context: Context): unknown };

/** The context that events of this type ask for. */
export type ContextOf<E> = [E] extends [TimelineEvent<infer Context>] ? Context : never;

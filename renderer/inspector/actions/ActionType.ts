import type { Command } from '../../../shared/document/commands';
import type { Action } from '../../../shared/model/actions';
import type { Output } from '../../../shared/model/output';
import type { Micros } from '../../../shared/timeline/time';
import type { Editor } from '../../editor/Editor.svelte';
import type { CardList, Property, Source } from '../Sheet';

/** How the editor offers, shows and edits one type of action. */
export interface ActionType<A extends Action> {
  readonly title: string;
  /** What it does, where it has no fields to say so. */
  readonly note?: string;
  /** A new one, and any output to be made for it. Throws a `Refusal` if there can be none here. */
  create(source: Source): { action: A; withOutput?: Output };
  properties(
    action: A,
    replace: (changed: A) => Command,
    source: Source,
    isRange: boolean,
  ): Property[];
  lists?(action: A, replace: (changed: A) => Command, source: Source): CardList[];
  /** One line, for the cue list. */
  summary(action: A, source: Source): string;
  /** How long a cue should last for it, if it needs a range. */
  length?(action: A, source: Source): Micros;
  /** In the card's heading. It edits nothing, so it works under a lock too. */
  readonly button?: { readonly label: string; press(action: A, editor: Editor): unknown };
}

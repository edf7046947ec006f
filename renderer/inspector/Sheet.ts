// What the inspector shows, as plain data. A value that is undefined differs across the selection.
import type { Command } from '../../shared/document/commands';
import type { Option } from '../controls/Option';
import type { Editor } from '../editor/Editor.svelte';

export const MIXED = 'Mixed';

/** What sheets are made from. */
export type Source = Pick<Editor, 'assets' | 'index' | 'sequence' | 'times'>;

interface Editable<Control, Value> {
  readonly control: Control;
  readonly label: string;
  readonly value: Value | undefined;
  /** The edit that sets it. Throws a `Refusal` to explain a bad value. */
  command(this: void, value: Value): Command;
  /** What is wrong with the value that it has. */
  readonly problem?: string;
  readonly explanation?: string;
  readonly entry?: TypedEntry;
}

/** Makes a property one of a list, with its type in place of its label. */
interface TypedEntry {
  readonly type: string;
  readonly types: readonly Option[];
  retype(type: string): Command;
  remove(): Command;
}

/** `name` is the field that Rename goes to. */
export type ValueProperty =
  | (Editable<'name' | 'text' | 'lines' | 'figures' | 'json', string> & {
      readonly placeholder?: string;
    })
  | (Editable<'choice', string> & {
      readonly options: readonly Option[];
      /** Finds options, where there are too many to list. */
      readonly search?: (text: string) => Option[];
    })
  | Editable<'colour', string>;

export type Property =
  | ValueProperty
  | (Editable<'switch', boolean> & { readonly explanation: string })
  | { readonly control: 'button'; readonly label: string; command(this: void): Command }
  /** A button that has something to ask before it can edit. */
  | { readonly control: 'request'; readonly label: string; press(editor: Editor): unknown };

interface SheetButton {
  readonly label: string;
  /** Undefined while it cannot be used. */
  readonly command: Command | undefined;
}

export interface Card {
  readonly title: string;
  readonly properties: readonly Property[];
  readonly note?: string;
  readonly lists?: readonly CardList[];
  readonly button?: { readonly label: string; press(editor: Editor): unknown };
  remove(this: void): Command;
  move(this: void, to: number): Command;
}

export interface CardList {
  readonly title: string;
  /** What one entry is called. */
  readonly noun: string;
  /** What can be added. A `command` throws a `Refusal` to say why it cannot be. */
  readonly additions: readonly { readonly label: string; command(this: void): Command }[];
  /** Whether adding starts with a choice. */
  readonly hasMenu?: boolean;
  readonly cards: readonly Card[];
  readonly note?: string;
}

export interface Sheet {
  /** Tells what this sheet describes from what others do. */
  readonly subject: string;
  readonly title: string;
  readonly note?: string;
  readonly isReadOnly?: boolean;
  readonly properties: readonly Property[];
  readonly lists?: readonly CardList[];
  readonly buttons?: readonly SheetButton[];
}

/** The value that all of them have, or undefined if they differ. */
export function shared<T, Value>(all: readonly T[], valueOf: (one: T) => Value): Value | undefined {
  const first = valueOf(all[0]!);
  return all.every((one) => valueOf(one) === first) ? first : undefined;
}

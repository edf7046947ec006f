import type { Searchable } from './search';

export interface PaletteEntry extends Searchable {
  /** What it is remembered by. */
  readonly id: string;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  /** Called once the focus is back where it was. */
  choose(): void;
}

/** One of the choices in a `Select`. */
export interface Option {
  readonly value: string;
  readonly label: string;
  readonly disabled?: boolean;
}

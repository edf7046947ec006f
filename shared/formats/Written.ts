/** What the writer of any format returns. The warnings say what the format could not carry. */
export interface Written<Contents = string> {
  readonly contents: Contents;
  readonly warnings: string[];
}

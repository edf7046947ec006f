import { Doubts } from '../Doubts';

/** A binary file's warnings, each at a byte. */
export class MidiWarnings extends Doubts<number> {
  constructor(readonly fileName: string) {
    super();
  }

  get messages(): string[] {
    return this.warnings('place', (byte, cause) => `${this.fileName}: byte ${byte}: ${cause}`);
  }
}

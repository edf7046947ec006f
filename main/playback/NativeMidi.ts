import { createRequire } from 'node:module';
import type * as Midi from '@julusian/midi';
import type { MidiPort, MidiSystem } from '../../shared/outputs/OutputHost';

/** The computer's own MIDI. The native module is loaded on first use, from outside the bundle. */
export class NativeMidi implements MidiSystem {
  /** Kept, so that looking at the ports does not make a new client of the system each time. */
  #lookout: Midi.Output | undefined;

  portNames(): string[] | undefined {
    try {
      return namesSeenBy((this.#lookout ??= newOutput()));
    } catch {
      // Once there has been a system, this is a port that went while it was being listed.
      return this.#lookout && [];
    }
  }

  open(name: string): MidiPort {
    const output = newOutput();
    try {
      output.openPort(namesSeenBy(output).indexOf(name));
    } catch (error) {
      output.destroy();
      throw error;
    }
    return { send: (bytes) => output.sendMessage(bytes), close: () => output.destroy() };
  }
}

function newOutput(): Midi.Output {
  const midi = createRequire(__filename)('@julusian/midi') as typeof Midi;
  return new midi.Output();
}

function namesSeenBy(output: Midi.Output): string[] {
  return Array.from({ length: output.getPortCount() }, (_, port) => output.getPortName(port));
}

import type { CurveTarget, Output, Protocol } from '../../model/output';
import type { Connection, ConnectionContext } from '../Connection';
import { openArtNet } from './artNet';
import { MidiConnection } from './midi';
import { openOsc } from './osc';
import { openSacn } from './sacn';

export interface ProtocolEntry<P extends string = string> {
  /** The type of the actions and curve targets that it takes. */
  readonly carries: CurveTarget['type'];
  open(output: Output<P>, context: ConnectionContext): Connection;
}

export const PROTOCOLS: { readonly [P in Protocol]: ProtocolEntry<P> } = {
  osc: { carries: 'osc', open: openOsc },
  midi: { carries: 'midi', open: (output, context) => new MidiConnection(output, context) },
  artnet: { carries: 'dmx', open: openArtNet },
  sacn: { carries: 'dmx', open: openSacn },
};

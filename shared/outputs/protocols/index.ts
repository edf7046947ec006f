import type { Output, Protocol } from '../../model/output';
import type { Connection, ConnectionContext } from '../Connection';
import { openArtNet } from './artNet';
import { MidiConnection } from './midi';
import { openOsc } from './osc';
import { openSacn } from './sacn';

type Open<P extends string = string> = (
  output: Output<P>,
  context: ConnectionContext,
) => Connection;

const OPENERS: { readonly [P in Protocol]: Open<P> } = {
  osc: openOsc,
  midi: (output, context) => new MidiConnection(output, context),
  artnet: openArtNet,
  sacn: openSacn,
};

export function openConnection(output: Output, context: ConnectionContext): Connection {
  return (OPENERS[output.protocol] as Open)(output, context);
}

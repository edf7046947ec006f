import type { Output } from '../../model/output';
import type { Connection, ConnectionContext } from '../Connection';
import { ascii, word } from './bytes';
import { openDmx } from './dmx';

const VECTOR_ROOT_E131_DATA = [0, 0, 0, 4];
const VECTOR_E131_DATA_PACKET = [0, 0, 0, 2];
const VECTOR_DMP_SET_PROPERTY = [2];
const STREAM_TERMINATED = 0x40;

/** Sends the data packets of ANSI E1.31. */
export function openSacn(output: Output<'sacn'>, context: ConnectionContext): Connection {
  const sourceId = context.host.newUuid();
  return openDmx(output, context, {
    name: 'sACN',
    universes: { first: 1, last: 63_999 },
    farewells: 3,
    packetOf({ universe, count, channels, isFarewell }) {
      const dmp = layer(VECTOR_DMP_SET_PROPERTY, [
        0xa1, // Address and data type
        ...word(0), // First address
        ...word(1), // Address increment
        ...word(1 + channels.length),
        0, // Start code
        ...channels,
      ]);
      const framing = layer(VECTOR_E131_DATA_PACKET, [
        ...ascii('Cuelane', 64),
        output.priority,
        ...word(0), // Synchronisation address
        count % 256,
        isFarewell ? STREAM_TERMINATED : 0,
        ...word(universe),
        ...dmp,
      ]);
      return Uint8Array.from([
        ...word(16), // Preamble size
        ...word(0), // Postamble size
        ...ascii('ASC-E1.17', 12),
        ...layer(VECTOR_ROOT_E131_DATA, [...sourceId, ...framing]),
      ]);
    },
  });
}

/** A layer opens with its flags and its whole length. */
function layer(vector: readonly number[], body: readonly number[]): number[] {
  return word(0x7000 | (2 + vector.length + body.length)).concat(vector, body);
}

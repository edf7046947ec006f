import type { Output } from '../../model/output';
import type { Connection, ConnectionContext } from '../Connection';
import { ascii, word } from './bytes';
import { openDmx } from './dmx';

const OP_DMX = 0x5000;
const PROTOCOL_VERSION = 14;

/** Sends the ArtDmx packets of Art-Net 4. A universe is the 15-bit Port-Address. */
export function openArtNet(output: Output<'artnet'>, context: ConnectionContext): Connection {
  return openDmx(output, context, {
    name: 'Art-Net',
    universes: { first: 0, last: 32_767 },
    farewells: 0,
    packetOf: ({ universe, count, channels }) =>
      Uint8Array.from([
        ...ascii('Art-Net', 8),
        ...word(OP_DMX).reverse(),
        ...word(PROTOCOL_VERSION),
        (count % 255) + 1, // Sequence: 0 would turn the receiver's ordering off.
        0, // Physical
        ...word(universe).reverse(), // SubUni, then Net
        ...word(channels.length),
        ...channels,
      ]),
  });
}

import { fromBuffer, type OscMessageOutput } from 'osc-min';

/** `#bundle`, its terminator and a time tag. */
const BUNDLE_HEADER = 16;
const BUNDLE_TAG = Array.from('#bundle\0', (letter) => letter.charCodeAt(0));
const DEEPEST_BUNDLE = 8;

/**
 * The messages of a packet, in order. Throws if any part is malformed: osc-min would pass over a
 * broken element of a bundle, and leave the rest to be half obeyed.
 */
export function oscMessages(packet: Uint8Array, depth = 0): OscMessageOutput[] {
  const isBundle = BUNDLE_TAG.every((byte, at) => packet[at] === byte);
  if (!isBundle) return [fromBuffer(packet) as OscMessageOutput];
  if (packet.length < BUNDLE_HEADER) throw new RangeError('The bundle has no time tag.');
  if (depth >= DEEPEST_BUNDLE) throw new RangeError('The bundles are nested too deep.');
  const view = new DataView(packet.buffer, packet.byteOffset, packet.length);
  const messages: OscMessageOutput[] = [];
  for (let at = BUNDLE_HEADER; at < packet.length;) {
    const end = at + 4 + view.getUint32(at);
    if (end > packet.length) throw new RangeError('The bundle is cut short.');
    messages.push(...oscMessages(packet.subarray(at + 4, end), depth + 1));
    at = end;
  }
  return messages;
}

import type { Output, Protocol } from '../../shared/model/output';

export const PROTOCOL_NAMES: Record<Protocol, string> = {
  osc: 'OSC',
  midi: 'MIDI',
  artnet: 'Art-Net',
  sacn: 'sACN',
};

export function addressOf(output: Output): string {
  if (output.protocol === 'midi') return output.port || 'No port';
  return `${output.host.includes(':') ? `[${output.host}]` : output.host}:${output.port}`;
}

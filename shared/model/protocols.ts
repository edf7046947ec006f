import type { CurveTarget, Protocol } from './output';

/** The type of an action that sends, or of a curve's target. */
export type Cargo = CurveTarget['type'];

export const PROTOCOLS: Record<Protocol, { readonly name: string; readonly carries: Cargo }> = {
  osc: { name: 'OSC', carries: 'osc' },
  midi: { name: 'MIDI', carries: 'midi' },
  sacn: { name: 'sACN', carries: 'dmx' },
  artnet: { name: 'Art-Net', carries: 'dmx' },
};

/** The first is the one to make an output for, where a project has none of them. */
export function protocolsCarrying(cargo: Cargo): Protocol[] {
  return (Object.keys(PROTOCOLS) as Protocol[]).filter((one) => PROTOCOLS[one].carries === cargo);
}

import type { Wave } from '../model/curve';
import type { Micros } from '../timeline/time';

/** Each goes from -1 to 1 over a turn from 0 to 1, and sets off upwards as a sine does. */
const SHAPES: Record<Wave['shape'], (turn: number) => number> = {
  sine: (turn) => Math.sin(2 * Math.PI * turn),
  triangle: (turn) => 1 - 4 * Math.abs(((turn + 0.25) % 1) - 0.5),
  saw: (turn) => 2 * ((turn + 0.5) % 1) - 1,
  square: (turn) => (turn < 0.5 ? 1 : -1),
};

/** The wave's level, as a share of the parameter's range. */
export function waveAt({ shape, period, magnitude, phase, offset }: Wave, time: Micros): number {
  return offset + magnitude * SHAPES[shape](((time + phase) % period) / period);
}

import { blend } from '../../shared/curves/blend';
import { isNumeric, rangeOf, type Parameter, type Value } from '../../shared/model/curve';
import { clamp } from '../../shared/timeline/time';

/** The share of the way to white or to black that one step takes a colour. */
const COLOUR_STEP = 0.05;

/** A value as it is shown at a glance. A number has enough decimals for 1% of its range. */
export function valueText(value: Value, parameter: Parameter): string {
  if (typeof value === 'string') return value;
  const decimals = clamp(-Math.round(Math.log10(stepOf(parameter))), 1, 20);
  const digits = value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  return parameter.type === 'angle' ? `${digits}°` : digits;
}

/** One step up or down: about 1% of a range, the next option, or a lighter or darker colour. */
export function steppedValue(value: Value, parameter: Parameter, steps: number): Value {
  if (isNumeric(parameter))
    return withinRange(Number(value) + steps * stepOf(parameter), parameter);
  if (parameter.type === 'colour') {
    return blend(
      parameter,
      value,
      steps > 0 ? '#ffffff' : '#000000',
      Math.abs(steps) * COLOUR_STEP,
    );
  }
  const { options } = parameter;
  return options[clamp(options.indexOf(String(value)) + steps, 0, options.length - 1)]!;
}

/** Also drops the stray digits that adding decimals leaves. */
export function withinRange(value: number, range: { min?: number; max?: number }): number {
  return clamp(Number(value.toFixed(12)) + 0, range.min ?? -Infinity, range.max ?? Infinity);
}

/** The greatest power of ten that is no more than `size`. */
export function roundStep(size: number): number {
  return 10 ** Math.floor(Math.log10(size));
}

function stepOf(parameter: Parameter): number {
  const { min, max } = rangeOf(parameter);
  return roundStep((max - min) / 100);
}

import { isNumeric, rangeOf, type Value } from '../../../shared/model/curve';
import { clamp } from '../../../shared/timeline/time';
import { roundStep, steppedValue, withinRange } from '../../editor/values';
import type { Lane } from '../lanes/LaneKind';
import { keyExtremes } from './keyExtremes';

/** Pixels between a row's edges and its highest and lowest values. */
const INSET = 11;
/** A choice's label stands above its step. */
const LABEL_ROOM = 9;

/** Where values lie up and down a lane. */
interface ValueAxis {
  /** The place of the lowest value. */
  readonly floor: number;
  /** Never outside the row. */
  yOf(value: Value): number;
  /** Undefined for a colour, which has no up or down. */
  valueAt(y: number): Value | undefined;
  /** The value after a drag of so many pixels upwards. */
  lifted(value: Value, pixels: number): Value;
}

/** It follows the project and never a preview, so that it holds still under a drag. */
export function valueAxis(lane: Lane<'curve'>): ValueAxis {
  const { top, height } = lane;
  const { parameter } = lane.track;
  const floor = top + height - 1 - INSET;
  const room = height - 1 - 2 * INSET;

  if (parameter.type === 'colour') {
    return { floor, yOf: () => floor, valueAt: () => undefined, lifted: (value) => value };
  }
  if (parameter.type === 'choice') {
    const { options } = parameter;
    const pitch = (room - LABEL_ROOM) / Math.max(1, options.length - 1);
    const lifted = (value: Value, pixels: number): Value =>
      steppedValue(value, parameter, Math.round(pixels / pitch));
    return {
      floor,
      yOf: (value) => floor - options.indexOf(String(value)) * pitch,
      valueAt: (y) => lifted(options[0]!, floor - y),
      lifted,
    };
  }
  const { min, max } = shownRange(lane);
  const perPixel = (max - min) / room;
  const step = roundStep(perPixel);
  const rounded = (value: number): number => Math.round(value / step) * step;
  return {
    floor,
    yOf: (value) => clamp(floor - (Number(value) - min) / perPixel, top + 1, top + height - 2),
    valueAt: (y) => withinRange(rounded(min + (floor - y) * perPixel), parameter),
    lifted: (value, pixels) => withinRange(Number(value) + rounded(pixels * perPixel), parameter),
  };
}

/** The parameter's range. An open end fits the keys and the wave. */
function shownRange({ track, items }: Lane<'curve'>): { min: number; max: number } {
  const { parameter, wave } = track;
  const usual = rangeOf(parameter);
  const given = isNumeric(parameter) ? parameter : undefined;
  if (given?.min !== undefined && given.max !== undefined) return usual;

  const keyed = keyExtremes(items).map((key) => Number(key.value));
  const bases = wave?.mode === 'relative' && keyed.length > 0 ? keyed : [usual.min];
  const shares = wave ? [wave.offset - wave.magnitude, wave.offset + wave.magnitude] : [];
  const swings = bases.flatMap((base) =>
    shares.map((share) => base + share * (usual.max - usual.min)),
  );
  const fit = (values: readonly number[]): { min: number; max: number } => ({
    min: given?.min ?? Math.min(...values),
    max: given?.max ?? Math.max(...values),
  });
  const tight = fit([...keyed, ...swings]);
  return tight.min < tight.max ? tight : fit([...keyed, ...swings, usual.min, usual.max]);
}

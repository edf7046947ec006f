// How places become music: longitude is time, a southern edge pitch, and a northern one velocity.
import type { MapSettings } from '../model/map';
import { clamp, toMicros, toSeconds, type Micros } from '../timeline/time';

export function timeAt({ west, speed }: MapSettings, longitude: number): Micros {
  return toMicros((longitude - west) / speed);
}

export function longitudeAt({ west, speed }: MapSettings, time: Micros): number {
  return west + toSeconds(time) * speed;
}

/** A pitch for each southern edge: spread over `range`, or without one as leaflet-playback has it. */
export function pitchesFor(souths: readonly number[], range: MapSettings['pitches']): number[] {
  if (!range) return souths.map((south) => Math.round(((south + 180) / 360) * 127));
  const lowest = souths.reduce((a, b) => Math.min(a, b), Infinity);
  const span = souths.reduce((a, b) => Math.max(a, b), -Infinity) - lowest;
  const [from, to] = range;
  return souths.map((south) =>
    Math.round(from + (to - from) * (span ? (south - lowest) / span : 0.5)),
  );
}

export function velocityFor(north: number): number {
  return clamp(Math.round(((north + 90) / 180) * 127), 1, 127);
}

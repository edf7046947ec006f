import type { MappedItem } from '../../shared/map/featuresOf';
import { MAP_SPEEDS, type MapSettings } from '../../shared/model/map';
import { Refusal } from '../../shared/model/Refusal';
import { parsePitch, pitchName } from '../editor/pitchText';
import { readNumber } from '../controls/readNumber';

export function nameOfFeature(item: MappedItem): string {
  if (item.kind === 'cues') return item.label || item.feature.name || 'Point';
  return item.feature.name || pitchName(item.pitch);
}

/** `12.50° W` */
export function longitudeText(longitude: number): string {
  const wrapped = longitude - 360 * Math.round(longitude / 360);
  return `${Math.abs(wrapped).toFixed(2)}° ${wrapped < 0 ? 'W' : 'E'}`;
}

export function readSpeed(text: string): number {
  const speed = readNumber(text);
  if (speed >= MAP_SPEEDS.least && speed <= MAP_SPEEDS.most) return speed;
  throw new Refusal(
    `Type a speed from ${MAP_SPEEDS.least} to ${MAP_SPEEDS.most} degrees a second.`,
  );
}

export function pitchesText(pitches: MapSettings['pitches']): string {
  return pitches?.map(pitchName).join(' to ') ?? '';
}

/** Reads `C3 to C6`, `48-84` or `48, 84`. Nothing means no range. */
export function readPitches(text: string): MapSettings['pitches'] {
  if (text.trim() === '') return undefined;
  const words = text.split(/to|[\s,–]|(?<=\d|\s)-/i).filter(Boolean);
  const [south = -1, north = -1] = words.map(parsePitch);
  if (words.length === 2 && [south, north].every((pitch) => pitch >= 0 && pitch <= 127)) {
    return [south, north];
  }
  throw new Refusal('Type two pitches from 0 to 127, south then north, such as C3 to C6 or 48-84.');
}

import { dequal } from 'dequal/lite';
import type { Command } from '../../shared/document/commands';
import { isNumeric, type Parameter } from '../../shared/model/curve';
import { Refusal } from '../../shared/model/Refusal';
import type { Track, TrackSettings } from '../../shared/model/track';
import { CURVE_TYPES, READY_CURVES } from '../editor/curveChoices';
import { readNumber } from '../controls/readNumber';
import type { Property, Source } from './Sheet';
import { waveProperties } from './waveProperties';

type Change = (changes: Partial<TrackSettings<'curve'>>) => Command;
type Numeric = Extract<Parameter, { type: 'number' | 'angle' }>;

/** Several curves are edited together only as far as they are alike. */
export function curveProperties(
  source: Source,
  tracks: readonly Track<'curve'>[],
  change: Change,
): Property[] {
  const { parameter, wave } = tracks[0]!;
  if (!tracks.every((track) => dequal(track.parameter, parameter))) return [];
  const type = typeProperty(parameter, change);
  if (parameter.type === 'choice') return [type, optionsProperty(parameter.options, change)];
  if (!isNumeric(parameter)) return [type];
  const isOneWave = tracks.every((track) => dequal(track.wave, wave));
  return [
    type,
    limitProperty(parameter, 'min', change),
    limitProperty(parameter, 'max', change),
    ...(isOneWave ? waveProperties(source, wave, (changed) => change({ wave: changed })) : []),
  ];
}

function typeProperty(old: Parameter, change: Change): Property {
  return {
    control: 'choice',
    label: 'Type',
    value: old.type,
    options: CURVE_TYPES.map((value) => ({ value, label: READY_CURVES[value].label })),
    command: (type) => {
      const { parameter } = READY_CURVES[type as Parameter['type']];
      if (!isNumeric(parameter)) return change({ parameter, wave: undefined });
      // A range that the person has set stays; a ready-made one goes with its type.
      const keepsRange = isNumeric(old) && !dequal(old, READY_CURVES[old.type].parameter);
      return change({ parameter: keepsRange ? { ...old, type: parameter.type } : parameter });
    },
  };
}

function limitProperty(old: Numeric, limit: 'min' | 'max', change: Change): Property {
  return {
    control: 'figures',
    label: limit === 'min' ? 'Minimum' : 'Maximum',
    value: String(old[limit] ?? ''),
    placeholder: 'Open',
    command: (text) => {
      const parameter = { ...old };
      if (text.trim() === '') delete parameter[limit];
      else parameter[limit] = readNumber(text);
      if ((parameter.min ?? -Infinity) < (parameter.max ?? Infinity)) return change({ parameter });
      throw new Refusal('The minimum must be less than the maximum.');
    },
  };
}

function optionsProperty(old: readonly string[], change: Change): Property {
  return {
    control: 'json',
    label: 'Options',
    value: old.join('\n'),
    placeholder: 'One on each line',
    command: (text) => {
      const options = [...new Set(text.split('\n').map((line) => line.trim()))].filter(Boolean);
      if (options.length === 0)
        throw new Refusal('Type at least one option, each on its own line.');
      return change({ parameter: { type: 'choice', options } });
    },
  };
}

import {
  isNumeric,
  valueProblem,
  type Ease,
  type Parameter,
  type Value,
} from '../../shared/model/curve';
import type { Key } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import { readTime } from '../controls/readTime';
import { EASE_LABELS, EASE_NAMES, nameOfEase, type EaseName } from '../editor/curveChoices';
import { changeKeys, easedKeys, easeKeys } from '../editor/keying';
import { curveTracks } from '../editor/trackType';
import { placementProperties } from './placementProperties';
import { readNumber } from '../controls/readNumber';
import { shared, type Property, type Source } from './Sheet';

export function keyProperties(source: Source, keys: readonly Key[]): Property[] {
  const tracks = new Set(keys.map((key) => key.track));
  const parameters = curveTracks(source.sequence.tracks)
    .filter((track) => tracks.has(track.key))
    .map((track) => track.parameter);
  const isOneType = shared(parameters, ({ type }) => type) !== undefined;
  return [
    ...(isOneType ? valueProperties(keys, parameters) : []),
    ...placementProperties(source, keys),
    ...easeProperties(easedKeys(source.index, keys)),
    ...followProperties(source, keys),
    {
      control: 'switch',
      label: 'Use current state',
      explanation: 'Takes the live value when playback starts.',
      value: shared(keys, (key) => key.useCurrent === true),
      command: (isOn) => changeKeys(keys, () => ({ useCurrent: isOn || undefined })),
    },
  ];
}

/** The parameters are all of one type. */
function valueProperties(keys: readonly Key[], parameters: readonly Parameter[]): Property[] {
  const parameter = parameters[0]!;
  const common = shared(keys, (key) => key.value);
  const field = {
    label: 'Value',
    value: common?.toString(),
    command: (text: string) => {
      const value = readValue(text, parameter);
      for (const each of parameters) refuseIfUnsuited(value, each);
      return changeKeys(keys, () => ({ value }));
    },
  };
  if (parameter.type === 'choice') {
    const options = parameter.options.map((option) => ({ value: option, label: option }));
    return [{ ...field, control: 'choice', options }];
  }
  const typed: Property = { ...field, control: 'name' };
  return isNumeric(parameter) ? [typed] : [typed, { ...field, control: 'colour', label: 'Colour' }];
}

function readValue(text: string, parameter: Parameter): Value {
  if (isNumeric(parameter)) return readNumber(text);
  return parameter.type === 'colour' ? text.trim().replace(/^#?/, '#').toLowerCase() : text;
}

function refuseIfUnsuited(value: Value, parameter: Parameter): void {
  const problem = valueProblem(value, parameter);
  if (problem) throw new Refusal(`The value ${problem}.`);
  const { min = -Infinity, max = Infinity } = isNumeric(parameter) ? parameter : {};
  if (Number(value) < min) throw new Refusal(`The track’s range starts at ${min}.`);
  if (Number(value) > max) throw new Refusal(`The track’s range ends at ${max}.`);
}

function easeProperties(keys: readonly Key[]): Property[] {
  if (keys.length === 0) return [];
  const name = shared(keys, (key) => nameOfEase(key.ease));
  const ease: Property = {
    control: 'choice',
    label: 'Ease',
    value: name,
    options: EASE_NAMES.map((value) => ({ value, label: EASE_LABELS[value] })),
    command: (chosen) => easeKeys(keys, chosen as EaseName),
  };
  const handles: Property = {
    control: 'figures',
    label: 'Handles',
    value: name === 'bezier' ? shared(keys, (key) => [key.ease].flat().join(', ')) : undefined,
    command: (text) => {
      const bezier = readBezier(text);
      return changeKeys(keys, () => ({ ease: bezier }));
    },
  };
  return name === 'bezier' ? [ease, handles] : [ease];
}

function readBezier(text: string): Ease {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = numbers;
  const areShares = [x1, x2].every((x) => x >= 0 && x <= 1);
  if (numbers.length === 4 && numbers.every(Number.isFinite) && areShares) return [x1, y1, x2, y2];
  throw new Refusal('Type x1, y1, x2, y2, with x1 and x2 from 0 to 1: 0.42, 0, 0.58, 1.');
}

function followProperties({ index, sequence, times }: Source, keys: readonly Key[]): Property[] {
  const others = index.project.sequences.filter(({ id }) => id !== sequence.id);
  const follow: Property = {
    control: 'choice',
    label: 'Follow',
    value: shared(keys, (key) => key.follow?.sequence ?? ''),
    options: [
      { value: '', label: 'No sequence' },
      ...others.map(({ id, name }) => ({ value: id, label: name || id })),
    ],
    command: (id) =>
      changeKeys(keys, (key) => ({
        follow: id ? { sequence: id, offset: key.follow?.offset ?? 0 } : undefined,
      })),
  };
  if (!keys.every((key) => key.follow)) return [follow];
  const common = shared(keys, (key) => key.follow?.offset);
  return [
    follow,
    {
      control: 'figures',
      label: 'Offset',
      value: common === undefined ? undefined : times.format(common, 'length'),
      command: (text) => {
        const offset = readTime(times, text, common ?? 0, 'length');
        return changeKeys(keys, (key) => ({ follow: key.follow && { ...key.follow, offset } }));
      },
    },
  ];
}

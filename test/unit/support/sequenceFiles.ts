// Projects with curves and nesting, written as a person would write them: in seconds.
import { placeIn } from '../../../shared/curves/place';
import { Sampler } from '../../../shared/curves/Sampler';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { readProject } from '../../../shared/formats/readProject';
import { toMicros } from '../../../shared/timeline/time';

/** Each key is `[time, value, other fields]`. */
export const curve = (name, keys, settings = {}) => ({
  kind: 'curve',
  name,
  ...settings,
  items: keys.map(([time, value, more]) => ({ time, value, ...more })),
});

/** From `from` at time 0 to `to` at `time`. */
export const ramp = (name, from, to, time, settings = {}) =>
  curve(
    name,
    [
      [0, from],
      [time, to],
    ],
    settings,
  );

export const cues = (...items) => ({ kind: 'cues', name: 'Cues', items });

export const plays = (sequence, time, duration, offset = 0) => ({
  time,
  duration,
  label: sequence,
  actions: [{ type: 'play', sequence, offset }],
});

/** A sequence's fields, beside the resources and the other `sequences` by id that it uses. */
export const indexOf = ({ sequences = {}, outputs, assetFolder, assets, ...first }) => {
  const others = Object.entries(sequences).map(([id, fields]) => ({ id, ...fields }));
  const resources = { outputs, assetFolder, assets };
  const file = {
    format: 'cuelane-project',
    version: 1,
    ...resources,
    sequences: [first, ...others],
  };
  return new ProjectIndex(readProject(Buffer.from(JSON.stringify(file)), 'show.json').project);
};

/** One parameter of the first sequence, at times counted over all passes. */
export function valuesAt(index, name, times) {
  const [sequence] = index.project.sequences;
  return times.map((time) =>
    new Sampler().sample(index, sequence, placeIn(index, sequence, toMicros(time))).get(name),
  );
}

import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Parameter } from '../../shared/model/curve';
import type { CurveTarget } from '../../shared/model/output';
import type { Track } from '../../shared/model/track';
import { CHANNELS } from '../../shared/outputs/protocols/DmxStream';
import { curveTracks } from '../editor/trackType';

type Dmx = CurveTarget<'dmx'>;

/** Both ends are taken. */
interface Channels {
  readonly first: number;
  readonly last: number;
}

export function channelsOf({ channel, bits }: Dmx, parameter: Parameter): Channels {
  const width = ((parameter.type === 'colour' ? 3 : 1) * bits) / 8;
  return { first: channel, last: channel + width - 1 };
}

/** The curves, in any sequence, that take some of the same channels through another target. */
export function sharersOf(index: ProjectIndex, target: Dmx, parameter: Parameter): Track[] {
  const wanted = channelsOf(target, parameter);
  return patchOf(index, target).flatMap((taken) => (overlap(taken, wanted) ? taken.track : []));
}

/** The target at the lowest channel with room for it, in its own universe or a later one. */
export function atFreeChannel(index: ProjectIndex, target: Dmx, parameter: Parameter): Dmx {
  const patch = patchOf(index, target);
  for (let channel = 1; ; channel++) {
    const wanted = channelsOf({ ...target, channel }, parameter);
    if (wanted.last > CHANNELS) break;
    if (!patch.some((taken) => overlap(taken, wanted))) return { ...target, channel };
  }
  return atFreeChannel(index, { ...target, universe: target.universe + 1 }, parameter);
}

function patchOf(index: ProjectIndex, target: Dmx): (Channels & { track: Track })[] {
  const curves = index.project.sequences.flatMap(({ tracks }) => curveTracks(tracks));
  return curves.flatMap((track) =>
    (track.targets ?? [])
      .filter((other) => other.type === 'dmx')
      .filter(({ output, universe }) => output === target.output && universe === target.universe)
      .filter((other) => other !== target)
      .map((other) => ({ ...channelsOf(other, track.parameter), track })),
  );
}

function overlap(a: Channels, b: Channels): boolean {
  return a.first <= b.last && b.first <= a.last;
}

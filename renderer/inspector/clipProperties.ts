import { assetKindOf } from '../../shared/assets/assetTypes';
import type { Command } from '../../shared/document/commands';
import { longestOf } from '../../shared/document/commands/timing';
import { nameOfAsset } from '../../shared/model/asset';
import type { Clip, ItemFields } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import type { Micros } from '../../shared/timeline/time';
import { soundLengths } from '../editor/sounds';
import { gainProperty } from './gainProperty';
import { lengthProperty } from './lengthProperty';
import { keysOf, placementProperties } from './placementProperties';
import { shared, type Property, type Source } from './Sheet';

type Changes = Partial<ItemFields<'audio'>>;

export function clipProperties(source: Source, clips: readonly Clip[]): Property[] {
  const { index, times } = source;

  /** A clip is shortened where the change would take it past the end of its file. */
  const change = (changes: Changes): Command => {
    const changed = clips.map((clip) => ({ ...clip, ...changes }));
    const lengths = 'asset' in changes || 'offset' in changes ? soundLengths(source, changed) : {};
    const items = changed.map((clip) => {
      const longest = longestOf(clip, lengths);
      if (longest === 0) throw new Refusal('The clip would start after its file has ended.');
      return {
        item: clip.key,
        changes: { ...changes, duration: Math.min(clip.duration, longest) },
      };
    });
    return { type: 'changeEachItem', items };
  };

  const length = (
    label: string,
    field: 'offset' | 'fadeIn' | 'fadeOut',
    roomIn: (clip: Clip) => Micros = () => Infinity,
  ): Property => {
    const common = shared(clips, (clip) => clip[field]);
    return lengthProperty(source, label, common, (value) => {
      const room = clips.reduce((least, clip) => Math.min(least, roomIn(clip)), Infinity);
      if (value <= Math.max(0, room)) return change({ [field]: value });
      throw new Refusal(`There is room for ${times.format(Math.max(0, room), 'length')} at most.`);
    });
  };

  return [
    {
      control: 'choice',
      label: 'Asset',
      value: shared(clips, (clip) => clip.asset),
      options: index.project.assets
        .filter(({ path }) => assetKindOf(path) !== 'image')
        .map((asset) => ({ value: asset.id, label: nameOfAsset(asset) })),
      command: (asset) => change({ asset }),
    },
    ...placementProperties(source, clips),
    length('Offset', 'offset'),
    gainProperty(
      shared(clips, (clip) => clip.gain),
      (gain) => ({ type: 'changeItems', items: keysOf(clips), changes: { gain } }),
    ),
    length('Fade in', 'fadeIn', (clip) => clip.duration - clip.fadeOut),
    length('Fade out', 'fadeOut', (clip) => clip.duration - clip.fadeIn),
  ];
}

import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { nameOfAsset } from '../../shared/model/asset';
import type { Item } from '../../shared/model/item';
import { gainText } from '../editor/gainText';
import { pitchName } from '../editor/pitchText';
import { valueText } from '../editor/values';

/** What tells an item from its neighbours: its label, value, pitch or sound. */
export function itemName(index: ProjectIndex, item: Item): string {
  switch (item.kind) {
    case 'cues':
      return item.label;
    case 'curve': {
      const track = index.track(item.track);
      return track?.kind === 'curve' ? valueText(item.value, track.parameter) : '';
    }
    case 'notes':
      return pitchName(item.pitch);
    case 'audio': {
      const asset = index.project.assets.find(({ id }) => id === item.asset);
      return asset ? nameOfAsset(asset) : item.asset;
    }
  }
}

/** What else the lanes show of a key, note or clip. */
export function itemDetail(item: Item): string {
  switch (item.kind) {
    case 'cues':
      return '';
    case 'curve':
      return typeof item.ease === 'string' ? item.ease : 'Bézier';
    case 'notes':
      return `velocity ${item.velocity}`;
    case 'audio':
      return `gain ${gainText(item.gain)}`;
  }
}

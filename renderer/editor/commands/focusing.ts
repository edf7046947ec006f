import { openContextMenu } from '../../focus/openContextMenu';
import { focusNeighbouringRegion } from '../../focus/regions';
import type { Behaviours } from './Behaviour';

export const focusing = {
  nextRegion: { run: () => focusNeighbouringRegion(1) },
  previousRegion: { run: () => focusNeighbouringRegion(-1) },
  contextMenu: { run: openContextMenu },
} satisfies Behaviours;

import { audition } from '../../editor/audition';
import { itemsBetween } from '../../editor/neighbours';
import { kindOf } from '../lanes';
import type { Hit } from '../lanes/LaneKind';
import { rowAt } from '../rows';
import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';
import { liftItems } from './liftItems';
import { moveItems } from './moveItems';
import { resizeItems } from './resizeItems';

/**
 * A press on an item selects it at once, so that a drag carries it. What would shrink the
 * selection waits for the release, so that a drag can still carry all of it.
 */
export function pressItem(scene: Scene, start: Pointer, { item, part }: Hit): Gesture {
  const { selection, index, sequence } = scene.editor;
  const wasSelected = selection.has(item.key);
  const anchor = selection.items.find(({ key }) => key === selection.anchor);
  const extend = (): void => {
    const between = anchor ? itemsBetween(index, sequence.tracks, [anchor, item]) : [item];
    selection.selectItems(between.map(({ key }) => key));
    selection.anchor = (anchor ?? item).key;
  };
  const choose = (): void => {
    if (start.mod) selection.toggle(item.key);
    else if (start.shift) extend();
    else selection.selectOnly(item.key);
  };

  if (!wasSelected) choose();
  if (part === 'body') audition(scene.editor, [item]);
  const row = rowAt(scene.rows, start.y);
  const carry = row && kindOf(row).vertical ? liftItems : moveItems;
  const gesture =
    part === 'body' ? carry(scene, start, item) : resizeItems(scene, start, item, part);
  return { ...gesture, click: wasSelected ? choose : undefined };
}

import type { Item, ItemFields } from '../../../shared/model/item';
import type { Handle } from '../lanes/LaneKind';
import type { Scene } from '../Scene.svelte';
import type { Gesture } from './drag';

/** Reshapes the item that a handle belongs to. The selection stays as it is. */
export function dragHandle(scene: Scene, handle: Handle): Gesture {
  const { editor } = scene;
  const { item } = handle;
  let changes: Partial<ItemFields> = {};

  return {
    edits: editor.sequence.tracks.filter(({ key }) => key === item.track),
    cursor: 'grabbing',
    move(pointer) {
      ({ changes, text: editor.workspace.hint } = handle.draggedTo(pointer));
      scene.show({ reshaped: { ...item, ...changes } as Item });
    },
    commit: () => editor.execute({ type: 'changeItems', items: [item.key], changes }),
  };
}

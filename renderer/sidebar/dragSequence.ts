import type { Sequence } from '../../shared/model/sequence';
import { clamp } from '../../shared/timeline/time';
import type { Gesture } from '../timeline/gestures/drag';
import { dropSequence } from '../timeline/gestures/dropSequence';
import type { Scene } from '../timeline/Scene.svelte';

/** Within its list a dragged sequence changes places. Once it leaves the list, it is being nested. */
export function dragSequence(
  scene: Scene,
  sequence: Sequence,
  list: HTMLElement,
  showOrder: (order: readonly Sequence[] | undefined) => void,
): Gesture {
  const { editor } = scene;
  const others = editor.index.project.sequences.filter(({ id }) => id !== sequence.id);
  const drop = dropSequence(scene, sequence);
  let position: number | undefined;

  return {
    edits: [],
    cursor: 'grabbing',
    get scrolls() {
      return drop.scrolls;
    },
    move(pointer) {
      const origin = scene.origin();
      const { top, right, height } = list.getBoundingClientRect();
      const y = pointer.y - editor.viewport.scrollTop + origin.y;
      const row = clamp(Math.floor(((y - top) / height) * (others.length + 1)), 0, others.length);
      position = pointer.x + origin.x <= right ? row : undefined;
      showOrder(position === undefined ? undefined : others.toSpliced(position, 0, sequence));
      drop.move(pointer);
    },
    async commit() {
      if (position === undefined) await drop.commit?.();
      else await editor.execute({ type: 'moveSequence', sequence: sequence.id, position });
      showOrder(undefined);
    },
    cancel: () => showOrder(undefined),
  };
}

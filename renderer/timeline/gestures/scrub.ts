import type { Scene } from '../Scene.svelte';
import type { Gesture, Pointer } from './drag';

/**
 * Holds the playhead under the pointer. A click goes to the grid; a drag is smooth, and is caught
 * only by items. Playback waits during a drag, so that no cue fires again and again under it.
 */
export function scrub(scene: Scene, start: Pointer): Gesture {
  const { playback } = scene.editor;
  const wasPlaying = playback.isPlaying;
  const before = playback.now();
  let isScrubbing = false;
  const release = (): void => {
    playback.endScrub();
    if (wasPlaying && isScrubbing) playback.send({ type: 'play' });
  };
  const clicked = scene.snapTime(start.time, { freely: start.alt, dragging: 'playhead' }).time;

  if (!wasPlaying) playback.scrub(clicked);
  return {
    cursor: 'ew-resize',
    scrolls: 'time',
    move(pointer) {
      if (wasPlaying && !isScrubbing) playback.send({ type: 'pause' });
      isScrubbing = true;
      const { line } = scene.snapTime(pointer.time, { freely: pointer.alt, dragging: 'playhead' });
      playback.scrub(line ?? pointer.time);
    },
    click() {
      if (wasPlaying) playback.seek(clicked);
      release();
    },
    commit: release,
    cancel() {
      if (isScrubbing || !wasPlaying) playback.scrub(before);
      release();
    },
  };
}

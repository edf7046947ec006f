import { expect, test } from 'vitest';
import { playheadFollower } from '../../../renderer/timeline/playheadFollower';
import { Viewport } from '../../../renderer/timeline/Viewport.svelte';
import { SECOND } from '../../../shared/timeline/time';

/** Plays from 0, with the first 30 seconds in view. `follow` returns whether the playhead shows. */
function playing() {
  const viewport = new Viewport();
  const follower = playheadFollower(viewport);
  const follow = (seconds, status = 'playing', isWanted = true) => {
    follower(seconds * SECOND, status, isWanted);
    return viewport.shows(seconds * SECOND);
  };
  follow(0);
  return { viewport, follow };
}

test('the page turns only when the playhead leaves it, forwards or back', () => {
  const { viewport, follow } = playing();
  follow(29);
  expect(viewport.from).toBe(0);
  expect([follow(31), follow(2)]).toEqual([true, true]);
});

test('a person who scrolls away is left there, until playback starts again', () => {
  const { viewport, follow } = playing();
  viewport.show(100 * SECOND);
  expect([follow(1), follow(2, 'paused'), follow(2)]).toEqual([false, false, true]);
});

test('the view keeps still while following is off', () => {
  expect(playing().follow(31, 'playing', false)).toBe(false);
});

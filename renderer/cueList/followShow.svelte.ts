import { untrack } from 'svelte';
import type { ItemKey } from '../../shared/model/item';
import type { ListScroll } from '../controls/ListScroll.svelte';
import type { Editor } from '../editor/Editor.svelte';
import { ListFollower } from './ListFollower';

interface FollowedList {
  playheadRow(): number;
  /** If there is no room for them all, the last is the one in view. */
  cuesToShow(): (ItemKey | undefined)[];
  readonly rowOf: (key: ItemKey | undefined) => number | undefined;
  /** The person is pointing at a row, which must not move away meanwhile. */
  isHeld(): boolean;
}

/** Scrolls a list after the playhead, and to the cues to show when they change. For a component. */
export function followShow(editor: Editor, scroll: ListScroll, list: FollowedList): void {
  const { playback, workspace } = editor;
  const follower = new ListFollower(scroll);
  const isFollowing = $derived(editor.isLoaded && playback.isPlaying && workspace.followsPlayhead);
  let wasFollowing = false;

  $effect(() => {
    if (list.isHeld()) return follower.hold();
  });

  $effect(() => {
    if (isFollowing) return () => follower.stop();
  });

  $effect(() => {
    if (!isFollowing || scroll.height === 0) return;
    const row = list.playheadRow();
    untrack(() => follower.follow(() => scroll.centre(row)));
  });

  // The follower may be behind as the show halts, and at the end no standby cue makes up for that.
  $effect(() => {
    const hasHalted = wasFollowing && !playback.isPlaying;
    wasFollowing = isFollowing;
    if (hasHalted) untrack(() => follower.insist(() => scroll.reveal(list.playheadRow())));
  });

  $effect(() => {
    if (scroll.height === 0 || (playback.isPlaying && !workspace.followsPlayhead)) return;
    const keys = list.cuesToShow();
    const reveal = (): void => {
      for (const row of keys.map(list.rowOf)) if (row !== undefined) scroll.reveal(row);
    };
    untrack(() => (isFollowing ? follower.follow(reveal) : follower.insist(reveal)));
  });
}

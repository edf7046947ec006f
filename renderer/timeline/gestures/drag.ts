import { on } from 'svelte/events';
import { holdsMod } from '../../../shared/ipc/commandKeys';
import { refuseIfLocked } from '../../../shared/document/Edit';
import { refuseUnderShowLock } from '../../../shared/document/showLock';
import type { Track } from '../../../shared/model/track';
import { clamp, type Micros } from '../../../shared/timeline/time';
import { attempt } from '../../controls/attempt';
import type { Point } from '../lanes/LaneKind';
import type { Scene } from '../Scene.svelte';

/** The pointer, in the lanes' coordinates wherever it is, with the keys that are held. */
export interface Pointer extends Point {
  readonly time: Micros;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly mod: boolean;
}

/** A drag as a transaction: it previews as the pointer moves, then commits once or not at all. */
export interface Gesture {
  readonly cursor?: string;
  /** Which way the view scrolls when the pointer passes its edge. */
  readonly scrolls?: 'time' | 'tracks' | 'both';
  /** Set if it changes the project: the tracks whose items it changes, which may be none. */
  readonly edits?: readonly Track[];
  move(pointer: Pointer): void;
  /** The preview stays up until this has settled. */
  commit?(): unknown;
  /** Called in place of `commit` if the pointer never really moved. */
  click?(): unknown;
  /** Called in place of `commit` on Escape. */
  cancel?(): void;
}

type Modifiers = Pick<MouseEvent, 'altKey' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

/** Pixels that a press may wander and still be a click. */
const SLACK = 3;
const FASTEST_SCROLL = 30;

export function pointerAt(scene: Scene, event: MouseEvent, keys: Modifiers = event): Pointer {
  const { viewport, bridge } = scene.editor;
  const origin = scene.origin();
  const x = event.clientX - origin.x;
  return {
    x,
    y: event.clientY - origin.y + viewport.scrollTop,
    time: viewport.timeAt(x),
    alt: keys.altKey,
    shift: keys.shiftKey,
    mod: holdsMod(keys, bridge.isMac),
  };
}

/** Why a lock forbids a gesture with these `edits`, if one does. */
export function lockAgainst({ editor }: Scene, edits: Gesture['edits']): string | undefined {
  if (!edits) return undefined;
  return attempt(() => {
    refuseUnderShowLock(editor.session.showLock);
    for (const track of edits) refuseIfLocked(track);
  }).problem;
}

/** Runs a gesture from a press until the release, or until Escape or a lost pointer cancels it. */
export function drag(scene: Scene, press: MouseEvent, gesture: Gesture): void {
  const { workspace, notices } = scene.editor;
  let latest = press;
  let keys: Modifiers = press;
  let frame = 0;

  const move = (): void => gesture.move(pointerAt(scene, latest, keys));

  const scroll = (): void => {
    if (scrollPastEdges(scene, pointerAt(scene, latest), gesture.scrolls)) move();
    frame = requestAnimationFrame(scroll);
  };

  const onMove = (event: PointerEvent): void => {
    keys = latest = event;
    if (!workspace.isDragging) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) <= SLACK) return;
      const message = lockAgainst(scene, gesture.edits);
      if (message) {
        notices.show({ level: 'error', message });
        return void end('cancel');
      }
      workspace.isDragging = true;
      // Capturing shows the gesture's cursor wherever the pointer goes.
      document.body.setPointerCapture(event.pointerId);
      document.body.style.cursor = gesture.cursor ?? '';
      frame = requestAnimationFrame(scroll);
    }
    move();
  };

  const onKey = (event: KeyboardEvent): void => {
    keys = event;
    // Letting go of Alt would otherwise hand the keyboard to the menu bar.
    if (event.key === 'Alt') event.preventDefault();
    if (event.key === 'Escape') void end('cancel');
    else if (workspace.isDragging) move();
  };

  const end = async (how: 'commit' | 'click' | 'cancel'): Promise<void> => {
    for (const stop of stops) stop();
    cancelAnimationFrame(frame);
    document.body.style.cursor = '';
    if (workspace.isDragging) workspace.hint = '';
    workspace.isDragging = false;
    const { preview } = scene;
    await gesture[how]?.();
    if (scene.preview === preview) scene.show(undefined);
  };

  const stops = [
    on(window, 'pointermove', onMove),
    on(window, 'pointerup', () => void end(workspace.isDragging ? 'commit' : 'click')),
    on(window, 'pointercancel', () => void end('cancel')),
    on(window, 'blur', () => void end('cancel')),
    on(window, 'keydown', onKey),
    on(window, 'keyup', onKey),
  ];
}

/** Returns whether the view moved. The further out the pointer, the faster. */
function scrollPastEdges(scene: Scene, { x, y }: Point, axes: Gesture['scrolls']): boolean {
  const { viewport } = scene.editor;
  const { from, scrollTop } = viewport;
  const speed = (place: number, size: number): number =>
    clamp((place - clamp(place, 0, size)) / 2, -FASTEST_SCROLL, FASTEST_SCROLL);
  if (axes === 'time' || axes === 'both') viewport.panBy(speed(x, viewport.width));
  if (axes === 'tracks' || axes === 'both') {
    const lowest = Math.max(scrollTop, scene.height - viewport.height);
    viewport.scrollTop = clamp(
      scrollTop + Math.round(speed(y - scrollTop, viewport.height)),
      0,
      lowest,
    );
  }
  return viewport.from !== from || viewport.scrollTop !== scrollTop;
}

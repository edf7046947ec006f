import type { ExampleId } from '../../shared/ipc/welcome';
import type { PanelId } from '../editor/Workspace.svelte';

interface ExampleCard {
  readonly kind: string;
  readonly summary: string;
  readonly picture: string;
  /** Is brought forward when the example opens. */
  readonly panel: PanelId;
  /** Finishes the sentence “Press Space”. */
  readonly invitation: string;
}

export const EXAMPLE_CARDS: Record<ExampleId, ExampleCard> = {
  show: {
    kind: 'Show',
    summary: 'Light, sound and captions on one timeline, from dusk to blackout.',
    picture: new URL('./pictures/show.svg', import.meta.url).href,
    panel: 'cueList',
    invitation: 'to play the show',
  },
  lesson: {
    kind: 'Lesson',
    summary: 'Chapters that the audience chooses from, then a quiz that keeps the score.',
    picture: new URL('./pictures/lesson.svg', import.meta.url).href,
    panel: 'progress',
    invitation: 'to start, then answer on the stage',
  },
  map: {
    kind: 'Map',
    summary: 'A sea chart that plays from west to east, with a note for every island.',
    picture: new URL('./pictures/map.svg', import.meta.url).href,
    panel: 'map',
    invitation: 'to hear the islands',
  },
};

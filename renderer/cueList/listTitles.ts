import type { Workspace } from '../editor/Workspace.svelte';

export const LIST_TITLES: Record<Workspace['listedKind'], string> = {
  cues: 'Cues',
  curve: 'Keys',
  notes: 'Notes',
  audio: 'Clips',
  all: 'All items',
};

<!-- @component Chooses the kind of item that the cue list lists. -->
<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import type { TrackKind } from '../../shared/model/track';
  import MenuButton from '../controls/MenuButton.svelte';
  import type { MenuEntry } from '../controls/menuEntries';
  import { useEditor } from '../editor/context';
  import { LIST_TITLES } from './listTitles';

  const { workspace } = useEditor();
  const entries = $derived(
    Object.entries(LIST_TITLES).map(([kind, label]): MenuEntry => ({
      label,
      checked: kind === workspace.listedKind,
      choose: () => (workspace.listedKind = kind as TrackKind | 'all'),
    })),
  );
</script>

<MenuButton small look="quiet" aria-label="What to list" entries={[entries]}>
  <ListFilter size={14} color={workspace.listedKind === 'cues' ? undefined : 'var(--accent)'} />
</MenuButton>

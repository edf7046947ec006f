<!-- @component Says what has changed, once a drag is over and quick keys have come to rest. -->
<script lang="ts">
  import { useEditor } from '../editor/context';
  import LiveRegion from './LiveRegion.svelte';
  import { newsBetween, type Situation } from './news';
  import { situationOf } from './situationOf';

  const REST_MS = 150;

  const editor = useEditor();
  let message: { text: string } | undefined = $state.raw();
  let known: Situation | undefined;

  $effect(() => {
    if (editor.workspace.isDragging) return;
    const situation = situationOf(editor);
    const before = (known ??= situation);
    const timer = setTimeout(() => {
      const text = newsBetween(before, situation);
      known = situation;
      if (text) message = { text };
    }, REST_MS);
    return () => clearTimeout(timer);
  });
</script>

<LiveRegion {message} />

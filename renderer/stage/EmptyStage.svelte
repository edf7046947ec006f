<!-- @component Says what the preview is for, while its sequence shows nothing. -->
<script lang="ts">
  import { pictureAt } from '../../shared/stage/picture';
  import { showsOn } from '../../shared/stage/showsOn';
  import { useEditor } from '../editor/context';

  const editor = useEditor();
  const isBlank = $derived.by(() => {
    const { index, loaded, playback } = editor;
    if (loaded.tracks.some((track) => track.kind === 'cues' && showsOn(index, track).size > 0)) {
      return false;
    }
    const { background, layers } = pictureAt({ index }, loaded, playback.position);
    return background === '#000000' && layers.length === 0;
  });
</script>

{#if isBlank}
  <p>What the audience sees.<br />Give a cue an action that shows text or an image.</p>
{/if}

<style>
  p {
    position: absolute;
    inset: var(--space-3);
    display: grid;
    place-content: center;
    color: var(--stage-text-dim);
    text-align: center;
  }
</style>

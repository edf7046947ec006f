<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';

  /** A button that has the focus is pressed again by each repeat of Enter. */
  function ignoreRepeat(event: KeyboardEvent): void {
    if (event.repeat && event.key === 'Enter') event.preventDefault();
  }
</script>

<CommandButton command="go" onkeydown={ignoreRepeat}><strong>GO</strong></CommandButton>

<style>
  strong {
    color: var(--go);
    font-weight: 700;
  }
</style>

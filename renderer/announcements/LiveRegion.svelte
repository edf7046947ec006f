<!-- @component Has a screen reader say each new `message`, even one that is the same again. -->
<script lang="ts">
  const { message }: { message: { readonly text: string } | undefined } = $props();
</script>

<div role="log" aria-live="polite" aria-label="Announcements">
  {#key message}<p>{message?.text}</p>{/key}
</div>

<style>
  div {
    position: fixed;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
</style>

<!-- @component An image that fills its parent without cropping. One that fails shows nothing. -->
<script lang="ts">
  const { url }: { url: string | undefined } = $props();
  let failed: string | undefined = $state();
</script>

{#if url && url !== failed}
  <img src={url} alt="" draggable="false" decoding="sync" onerror={() => (failed = url)} />
{/if}

<style>
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
</style>

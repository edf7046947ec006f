<script lang="ts">
  import File from '@lucide/svelte/icons/file';
  import FileX from '@lucide/svelte/icons/file-x';
  import { onMount } from 'svelte';
  import type { RecentFile } from '../../shared/ipc/welcome';
  import { useEditor } from '../editor/context';
  import WelcomeRow from './WelcomeRow.svelte';

  const editor = useEditor();
  let files: readonly RecentFile[] | undefined = $state.raw();

  async function list(): Promise<void> {
    const reply = await editor.request('listRecent', undefined);
    if (reply.ok) files = reply.value;
  }

  async function open({ path }: RecentFile): Promise<void> {
    const reply = await editor.request('openRecent', { path });
    if (!reply.ok) await list();
  }

  onMount(() => void list());
</script>

<svelte:window onfocus={list} />

{#if files?.length === 0}
  <p class="dim">Projects that you open or save will be listed here.</p>
{:else if files}
  <ul aria-label="Recent files">
    {#each files as file (file.path)}
      <WelcomeRow
        Icon={file.isMissing ? FileX : File}
        label={file.name}
        title={file.path}
        onclick={() => open(file)}
      >
        {#if file.isMissing}<span>Not found in</span>{/if}
        {file.folder}
      </WelcomeRow>
    {/each}
  </ul>
{/if}

<style>
  p {
    display: grid;
    place-content: center;
    height: calc(3 * var(--button-height));
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
  }
  span {
    color: var(--warning);
  }
</style>

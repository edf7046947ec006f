<!-- @component A pane whose size the workspace keeps. -->
<script lang="ts">
  import { Pane } from 'paneforge';
  import { untrack, type ComponentProps } from 'svelte';
  import { useEditor } from '../editor/context';
  import type { Workspace } from '../editor/Workspace.svelte';

  interface Props extends ComponentProps<typeof Pane> {
    name: keyof Workspace['paneSizes'];
    maxSize: number;
  }

  const { name, ...rest }: Props = $props();
  const { workspace } = useEditor();
  const size = $derived(Math.min(workspace.paneSizes[name], rest.maxSize));
  const defaultSize = untrack(() => size);
  let pane: ReturnType<typeof Pane> | undefined = $state();
  let shown = defaultSize;

  function onResize(resized: number): void {
    shown = resized;
    workspace.paneSizes = { ...workspace.paneSizes, [name]: resized };
  }

  $effect(() => {
    if (size !== shown) untrack(() => pane?.resize(size));
  });
</script>

<Pane bind:this={pane} {...rest} {defaultSize} {onResize} />

<script lang="ts">
  import { tick } from 'svelte';
  import type { MenuGroups } from '../../shared/ipc/editorCommands';
  import type { Asset } from '../../shared/model/asset';
  import ContextMenuArea from '../controls/ContextMenuArea.svelte';
  import { commandEntries } from '../controls/menuEntries';
  import { placeAfterKey } from '../controls/placeAfterKey';
  import { runCommand } from '../editor/commands';
  import { useEditor } from '../editor/context';
  import { focusRow, ROW_KEYS } from '../sidebar/rowKeys';
  import SidebarSection from '../sidebar/SidebarSection.svelte';
  import { drag } from '../timeline/gestures/drag';
  import { dropAsset } from '../timeline/gestures/dropAsset';
  import { hint } from '../timeline/hint';
  import type { Scene } from '../timeline/Scene.svelte';
  import AssetRow from './AssetRow.svelte';
  import Loading from './Loading.svelte';

  const MENU: MenuGroups = [
    ['placeAsset', 'relinkAsset', 'deleteAsset'],
    ['addAssets', 'chooseAssetFolder', 'collectAssets'],
    ['cancelLoading', 'loadAssetsAgain'],
  ];
  const KEYS = `${ROW_KEYS} Enter Delete Backspace`;

  const { scene }: { scene: Scene | undefined } = $props();
  const editor = useEditor();
  const { assets } = editor;
  const all = $derived(editor.index.project.assets);
  const tabStop = $derived(all.find(({ id }) => id === assets.chosen) ?? all[0]);
  let section: HTMLElement;

  function press(event: MouseEvent, asset: Asset): void {
    // The keys stay with the timeline, or a Delete meant for a clip could take the asset.
    event.preventDefault();
    assets.chosen = asset.id;
    if (event.button !== 0 || !scene || isInTrouble(asset)) return;
    drag(scene, event, dropAsset(scene, asset));
  }

  function isInTrouble({ id }: Asset): boolean {
    return 'cause' in assets.stateOf(id);
  }

  function click({ target, detail }: MouseEvent): void {
    if (detail === 1 && (target as Element).closest('[data-relink]'))
      runCommand(editor, 'relinkAsset');
  }

  function use(asset: Asset): void {
    assets.chosen = asset.id;
    runCommand(editor, isInTrouble(asset) ? 'relinkAsset' : 'placeAsset');
  }

  async function onKeyDown(event: KeyboardEvent, place: number): Promise<void> {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || !KEYS.split(' ').includes(key)) return;
    event.preventDefault();
    const next = placeAfterKey(key, place, all.length);
    if (next !== undefined) return focusRow(section, next);
    if (event.repeat) return;
    if (key === 'Enter') return use(all[place]!);
    assets.chosen = all[place]!.id;
    runCommand(editor, 'deleteAsset');
    await editor.pendingEdit;
    await tick();
    if (!editor.workspace.dialog) focusRow(section, Math.min(place, all.length - 1));
  }
</script>

<div
  bind:this={section}
  {@attach hint(editor, 'Drag a sound or an image onto the timeline · Right-click for more')}
>
  <ContextMenuArea entries={() => commandEntries(editor, MENU)}>
    <SidebarSection
      title="Assets"
      add="addAssets"
      emptyText={all.length === 0 ? 'Sounds and images. Drop files here, or click +.' : undefined}
    >
      {#each all as asset, place (asset.id)}
        <AssetRow
          {asset}
          aria-current={asset.id === assets.chosen}
          tabindex={asset === tabStop ? 0 : -1}
          data-keys={KEYS}
          onfocus={() => (assets.chosen = asset.id)}
          onmousedown={(event) => press(event, asset)}
          onclick={click}
          ondblclick={() => isInTrouble(asset) || use(asset)}
          onkeydown={(event) => onKeyDown(event, place)}
        />
      {/each}
    </SidebarSection>
    <Loading />
  </ContextMenuArea>
</div>

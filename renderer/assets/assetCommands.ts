import { usersOfAsset } from '../../shared/assets/usage';
import type { Behaviours } from '../editor/commands/Behaviour';
import type { Editor } from '../editor/Editor.svelte';

export const assetCommands = {
  addAssets: {
    async run(editor) {
      const reply = await editor.request('chooseAssetFiles', undefined);
      if (reply.ok) await editor.assets.addFiles(reply.value);
    },
  },
  relinkAsset: {
    enabled: hasChosen,
    run: (editor) =>
      editor.request('relinkAsset', {
        asset: editor.assets.chosen!,
        selection: editor.selection.snapshot,
      }),
  },
  deleteAsset: {
    enabled: hasChosen,
    async run(editor) {
      const asset = editor.assets.chosen!;
      if (usersOfAsset(editor.index, asset).length > 0) editor.workspace.dialog = 'deleteAsset';
      else await editor.execute({ type: 'deleteAsset', asset });
    },
  },
  chooseAssetFolder: {
    run: (editor) => editor.request('chooseAssetFolder', { selection: editor.selection.snapshot }),
  },
  collectAssets: {
    enabled: ({ index }) => index.project.assets.length > 0,
    run: (editor) => editor.request('collectAssets', { selection: editor.selection.snapshot }),
  },
  cancelLoading: {
    enabled: ({ assets }) => assets.totals() !== undefined,
    run: ({ assets }) => assets.cancel(),
  },
  loadAssetsAgain: {
    enabled: ({ assets }) => assets.having('cancelled', 'undecodable').length > 0,
    run: ({ assets }) => assets.loadAgain(),
  },
} satisfies Behaviours;

function hasChosen({ index, assets }: Editor): boolean {
  return index.project.assets.some(({ id }) => id === assets.chosen);
}

import { assetKindOf } from '../../../shared/assets/assetTypes';
import type { Command } from '../../../shared/document/commands';
import { nameOfAsset, type AssetId } from '../../../shared/model/asset';
import type { Editor } from '../../editor/Editor.svelte';
import type { Property, Source } from '../Sheet';
import { withField } from '../withField';

/** A choice among the project's images, and the button that brings in a file. */
export function imageProperties<Picture extends { image?: AssetId }>(
  { index }: Source,
  picture: Picture,
  replace: (changed: Picture) => Command,
): Property[] {
  const change = (id: AssetId | undefined): Command => replace(withField(picture, 'image', id));
  const images = index.project.assets.filter(
    ({ id, path }) => id === picture.image || assetKindOf(path) === 'image',
  );
  return [
    {
      control: 'choice',
      label: 'Image',
      value: picture.image ?? '',
      options: [
        { value: '', label: 'No image' },
        ...images.map((asset) => ({ value: asset.id, label: nameOfAsset(asset) })),
      ],
      command: (id) => change(id || undefined),
    },
    { control: 'request', label: 'Image from a file…', press: (editor) => addFile(editor, change) },
  ];
}

async function addFile(editor: Editor, change: (id: AssetId) => Command): Promise<void> {
  const reply = await editor.request('chooseAssetFiles', undefined);
  if (!reply.ok || reply.value.length === 0) return;
  const image = reply.value.find((path) => assetKindOf(path) === 'image');
  if (image) await editor.assets.addFiles([image], ([id]) => change(id!));
  else
    editor.notices.show({ level: 'error', message: 'Choose a PNG, JPEG, GIF, WebP or SVG image.' });
}

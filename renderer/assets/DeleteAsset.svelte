<script lang="ts">
  import { usersOfAsset } from '../../shared/assets/usage';
  import { counted } from '../../shared/wording/counted';
  import { nameOfAsset } from '../../shared/model/asset';
  import { titleOf } from '../../shared/model/sequence';
  import CommandDialog from '../dialogs/CommandDialog.svelte';
  import { useEditor } from '../editor/context';

  const { index, assets } = useEditor();
  const asset = index.project.assets.find(({ id }) => id === assets.chosen)!;
  const users = usersOfAsset(index, asset.id);
  const noun = users.some((user) => 'asset' in user) ? 'clip' : 'cue';
  const outcome =
    noun === 'clip' ? 'its clips will be deleted too' : 'these cues will no longer show it';
  const lines = index.project.sequences.flatMap((sequence) => {
    const own = usersOfAsset(index, asset.id, [sequence]);
    return own.length > 0 ? `${counted(own.length, noun)} in ${titleOf(sequence)}` : [];
  });
</script>

<CommandDialog
  title="Delete “{nameOfAsset(asset)}”?"
  description="It is in use, and {outcome}. The file stays on disk."
  verb="Delete"
  command={() => ({ type: 'deleteAsset', asset: asset.id })}
>
  <ul>
    {#each lines as line, place (place)}<li>{line}</li>{/each}
  </ul>
</CommandDialog>

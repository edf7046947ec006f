<script lang="ts">
  import type { Command } from '../../shared/document/commands';
  import { countOfItems } from '../../shared/model/item';
  import { extentOf } from '../../shared/timeline/span';
  import { useEditor } from '../editor/context';
  import CommandDialog from './CommandDialog.svelte';
  import DialogField from './DialogField.svelte';
  import { Scaling } from './Scaling.svelte';

  const { selection, times } = useEditor();
  const { from, to } = extentOf(selection.items);
  const scaling = new Scaling(times, to - from);
  const description =
    `Stretches or squeezes the selected ${countOfItems(selection.items)}, now ` +
    `${times.format(to - from, 'length')} long. The start stays at ${times.format(from)}.`;

  function command(): Command | undefined {
    const { factor } = scaling;
    return factor === undefined ? undefined : { type: 'scaleItems', items: selection.keys, factor };
  }
</script>

<CommandDialog title="Scale Timing" {description} verb="Scale" {command}>
  {#snippet children(showsProblem)}
    <DialogField
      label="Percent"
      bind:text={scaling.percent}
      problem={scaling.problemWith('percent')}
      {showsProblem}
    />
    <DialogField
      label="New length"
      bind:text={scaling.length}
      problem={scaling.problemWith('length')}
      {showsProblem}
    />
  {/snippet}
</CommandDialog>

<!-- @component A key, note or clip in the columns of `CueCells`. It cannot stand by. -->
<script lang="ts">
  import type { Item } from '../../shared/model/item';
  import { trackKinds } from '../../shared/model/track';
  import { useEditor } from '../editor/context';
  import { itemDetail, itemName } from './itemText';

  const { item }: { item: Item } = $props();
  const editor = useEditor();
</script>

<span role="gridcell"></span>
<span role="gridcell" class="figures">{editor.times.format(item.time)}</span>
<span role="gridcell" class="one-line">{itemName(editor.index, item)}</span>
<span role="gridcell" class="track one-line dim">{editor.index.track(item.track)?.name}</span>
<span role="gridcell" class="figures dim">
  {item.duration > 0 ? editor.times.format(item.duration, 'length') : ''}
</span>
<span role="gridcell" class="one-line dim">{trackKinds[item.kind].noun} · {itemDetail(item)}</span>

import type { SoundLengths } from '../../shared/document/commands/timing';
import { nameOfAsset, type AssetId } from '../../shared/model/asset';
import type { Item } from '../../shared/model/item';
import type { Waveform } from '../sound/waveform/Waveform';
import type { Editor } from './Editor.svelte';

/** An asset as its clips show it. */
export interface ShownSound {
  readonly name: string;
  readonly waveform?: Waveform;
  /** Why there is no waveform. */
  readonly note?: string;
  readonly isBroken?: boolean;
}

type Sounds = Pick<Editor, 'index' | 'assets'>;

const NOTES = {
  loading: 'Loading…',
  cancelled: 'Not loaded',
  missing: 'Missing',
  undecodable: 'Cannot be decoded',
} as const;

export function shownSound({ index, assets }: Sounds, id: AssetId): ShownSound {
  const asset = index.project.assets.find((one) => one.id === id);
  const name = asset ? nameOfAsset(asset) : id;
  const state = assets.stateOf(id);
  if (state.status !== 'ready')
    return { name, note: NOTES[state.status], isBroken: 'cause' in state };
  const { waveform } = state;
  return waveform ? { name, waveform } : { name, note: 'Not a sound', isBroken: true };
}

/** The lengths of the files that the items play, as far as those are known. */
export function soundLengths(editor: Sounds, items: readonly Item[]): SoundLengths {
  const assets = new Set(items.flatMap((item) => (item.kind === 'audio' ? [item.asset] : [])));
  return Object.fromEntries(
    [...assets].flatMap((id) => {
      const { waveform } = shownSound(editor, id);
      return waveform ? [[id, waveform.duration]] : [];
    }),
  );
}

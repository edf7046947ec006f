import type { Command } from '../../shared/document/commands';
import { Refusal } from '../../shared/model/Refusal';
import {
  TRACK_HEIGHTS,
  type Track,
  type TrackKind,
  type TrackSettings,
} from '../../shared/model/track';
import { curveTracks } from '../editor/trackType';
import { curveProperties } from './curveProperties';
import { noteTrackProperties } from './noteTrackProperties';
import { gainProperty } from './gainProperty';
import { shared, type Property, type Sheet, type Source } from './Sheet';
import { targetList } from './targets/targetList';

type Switch<K extends TrackKind> = readonly [
  setting: keyof TrackSettings<K>,
  label: string,
  explanation: string,
];

const SWITCHES: readonly Switch<TrackKind>[] = [
  ['muted', 'Mute', 'Plays nothing from this track.'],
  ['solo', 'Solo', 'While any track is solo, only those play.'],
  ['locked', 'Lock', 'Keeps its items from being edited.'],
];

const KIND_SWITCHES: { [K in TrackKind]: readonly Switch<K>[] } = {
  cues: [
    ['exclusive', 'Exclusive', 'Refuses a second cue at the same time.'],
    ['chase', 'Chase', 'A seek resends the latest cue before it.'],
  ],
  curve: [],
  audio: [],
  notes: [['synth', 'Built-in synth', 'Sounds the notes on this computer.']],
};

export function trackSheet(source: Source, tracks: readonly Track[]): Sheet {
  const keys = tracks.map((track) => track.key);
  const change = (changes: Partial<TrackSettings>): Command => ({
    type: 'changeTracks',
    tracks: keys,
    changes,
  });
  const kind = shared(tracks, (track) => track.kind);
  const switches = [...SWITCHES, ...(kind ? KIND_SWITCHES[kind] : [])];
  const locked = lockedText(tracks);
  const canClear = !locked && keys.some((key) => source.index.itemsOn(key).size > 0);
  return {
    subject: `tracks ${keys.join()}`,
    title: tracks.length === 1 ? 'track' : `${tracks.length} tracks`,
    note: locked && `${locked} Unlock it to clear or delete it.`,
    properties: [
      {
        control: 'name',
        label: 'Name',
        value: shared(tracks, (track) => track.name),
        command: (name) => change({ name }),
      },
      {
        control: 'colour',
        label: 'Colour',
        value: shared(tracks, (track) => track.colour.toLowerCase()),
        command: (colour) => change({ colour }),
      },
      {
        control: 'figures',
        label: 'Height',
        value: shared(tracks, (track) => String(track.height ?? '')),
        placeholder: 'Standard',
        command: (text) => change({ height: readHeight(text) }),
      },
      ...(kind === 'curve' ? curveProperties(source, curveTracks(tracks), change) : []),
      ...(tracks.every((track) => track.kind === 'notes')
        ? noteTrackProperties(source, tracks, change)
        : []),
      ...(kind === 'audio'
        ? [gainProperty(shared(tracks, gainOf), (gain) => change({ gain }))]
        : []),
      ...switches.map(([setting, label, explanation]): Property => ({
        control: 'switch',
        label,
        explanation,
        value: shared(tracks, (track) => Reflect.get(track, setting) === true),
        command: (isOn) => change({ [setting]: isOn }),
      })),
    ],
    lists: tracks.length === 1 ? curveTracks(tracks).map((one) => targetList(source, one)) : [],
    buttons: [
      { label: 'Clear', command: canClear ? { type: 'clearTracks', tracks: keys } : undefined },
      { label: 'Delete', command: locked ? undefined : { type: 'deleteTracks', tracks: keys } },
    ],
  };
}

/** Names the first locked track, if there is one. */
export function lockedText(tracks: readonly Track[]): string | undefined {
  const locked = tracks.find((track) => track.locked);
  return locked && `The track “${locked.name}” is locked.`;
}

function gainOf(track: Track): number | undefined {
  return track.kind === 'audio' ? track.gain : undefined;
}

function readHeight(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const { least, most } = TRACK_HEIGHTS;
  const height = Number(text.replace(/px\s*$/, ''));
  if (Number.isInteger(height) && height >= least && height <= most) return height;
  throw new Refusal(`Type a whole number of pixels from ${least} to ${most}, or leave it empty.`);
}

// Standard MIDI Files of formats 0, 1 and 2, bare or in RMID, with karaoke.
import { resourcesSchema } from '../../model/resources';
import type { Reading } from '../assembleProject';
import { nameAfterFile } from '../nameAfterFile';
import { sequenceUntil } from '../noteStreams/sequenceUntil';
import type { SourceFile } from '../SourceFile';
import { channelTracks } from './channelTracks';
import { midiChunks } from './midiChunks';
import { midiParts } from './midiParts';
import { midiTexts } from './midiTexts';
import { timeBaseOf, timedTracks } from './midiTiming';
import { MidiWarnings } from './MidiWarnings';
import { textCues } from './textCues';

export function readMidi(file: SourceFile): Reading {
  const warnings = new MidiWarnings(file.name);
  const midi = midiChunks(file.bytes, warnings);
  const timed = timedTracks(midi, warnings);
  const { texts, encoding } = midiTexts(timed, file.options.encoding, warnings);
  const parts = midiParts(timed, texts);
  const tracks = [...textCues(timed, texts, warnings), ...channelTracks(parts, warnings)];
  if (tracks.length === 0) warnings.add(0, 'the file holds no notes, controllers or markers');

  const end = timed.reduce((latest, one) => Math.max(latest, one.timeOf(one.lastTick)), 0);
  const name = nameAfterFile(file.name);
  const outputs = [...new Set(parts.map(({ output }) => output))].map((id, at) => ({
    id,
    name: at === 0 ? 'MIDI' : `MIDI ${at + 1}`,
    protocol: 'midi',
  }));
  return {
    sequences: [sequenceUntil(end, tracks, { name, timeBase: timeBaseOf(midi, warnings) })],
    resources: resourcesSchema.parse({ outputs }),
    findings: encoding ? { options: { encoding } } : {},
    warnings: warnings.messages,
  };
}

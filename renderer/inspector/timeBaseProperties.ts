import type { Command } from '../../shared/document/commands';
import { Refusal } from '../../shared/model/Refusal';
import type { SequenceSettings } from '../../shared/model/sequence';
import { frameOfTimecode, timecodeOfFrame, type FrameRate } from '../../shared/timeline/timecode';
import { offeredRates, rateText } from '../editor/frameRates';
import type { Property } from './Sheet';

type TimeBase = SequenceSettings['timeBase'];

export function timeBaseProperties(
  timeBase: TimeBase,
  changeTo: (timeBase: TimeBase) => Command,
): Property[] {
  const { frameRate, startTimecode, tempo, beatsPerBar } = timeBase;
  const change = (changes: Partial<TimeBase>): Command => changeTo({ ...timeBase, ...changes });
  const rates = offeredRates(frameRate);
  return [
    {
      control: 'choice',
      label: 'Frame rate',
      value: String(frameRate),
      options: rates.map((rate) => ({ value: String(rate), label: rateText(rate) })),
      command: (chosen) => {
        const rate = rates.find((offered) => String(offered) === chosen) ?? frameRate;
        return change(timeBaseOf(rate, startTimecode, 'Change the start timecode first.'));
      },
    },
    {
      control: 'figures',
      label: 'Starts at',
      value: startTimecode,
      command: (text) =>
        change(timeBaseOf(frameRate, text.trim() || '00:00:00:00', 'Try 01:00:00:00.')),
    },
    {
      control: 'figures',
      label: 'Tempo',
      value: `${tempo} bpm`,
      explanation: 'Moves the grid, not the items.',
      command: (text) => change({ tempo: readTempo(text) }),
    },
    {
      control: 'figures',
      label: 'Beats a bar',
      value: String(beatsPerBar),
      command: (text) => change({ beatsPerBar: readBeats(text) }),
    },
  ];
}

function readTempo(text: string): number {
  const tempo = Number(text.replace(/bpm\s*$/i, '').replace(',', '.'));
  if (tempo >= 1 && tempo <= 1000) return tempo;
  throw new Refusal('Type a number of beats a minute from 1 to 1000.');
}

function readBeats(text: string): number {
  const beats = Number(text);
  if (Number.isInteger(beats) && beats >= 1 && beats <= 64) return beats;
  throw new Refusal('Type a whole number from 1 to 64.');
}

function timeBaseOf(frameRate: FrameRate, timecode: string, advice: string): Partial<TimeBase> {
  const frame = frameOfTimecode(timecode, frameRate);
  if (frame !== undefined) return { frameRate, startTimecode: timecodeOfFrame(frame, frameRate) };
  throw new Refusal(`“${timecode}” is not a timecode at ${rateText(frameRate)}. ${advice}`);
}

import type { Command } from '../../shared/document/commands';
import { GAINS } from '../../shared/model/clip';
import { Refusal } from '../../shared/model/Refusal';
import { gainText } from '../editor/gainText';
import { attempt } from '../controls/attempt';
import { readNumber } from '../controls/readNumber';
import type { Property } from './Sheet';

/** The gain of clips, or of audio tracks. */
export function gainProperty(gain: number | undefined, set: (gain: number) => Command): Property {
  return {
    control: 'figures',
    label: 'Gain',
    value: gain === undefined ? undefined : gainText(gain),
    command: (text) => set(readGain(text)),
  };
}

function readGain(text: string): number {
  const { least, most } = GAINS;
  const digits = text.replace(/db\s*$/i, '').replace('−', '-');
  const gain = attempt(() => readNumber(digits.trim() || '0')).value;
  if (gain !== undefined && gain >= least && gain <= most) return gain;
  throw new Refusal(`Type a gain in decibels, from ${least} to ${most}.`);
}

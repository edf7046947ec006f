import type { Command } from '../../shared/document/commands';
import type { Note } from '../../shared/model/item';
import { Refusal } from '../../shared/model/Refusal';
import { isPitch, shiftVelocities, transpose, VELOCITIES } from '../editor/noteEdits';
import { parsePitch, pitchName } from '../editor/pitchText';
import { keysOf, placementProperties } from './placementProperties';
import { shared, type Property, type Source } from './Sheet';

/** An amount by which each note changes from what it is. */
const SIGNED = /^[+-]\d+$/;

export function noteProperties(source: Source, notes: readonly Note[]): Property[] {
  return [
    {
      control: 'figures',
      label: 'Pitch',
      value: shared(notes, ({ pitch }) => pitchName(pitch)),
      command: (text) => pitchCommand(notes, text.trim()),
    },
    {
      control: 'figures',
      label: 'Velocity',
      value: shared(notes, ({ velocity }) => velocity)?.toString(),
      command: (text) => velocityCommand(notes, text.trim()),
    },
    ...placementProperties(source, notes),
  ];
}

function pitchCommand(notes: readonly Note[], text: string): Command {
  if (SIGNED.test(text)) return transpose(notes, Number(text));
  const pitch = parsePitch(text);
  if (pitch === undefined || !isPitch(pitch)) {
    throw new Refusal('Type a pitch from 0 to 127 or from C-1 to G9, or semitones such as +7.');
  }
  return { type: 'changeItems', items: keysOf(notes), changes: { pitch } };
}

function velocityCommand(notes: readonly Note[], text: string): Command {
  if (SIGNED.test(text)) return shiftVelocities(notes, Number(text));
  const velocity = Number(text);
  if (!/^\d+$/.test(text) || velocity < VELOCITIES.softest || velocity > VELOCITIES.loudest) {
    throw new Refusal('Type a whole number from 1 to 127, or a change such as +10.');
  }
  return { type: 'changeItems', items: keysOf(notes), changes: { velocity } };
}

import { dequal } from 'dequal/lite';
import { z } from 'zod';
import { checked } from '../../model/problems';
import { sequenceSettingsSchema, type SequenceSettings } from '../../model/sequence';
import { defineCommand, fields } from './defineCommand';

const CHANGE_LABELS: Readonly<Record<string, string>> = {
  name: 'Rename sequence',
  duration: 'Change duration',
  loops: 'Change loops',
  timeBase: 'Change time base',
  loopRange: 'Change loop range',
  endEvents: 'Change end events',
};

export const changeSequence = defineCommand(
  { sequence: z.string(), changes: fields<Omit<SequenceSettings, 'id'>>() },
  (edit, { changes, ...input }) => {
    const sequence = edit.sequence(input.sequence);
    const merged = { ...sequence, tracks: undefined, ...changes, id: sequence.id };
    const settings = checked(sequenceSettingsSchema, merged, 'sequence');
    const draft: Record<string, unknown> = edit.draftOf(sequence);
    const names = Object.keys(changes).filter((name) => Object.hasOwn(CHANGE_LABELS, name));
    for (const name of names as (keyof SequenceSettings)[]) {
      if (settings[name] === undefined) delete draft[name];
      else if (!dequal(settings[name], sequence[name])) draft[name] = settings[name];
    }
    return (names.length === 1 && CHANGE_LABELS[names.join()]) || 'Change sequence';
  },
);

import { dequal } from 'dequal/lite';
import { z } from 'zod';
import { outputSchema, type Output, type OutputId } from '../../model/output';
import { checked } from '../../model/problems';
import { Refusal } from '../../model/Refusal';
import type { Edit } from '../Edit';
import { defineCommand, fields } from './defineCommand';

export const addOutput = defineCommand({ output: outputSchema }, (edit, { output }) => {
  if (edit.before.project.outputs.some(({ id }) => id === output.id)) {
    throw new Refusal(`There is already an output with the id “${output.id}”.`);
  }
  edit.draft.outputs.push(output);
  return 'Add output';
});

/** An output keeps its id and its protocol, on which whatever sends to it relies. */
export const changeOutput = defineCommand(
  { output: z.string(), changes: fields<Output>() },
  (edit, { output: id, changes }) => {
    const place = placeOf(edit, id);
    const old = edit.before.project.outputs[place]!;
    const merged = { ...old, ...changes, id, protocol: old.protocol };
    const changed = outputSchema.parse(checked(outputSchema, merged, 'output'));
    if (!dequal(changed, old)) edit.draft.outputs[place] = changed;
    return Object.keys(changes).join() === 'name' ? 'Rename output' : 'Change output';
  },
);

/** Whatever sent to it stays as it is, and is silent until it is given another output. */
export const deleteOutput = defineCommand({ output: z.string() }, (edit, { output }) => {
  edit.draft.outputs.splice(placeOf(edit, output), 1);
  return 'Delete output';
});

function placeOf(edit: Edit, id: OutputId): number {
  const place = edit.before.project.outputs.findIndex((output) => output.id === id);
  if (place < 0) throw new Refusal('That output is no longer in the project.');
  return place;
}

import { messageOf, Refusal } from '../shared/model/Refusal';

/** A message for the user. Anything but a refusal is a fault of ours, so its stack is logged too. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return `Something went wrong: ${messageOf(error)}`;
}

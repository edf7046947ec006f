import { Refusal } from '../../shared/model/Refusal';

/** What was made of something typed: a value, or the reason why there is none. */
export type Attempt<T> =
  | { readonly value: T; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string };

/** Turns a `Refusal` into a problem to show beside a field. */
export function attempt<T>(read: () => T): Attempt<T> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.message };
    throw error;
  }
}

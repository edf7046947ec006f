import { enablePatches, Immer } from 'immer';

enablePatches();

/** Freezing would walk every item of a bulk edit; the model's types are read-only instead. */
export const immer = new Immer({ autoFreeze: false });

import type { Behaviours } from './Behaviour';

export const sequences = {} satisfies Behaviours;

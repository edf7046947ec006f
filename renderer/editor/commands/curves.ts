import type { Behaviours } from './Behaviour';

export const curves = {} satisfies Behaviours;

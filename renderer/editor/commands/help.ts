import type { Behaviours } from './Behaviour';

export const help = {
  about: { run: ({ workspace }) => (workspace.dialog = 'about') },
} satisfies Behaviours;

import { z } from 'zod';

const pixels = z.int().min(-1_000_000).max(1_000_000);
const percentage = z.number().min(0).max(100);

/** Of the window's frame while it is neither maximised nor full screen. */
const windowPlaceSchema = z.object({
  x: pixels,
  y: pixels,
  width: pixels.positive(),
  height: pixels.positive(),
  maximised: z.boolean(),
});

export const DEFAULT_PANE_SIZES = { sidebar: 13.5, inspector: 19, panels: 28, stage: 32 };

/** The part that the editor's page sets. */
export const workspacePreferencesSchema = z.object({
  paneSizes: z
    .object({ sidebar: percentage, inspector: percentage, panels: percentage, stage: percentage })
    .catch(DEFAULT_PANE_SIZES),
  panel: z.enum(['cueList', 'monitor', 'history', 'outputs', 'progress', 'map']).catch('cueList'),
  timeDisplay: z.enum(['seconds', 'timecode', 'bars']).catch('seconds'),
  followsPlayhead: z.boolean().catch(true),
  snaps: z.boolean().catch(true),
  /** Microseconds, or the name of a grid. */
  snapStep: z.union([z.int().positive(), z.string().max(20)]).catch('auto'),
  /** What was last chosen in the command palette, newest first. */
  recentCommands: z.array(z.string().max(100)).max(20).readonly().catch([]),
});

export type WorkspacePreferences = z.output<typeof workspacePreferencesSchema>;

export const themeChoiceSchema = z.enum(['system', 'light', 'dark']);

export type ThemeChoice = z.output<typeof themeChoiceSchema>;

/** What is remembered from launch to launch. Whatever cannot be made out takes its default. */
export const preferencesSchema = z.object({
  theme: themeChoiceSchema.catch('system'),
  editorWindow: windowPlaceSchema.optional().catch(undefined),
  stageWindow: windowPlaceSchema.optional().catch(undefined),
  workspace: workspacePreferencesSchema.catch(() => workspacePreferencesSchema.parse({})),
});

export type Preferences = z.output<typeof preferencesSchema>;

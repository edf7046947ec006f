import { z } from 'zod';
import { SECOND } from '../timeline/time';
import { referenceFields } from './actions';
import { hexColour, id, time } from './fields';
import { curveTargetSchema } from './output';

const range = { min: z.number().optional(), max: z.number().optional() };

const parameterSchema = z
  .discriminatedUnion('type', [
    z.strictObject({ type: z.literal('number'), ...range }),
    z.strictObject({ type: z.literal('angle'), ...range }).describe('In degrees.'),
    z.strictObject({ type: z.literal('colour') }),
    z.strictObject({ type: z.literal('choice'), options: z.array(z.string().min(1)).min(1) }),
  ])
  .refine((given) => !isNumeric(given) || (given.min ?? -Infinity) < (given.max ?? Infinity), {
    path: ['max'],
    error: 'must be more than min',
  });

export const WAVE_SHAPES = ['sine', 'triangle', 'saw', 'square'] as const;

const waveSchema = z.strictObject({
  shape: z.enum(WAVE_SHAPES).default('sine'),
  period: time.refine((length) => length > 0, 'must be more than 0').default(SECOND),
  magnitude: z.number().default(0.5).describe('How far it swings, as a share of the range.'),
  phase: time.default(0).describe('Seconds into its period at which the wave starts.'),
  offset: z.number().default(0.5).describe('What it swings around, as a share of the range.'),
  mode: z
    .enum(['absolute', 'relative'])
    .default('absolute')
    .describe('An absolute wave replaces the keys; a relative one is added to them.'),
});

export const curveTrackFields = {
  parameter: parameterSchema.default({ type: 'number' }),
  wave: waveSchema.optional().describe('For a number or an angle.'),
  targets: z.array(curveTargetSchema).optional().describe('Where the values are sent.'),
};

const share = z.number().min(0).max(1);

const easeSchema = z.union(
  [z.enum(['cut', 'linear', 'ease']), z.tuple([share, z.number(), share, z.number()])],
  { error: 'must be "cut", "linear", "ease" or [x1, y1, x2, y2] with x1 and x2 from 0 to 1' },
);

export const keySchema = z.strictObject({
  id: id.optional().describe('Unique among the items of a sequence.'),
  time: time.describe('Seconds from the start of the sequence.'),
  value: z.union([z.number(), z.string()], { error: 'must be a number, a colour or an option' }),
  ease: easeSchema.default('linear').describe('How the curve arrives at this key.'),
  useCurrent: z
    .boolean()
    .optional()
    .describe('Takes the value that the parameter had when playback started, if it had one.'),
  follow: z
    .strictObject(referenceFields)
    .optional()
    .describe('Takes its value from the same parameter in another sequence, as that runs.'),
});

export type Parameter = z.output<typeof parameterSchema>;
export type Wave = z.output<typeof waveSchema>;
export type Ease = z.output<typeof easeSchema>;

/** A number, degrees, a `#rrggbb` colour, or one of a choice's options. */
export type Value = z.output<typeof keySchema>['value'];

export function isNumeric<P extends { type: string }>(
  parameter: P,
): parameter is Extract<P, { type: 'number' | 'angle' }> {
  return parameter.type === 'number' || parameter.type === 'angle';
}

/** Why the value does not suit the parameter, worded to follow "value". A range only clamps. */
export function valueProblem(value: Value, parameter: Parameter): string | undefined {
  if (isNumeric(parameter)) {
    if (typeof value === 'number') return undefined;
    return 'must be a number, unless the track’s parameter is a colour or a choice';
  }
  if (parameter.type === 'colour')
    return hexColour.safeParse(String(value)).error?.issues[0]?.message;
  if (parameter.options.some((option) => option === value)) return undefined;
  return `must be one of ${parameter.options.map((option) => JSON.stringify(option)).join(', ')}`;
}

/** What a wave's shares are shares of: the range, or where that is open 1, or a full turn. */
export function rangeOf(parameter: Parameter): { min: number; max: number } {
  const size = parameter.type === 'angle' ? 360 : 1;
  const { min, max } = isNumeric(parameter) ? parameter : {};
  const lowest = min ?? (max === undefined || max > 0 ? 0 : max - size);
  return { min: lowest, max: max ?? lowest + size };
}

/** The value of a parameter's first key, before anything is said of it. */
export function restingValue(parameter: Parameter): Value {
  if (isNumeric(parameter))
    return Math.min(Math.max(0, rangeOf(parameter).min), rangeOf(parameter).max);
  return parameter.type === 'colour' ? '#ffffff' : parameter.options[0]!;
}

/** The part of a track's name before its last colon: `par1` of `par1:intensity`. */
export function deviceOf(trackName: string): string | undefined {
  return /^(.+):/.exec(trackName)?.[1];
}

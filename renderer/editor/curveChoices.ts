import type { Ease, Parameter } from '../../shared/model/curve';

/** The types of curve on offer, each ready to be keyed. */
export const READY_CURVES = {
  number: { label: 'Number', name: 'device:level', parameter: { type: 'number', min: 0, max: 1 } },
  angle: { label: 'Angle', name: 'device:pan', parameter: { type: 'angle', min: 0, max: 360 } },
  colour: { label: 'Colour', name: 'device:colour', parameter: { type: 'colour' } },
  choice: {
    label: 'Choice',
    name: 'device:mode',
    parameter: { type: 'choice', options: ['off', 'on'] },
  },
} satisfies Record<Parameter['type'], { label: string; name: string; parameter: Parameter }>;

export const CURVE_TYPES = Object.keys(READY_CURVES) as Parameter['type'][];

export const EASE_LABELS = {
  cut: 'Cut',
  linear: 'Linear',
  ease: 'Ease',
  bezier: 'Bézier',
} as const;

export type EaseName = keyof typeof EASE_LABELS;

export const EASE_NAMES = Object.keys(EASE_LABELS) as EaseName[];

export function nameOfEase(ease: Ease): EaseName {
  return typeof ease === 'string' ? ease : 'bezier';
}

/** A key that is a Bézier already keeps its handles. */
export function chosenEase(name: EaseName, old: Ease): Ease {
  if (name !== 'bezier') return name;
  return typeof old === 'string' ? [0.42, 0, 0.58, 1] : old;
}

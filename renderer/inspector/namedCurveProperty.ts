import type { Command } from '../../shared/document/commands';
import type { Property, Source } from './Sheet';

/** A choice among the sequence's curves of one type, by name. */
export function namedCurveProperty(
  { sequence }: Source,
  label: string,
  type: 'number' | 'colour',
  name: string | undefined,
  change: (name: string | undefined) => Command,
): Property {
  const names = sequence.tracks.flatMap((track) =>
    track.kind === 'curve' && track.parameter.type === type && track.name ? track.name : [],
  );
  const absent = name && !names.includes(name) ? [name] : [];
  return {
    control: 'choice',
    label,
    value: name ?? '',
    options: [
      { value: '', label: 'No curve' },
      ...[...new Set([...absent, ...names])].map((value) => ({ value, label: value })),
    ],
    problem: absent.length > 0 ? `This sequence has no ${type} curve of that name.` : undefined,
    command: (chosen) => change(chosen || undefined),
  };
}

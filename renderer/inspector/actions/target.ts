// Choosing and naming where a jump, a menu or a question leads.
import type { Command } from '../../../shared/document/commands';
import type { Target } from '../../../shared/model/flow';
import type { Cue } from '../../../shared/model/item';
import { titleOf, type Sequence, type SequenceId } from '../../../shared/model/sequence';
import type { Option } from '../../controls/Option';
import { findItems } from '../../cueList/findItems';
import type { Property, Source } from '../Sheet';

/** With more cues than this, the choice comes with a search. */
const MOST_OFFERED = 50;

/** `none` is offered first, for where there need be no target. Its value is ''. */
export function sequenceProperty(
  { index }: Source,
  label: string,
  value: SequenceId,
  command: (id: SequenceId) => Command,
  none?: string,
): Property {
  const isMissing = value !== '' && !index.sequence(value);
  const options: Option[] = [
    ...(none ? [{ value: '', label: none }] : []),
    ...(isMissing ? [{ value, label: 'Missing sequence', disabled: true }] : []),
    ...index.project.sequences.map((one) => ({ value: one.id, label: titleOf(one) })),
  ];
  const problem = isMissing ? 'That sequence is not in the project. Choose another.' : undefined;
  return { control: 'choice', label, value, options, problem, command };
}

/** The start of a sequence. The one in hand goes unnamed, so a copy of it keeps to itself. */
export function startOf(source: Source, sequence: SequenceId): Target {
  return sequence === source.sequence.id ? {} : { sequence };
}

/** There is none to choose in a sequence that is missing. */
export function targetCueProperties(
  source: Source,
  label: string,
  target: Target,
  change: (target: Target) => Command,
): Property[] {
  const { index, times } = source;
  const { sequence, cue, isCueMissing } = resolve(source, target);
  if (!sequence) return [];
  const optionOf = (one: Cue): Option => ({
    value: one.id,
    label: `${one.label || 'No label'} · ${times.format(one.time, 'length')}`,
  });
  const search = (text: string): Option[] => {
    const rows = findItems(index, sequence, 'cues', text);
    const found = rows.slice(0, MOST_OFFERED);
    const more = (rows.count - found.length).toLocaleString('en');
    return [
      { value: '', label: 'The start' },
      ...(isCueMissing ? [{ value: target.cue!, label: 'Missing cue', disabled: true }] : []),
      ...(cue && !found.some(({ key }) => key === cue.key) ? [cue, ...found] : found).map(optionOf),
      ...(rows.count > found.length
        ? [{ value: '\0', label: `${more} more: search for them`, disabled: true }]
        : []),
    ];
  };
  const start = startOf(source, sequence.id);
  return [
    {
      control: 'choice',
      label,
      value: target.cue ?? '',
      options: search(''),
      search: findItems(index, sequence, 'cues').count > MOST_OFFERED ? search : undefined,
      problem: isCueMissing ? 'That cue is not in the sequence. Choose another.' : undefined,
      command: (id) => change(id === '' ? start : { ...start, cue: id }),
    },
  ];
}

/** Worded to follow "to". */
export function targetText(source: Source, target: Target): string {
  const { sequence, cue, isCueMissing } = resolve(source, target);
  if (!sequence) return 'a missing sequence';
  const other = sequence.id === source.sequence.id ? undefined : `“${titleOf(sequence)}”`;
  if (target.cue === undefined) return other ?? 'the start';
  const place = isCueMissing
    ? 'a missing cue'
    : cue!.label
      ? `“${cue!.label}”`
      : source.times.format(cue!.time, 'length');
  return other ? `${place} in ${other}` : place;
}

/** What a summary ends with if any of these leads nowhere. */
export function missingRemark(source: Source, targets: readonly (Target | undefined)[]): string {
  const found = targets.flatMap((target) => (target ? resolve(source, target) : []));
  if (found.some(({ sequence }) => !sequence)) return ' (sequence missing)';
  return found.some(({ isCueMissing }) => isCueMissing) ? ' (cue missing)' : '';
}

function resolve(
  { index, sequence: own }: Source,
  { sequence = own.id, cue: id }: Target,
): { sequence: Sequence | undefined; cue: Cue | undefined; isCueMissing: boolean } {
  const cue = id === undefined ? undefined : index.cueWithId(sequence, id);
  return { sequence: index.sequence(sequence), cue, isCueMissing: id !== undefined && !cue };
}

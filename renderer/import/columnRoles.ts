import type { ColumnRole } from '../../shared/formats/readOptions';

export const ROLE_TITLES: Record<ColumnRole, string> = {
  time: 'Time',
  end: 'End',
  duration: 'Duration',
  label: 'Label',
  number: 'Number',
  track: 'Track',
  data: 'Data',
  ignored: 'Leave out',
};

/** Gives one column a role. A column that had it is kept as data, unless many can have it. */
export function withRole(
  roles: readonly ColumnRole[],
  column: number,
  role: ColumnRole,
): ColumnRole[] {
  const isShared = role === 'data' || role === 'ignored';
  return roles.map((old, at) => (at === column ? role : old === role && !isShared ? 'data' : old));
}

import type { Notice } from '../../shared/ipc/bridge';

const MOST_WARNINGS = 10;

/** One notice for them all, because the window keeps only the latest few. */
export function warningsNotice(warnings: readonly string[]): Notice {
  const lines = warnings.slice(0, MOST_WARNINGS);
  if (warnings.length > lines.length) lines.push(`And ${warnings.length - lines.length} more.`);
  return { level: 'warning', message: lines.join('\n') };
}

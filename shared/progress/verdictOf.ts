import type { Result } from './progressSummary';

export function verdictOf({ isRight }: Result): string {
  if (isRight === undefined) return 'Unanswered';
  return isRight ? 'Right' : 'Wrong';
}

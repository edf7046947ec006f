import type { SessionState } from '../../shared/ipc/bridge';

export function windowTitle({ name, edited }: Pick<SessionState, 'name' | 'edited'>): string {
  return `${name}${edited ? ' •' : ''} — Cuelane`;
}

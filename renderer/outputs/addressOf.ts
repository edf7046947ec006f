import type { Output } from '../../shared/model/output';

export function addressOf(output: Output): string {
  if (output.protocol === 'midi') return output.port || 'No port';
  return `${output.host.includes(':') ? `[${output.host}]` : output.host}:${output.port}`;
}

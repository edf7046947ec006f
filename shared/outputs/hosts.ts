import type { Output } from '../model/output';

/** Only plain decimal counts: resolvers disagree on what `127.0.0.010` means. */
const LOOPBACK_HOST = /^(localhost|::1|127(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})$/i;

export function isLoopback(host: string): boolean {
  return LOOPBACK_HOST.test(host);
}

/** The host of an output that must stay silent until the user allows it. */
export function heldHost(output: Output, allowedHosts: readonly string[]): string | undefined {
  if (!('host' in output)) return undefined;
  const { host } = output;
  return isLoopback(host) || allowedHosts.includes(host) ? undefined : host;
}

/** Each named once. */
export function heldHosts(outputs: readonly Output[], allowedHosts: readonly string[]): string[] {
  return [...new Set(outputs.flatMap((output) => heldHost(output, allowedHosts) ?? []))];
}

import { z } from 'zod';

export const remoteSettingsSchema = z.strictObject({
  enabled: z.boolean(),
  port: z.int().min(1).max(65_535),
  /** Otherwise only this computer is heard. */
  everyInterface: z.boolean(),
});

export type RemoteSettings = z.output<typeof remoteSettingsSchema>;

/** What the user lets Cuelane do on the network. It is never part of a project. */
export interface NetworkAccess {
  /** The hosts, besides this computer, that the open project may send to. */
  readonly allowedHosts: readonly string[];
  readonly remote: RemoteSettings;
}

export const NO_NETWORK_ACCESS: NetworkAccess = {
  allowedHosts: [],
  remote: { enabled: false, port: 9100, everyInterface: false },
};

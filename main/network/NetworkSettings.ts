import fs from 'node:fs';
import { z } from 'zod';
import {
  NO_NETWORK_ACCESS,
  remoteSettingsSchema,
  type RemoteSettings,
} from '../../shared/ipc/network';
import { writeWholeFile } from '../files/writeWholeFile';

/** Whatever cannot be made out allows nothing. */
const settingsSchema = z.object({
  remote: remoteSettingsSchema.catch(NO_NETWORK_ACCESS.remote),
  hostsByFile: z.record(z.string(), z.array(z.string())).catch({}),
});

type Settings = z.output<typeof settingsSchema>;

/** The user's remote control, and the hosts allowed to each project file. */
export class NetworkSettings {
  readonly #settingsFile: string | undefined;
  #settings: Settings;
  #written = Promise.resolve();

  /** Without a file, the settings last for this run. */
  constructor(settingsFile?: string) {
    this.#settingsFile = settingsFile;
    this.#settings = readSettings(settingsFile);
  }

  get remote(): RemoteSettings {
    return this.#settings.remote;
  }

  setRemote(remote: RemoteSettings): void {
    this.#keep((settings) => ({ ...settings, remote }));
  }

  hostsOf(projectFile: string): readonly string[] {
    return this.#settings.hostsByFile[projectFile] ?? [];
  }

  setHosts(projectFile: string, hosts: readonly string[]): void {
    if (hosts.length === 0 && this.hostsOf(projectFile).length === 0) return;
    this.#keep((settings) => ({
      ...settings,
      hostsByFile: { ...settings.hostsByFile, [projectFile]: [...hosts] },
    }));
  }

  /** Resolves once every change so far is in the file, or has failed. */
  settled(): Promise<void> {
    return this.#written;
  }

  /** The change is made to the file as it is by then, which another running editor may share. */
  #keep(change: (settings: Settings) => Settings): void {
    this.#settings = change(this.#settings);
    const file = this.#settingsFile;
    if (file === undefined) return;
    this.#written = this.#written
      .then(() => writeWholeFile(file, JSON.stringify(change(readSettings(file)), null, 2)))
      .catch(console.error);
  }
}

function readSettings(file: string | undefined): Settings {
  try {
    if (file !== undefined) return settingsSchema.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch {
    // There is no file before the first setting is made.
  }
  return settingsSchema.parse({});
}

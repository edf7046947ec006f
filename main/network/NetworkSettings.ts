import fs from 'node:fs';
import { dequal } from 'dequal/lite';
import { z } from 'zod';
import {
  NO_NETWORK_ACCESS,
  remoteSettingsSchema,
  type RemoteSettings,
} from '../../shared/ipc/network';
import { messageOf } from '../../shared/model/Refusal';
import { writeWholeFile } from '../files/writeWholeFile';

const NOT_REMEMBERED = 'Changes to allowed hosts and remote control last only until you quit.';

/** Whatever cannot be made out allows nothing. */
const settingsSchema = z.object({
  remote: remoteSettingsSchema.catch(NO_NETWORK_ACCESS.remote),
  hostsByFile: z.record(z.string(), z.array(z.string())).catch({}),
});

type Settings = z.output<typeof settingsSchema>;

export type HostsChange = (hosts: readonly string[]) => string[];

type Change = (settings: Settings) => Settings;

/**
 * The user's remote control, and the hosts allowed to each project file. Other running editors may
 * share the file, so each change is made to it as it is by then.
 */
export class NetworkSettings {
  readonly #settingsFile: string | undefined;
  readonly #warn: ((message: string) => void) | undefined;
  /** They hold for this run even so, and go out with the next write. */
  readonly #unwritten: Change[] = [];
  #remote: RemoteSettings;
  #written = Promise.resolve();

  /** Without a file, the settings last for this run. `warn` hears of a write that failed. */
  constructor(settingsFile?: string, warn?: (message: string) => void) {
    this.#settingsFile = settingsFile;
    this.#warn = warn;
    this.#remote = this.#current().remote;
  }

  get remote(): RemoteSettings {
    return this.#remote;
  }

  setRemote(remote: RemoteSettings): void {
    this.#remote = remote;
    this.#keep((settings) => ({ ...settings, remote }));
  }

  hostsOf(projectFile: string): readonly string[] {
    return this.#current().hostsByFile[projectFile] ?? [];
  }

  changeHosts(projectFile: string, change: HostsChange): void {
    const before = this.hostsOf(projectFile);
    if (dequal(before, change(before))) return;
    this.#keep(({ remote, hostsByFile }) => ({
      remote,
      hostsByFile: { ...hostsByFile, [projectFile]: change(hostsByFile[projectFile] ?? []) },
    }));
  }

  /** Resolves once every change so far is in the file, or has failed. */
  settled(): Promise<void> {
    return this.#written;
  }

  #current(): Settings {
    const stored = readSettings(this.#settingsFile);
    return this.#unwritten.reduce((settings, change) => change(settings), stored);
  }

  #keep(change: Change): void {
    this.#unwritten.push(change);
    const file = this.#settingsFile;
    if (file !== undefined) this.#written = this.#written.then(() => this.#write(file));
  }

  async #write(file: string): Promise<void> {
    const count = this.#unwritten.length;
    try {
      await writeWholeFile(file, JSON.stringify(this.#current(), null, 2));
      this.#unwritten.splice(0, count);
    } catch (error) {
      this.#warn?.(`${messageOf(error)} ${NOT_REMEMBERED}`);
    }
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

import path from 'node:path';
import { Document } from '../shared/document/Document';
import type { Selection } from '../shared/document/selection';
import { refuseUnderShowLock } from '../shared/document/showLock';
import type { ReadResult } from '../shared/formats/readProject';
import type { SessionState } from '../shared/ipc/bridge';
import type { RemoteSettings } from '../shared/ipc/network';
import type { Project } from '../shared/model/project';
import { Listeners } from '../shared/timeline/Listeners';
import { NetworkSettings, type HostsChange } from './network/NetworkSettings';

/** The file that a project came from or was last saved to. Only a `project` file is saved over. */
export interface Source {
  readonly path: string;
  readonly format: ReadResult['format'];
  /** Of its contents at that time. */
  readonly fingerprint?: string | undefined;
}

/** A copy of an example has a name, but no file until it is saved. */
export type Origin = Source | { readonly name: string };

export function sourceOf(origin: Origin | undefined): Source | undefined {
  return origin && 'path' in origin ? origin : undefined;
}

/** A backup goes by the name of its project. */
export function projectName(origin: Origin | undefined): string {
  if (!origin) return 'Untitled';
  if ('name' in origin) return origin.name;
  return path.parse(origin.path.replace(/(?<=\.cuelane)\.bak$/i, '')).name;
}

/** The open project: its document, its file, its unsaved edits, show lock and network access. */
export class Session {
  readonly document: Document;
  readonly #listeners: Listeners<(state: SessionState) => void>;
  readonly #network: NetworkSettings;
  #allowedHosts: readonly string[] = [];
  #origin: Origin | undefined;
  #savedState: object;
  #showLock = false;
  #willAnnounce = false;

  /** `reportError` is given whatever a listener throws. */
  constructor(reportError: (error: unknown) => void, network = new NetworkSettings()) {
    this.#network = network;
    this.document = new Document(reportError);
    this.#listeners = new Listeners(reportError);
    this.#savedState = this.document.state;
    this.document.addListener({
      beforeTimelineChanged: () => this.refuseIfLocked(),
      onTimelineChanged: () => this.#announce(),
    });
  }

  get origin(): Origin | undefined {
    return this.#origin;
  }

  get source(): Source | undefined {
    return sourceOf(this.#origin);
  }

  get isEdited(): boolean {
    return this.document.state !== this.#savedState;
  }

  get state(): SessionState {
    return {
      name: projectName(this.#origin),
      edited: this.isEdited,
      showLock: this.#showLock,
      history: this.document.history,
      allowedHosts: this.#allowedHosts,
      remote: this.#network.remote,
    };
  }

  /** The listener hears once of all the changes that one call makes, just after it. */
  onChange(listener: (state: SessionState) => void): void {
    this.#listeners.add(listener);
  }

  setShowLock(locked: boolean): void {
    this.#showLock = locked;
    this.#announce();
  }

  allowHosts(hosts: readonly string[]): void {
    this.#changeHosts((allowed) => [...new Set([...allowed, ...hosts])]);
  }

  withdrawHosts(hosts: readonly string[]): void {
    this.#changeHosts((allowed) => allowed.filter((host) => !hosts.includes(host)));
  }

  setRemote(remote: RemoteSettings): void {
    this.#network.setRemote(remote);
    this.#announce();
  }

  refuseIfLocked(): void {
    refuseUnderShowLock(this.#showLock);
  }

  /** Redoes that many steps, or undoes them if negative. Returns the last one's selection. */
  travel(steps: number): Selection | undefined {
    let selection: Selection | undefined;
    for (let taken = 0; taken < Math.abs(steps); taken++) {
      const next = steps < 0 ? this.document.undo() : this.document.redo();
      if (!next) break;
      selection = next;
    }
    return selection;
  }

  open(project: Project, origin?: Origin): void {
    this.document.open(project);
    this.#origin = origin;
    this.#allowedHosts = this.source ? this.#network.hostsOf(this.source.path) : [];
    this.#savedState = this.document.state;
  }

  /** Opens recovered work, which counts as edited until it is saved. */
  restore(project: Project, origin: Origin | undefined): void {
    this.open(project, origin);
    this.#savedState = {};
  }

  /** `state` is the document's when it was written out: edits since then are still unsaved. */
  markSaved(file: string, state: object, fingerprint?: string): void {
    if (file !== this.source?.path) this.#takeHostsTo(file);
    this.#origin = { path: file, format: 'project', fingerprint };
    this.#savedState = state;
    this.#announce();
  }

  /** Remembered with the project's file, as soon as it has one. */
  #changeHosts(change: HostsChange): void {
    this.#allowedHosts = change(this.#allowedHosts);
    if (this.source) this.#network.changeHosts(this.source.path, change);
    this.#announce();
  }

  /** Leaves out any that another editor has withdrawn meanwhile. */
  #takeHostsTo(file: string): void {
    const standing = this.source ? this.#network.hostsOf(this.source.path) : this.#allowedHosts;
    const hosts = this.#allowedHosts.filter((host) => standing.includes(host));
    this.#network.changeHosts(file, () => hosts);
  }

  #announce(): void {
    if (this.#willAnnounce) return;
    this.#willAnnounce = true;
    queueMicrotask(() => {
      this.#willAnnounce = false;
      const { state } = this;
      this.#listeners.tell((listener) => listener(state));
    });
  }
}

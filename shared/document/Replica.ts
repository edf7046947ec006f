import { emptyProject, type Project } from '../model/project';
import { itemChanges } from './itemChanges';
import { ProjectIndex } from './ProjectIndex';
import { withPatches, type Patch } from './withPatches';

export interface Snapshot {
  readonly revision: number;
  /** The revision at which this project was opened. It changes when another takes its place. */
  readonly opened: number;
  readonly project: Project;
}

/** The patches that lead from the previous revision to this one. */
export interface Update {
  readonly revision: number;
  readonly patches: readonly Patch[];
  /** More patches of the same revision follow. */
  readonly continues?: boolean;
}

/** What a document sends to its replicas. */
export type DocumentMessage = Snapshot | Update;

/** A read-only copy of the document in another process. */
export class Replica {
  #index = new ProjectIndex(emptyProject());
  #revision: number | undefined;
  #opened: number | undefined;
  #awaitsSnapshot = false;
  readonly #requestSnapshot: () => void;

  /** `requestSnapshot` is called once when an update is missed; answer it through `receive`. */
  constructor(requestSnapshot: () => void) {
    this.#requestSnapshot = requestSnapshot;
  }

  get index(): ProjectIndex {
    return this.#index;
  }

  /** Says whether the message opened another project, changed this one, or was of no use. */
  receive(message: DocumentMessage): 'opened' | 'changed' | 'ignored' {
    if (message.revision <= (this.#revision ?? -1)) return 'ignored';
    return 'project' in message ? this.#load(message) : this.#apply(message);
  }

  #load({ revision, opened, project }: Snapshot): 'opened' | 'changed' {
    const isSameProject = opened === this.#opened;
    this.#index = new ProjectIndex(project);
    this.#revision = revision;
    this.#opened = opened;
    this.#awaitsSnapshot = false;
    return isSameProject ? 'changed' : 'opened';
  }

  #apply({ revision, patches, continues }: Update): 'changed' | 'ignored' {
    if (revision - 1 !== this.#revision) {
      const hasAsked = this.#awaitsSnapshot;
      this.#awaitsSnapshot = true;
      if (!hasAsked) this.#requestSnapshot();
      return 'ignored';
    }
    const before = this.#index.project;
    const after = withPatches(before, patches);
    this.#index.advance(after, itemChanges(before, after));
    if (!continues) this.#revision = revision;
    this.#awaitsSnapshot = false;
    return 'changed';
  }
}

import { findItem } from '../model/itemPages';
import { emptyProject, type Project } from '../model/project';
import { Refusal } from '../model/Refusal';
import { Listeners } from '../timeline/Listeners';
import { askBeforeChange, tellAfterChange, type DocumentListener } from './changeEvents';
import { checkLimits } from './checkLimits';
import { runCommand, type Command } from './commands';
import { Edit } from './Edit';
import { History, type HistorySummary, type Move } from './History';
import { immer } from './immer';
import { itemChanges } from './itemChanges';
import { ProjectIndex } from './ProjectIndex';
import type { DocumentMessage, Snapshot } from './Replica';
import type { Selection } from './selection';
import { reversed, type Shift } from './shifts';
import { withPatches } from './withPatches';

/** The one writer of a project. Every change is a command, or the undo or redo of one. */
export class Document {
  #index = new ProjectIndex(emptyProject());
  #history = new History();
  #revision = 0;
  #opened = 0;
  #isChanging = false;
  readonly #listeners: Listeners<DocumentListener>;
  readonly #subscribers: Listeners<(message: DocumentMessage) => void>;

  /** `reportError` is given whatever a listener throws once it is too late to veto. */
  constructor(reportError: (error: unknown) => void) {
    this.#listeners = new Listeners(reportError);
    this.#subscribers = new Listeners(reportError);
  }

  get index(): ProjectIndex {
    return this.#index;
  }

  get history(): HistorySummary {
    return this.#history.summary;
  }

  /** Keep this when saving: the document is unedited whenever it has the same state again. */
  get state(): object {
    return this.#history.state;
  }

  get snapshot(): Snapshot {
    return { revision: this.#revision, opened: this.#opened, project: this.#index.project };
  }

  /** Returns a function that removes the listener. */
  addListener(listener: DocumentListener): () => void {
    return this.#listeners.add(listener);
  }

  /** Feeds a replica. Returns a function that ends the feed. */
  subscribe(send: (message: DocumentMessage) => void): () => void {
    return this.#subscribers.add(send);
  }

  /** Takes up another project, with an empty history. Listeners may veto this too. */
  open(project: Project): void {
    this.#exclusively(() => {
      askBeforeChange(this.#listeners, []);
      this.#index = new ProjectIndex(project);
      this.#history = new History();
      this.#opened = ++this.#revision;
      this.#subscribers.tell((send) => send(this.snapshot));
      tellAfterChange(this.#listeners, [], undefined, []);
    });
  }

  /**
   * Runs a command as one step of history and returns the selection after it. Throws, with nothing
   * changed, if the command is invalid, refused or vetoed. One that changes nothing leaves no step.
   */
  execute(command: Command, selection: Selection): Selection {
    let edit!: Edit;
    let label = '';
    let shifts: Shift[] = [];
    const [drafted, written, inverse] = immer.produceWithPatches(this.#index.project, (draft) => {
      edit = new Edit(this.#index, draft);
      label = runCommand(edit, command);
      shifts = edit.finish();
    });
    const patches = [...written, ...shifts];
    if (patches.length === 0) return selection;
    const project = withPatches(drafted, shifts);
    checkLimits(this.#index, project, itemChanges(this.#index.project, drafted), shifts);
    const { announcement } = edit;
    const selected = { ...selection, ...edit.selection };
    const items = selected.items.filter((key) => findItem(project.items, key));
    const redo = { patches, announcement, selection: { ...selected, items } };
    const undo = { patches: [...shifts.map(reversed), ...inverse], selection };
    this.#commit(project, redo, (weight) => this.#history.record({ label, redo, undo, weight }));
    return redo.selection;
  }

  /** Returns the selection from before the step, or undefined if there is nothing to undo. */
  undo(): Selection | undefined {
    return this.#replay(this.#history.toUndo?.undo, -1);
  }

  redo(): Selection | undefined {
    return this.#replay(this.#history.toRedo?.redo, 1);
  }

  #replay(move: Move | undefined, by: -1 | 1): Selection | undefined {
    if (!move) return undefined;
    const project = withPatches(this.#index.project, move.patches);
    this.#commit(project, move, () => this.#history.move(by));
    return move.selection;
  }

  #commit(project: Project, move: Move, updateHistory: (weight: number) => void): void {
    this.#exclusively(() => {
      const index = this.#index;
      const changes = itemChanges(index.project, project);
      askBeforeChange(this.#listeners, changes);

      const oldDurations = new Map(index.project.sequences.map((s) => [s.id, index.durationOf(s)]));
      index.advance(project, changes);
      updateHistory(changes.length);
      const update = { revision: ++this.#revision, patches: move.patches };
      this.#subscribers.tell((send) => send(update));

      const durations = project.sequences.map(
        (sequence) => [oldDurations.get(sequence.id) ?? 0, index.durationOf(sequence)] as const,
      );
      tellAfterChange(this.#listeners, changes, move.announcement, durations);
    });
  }

  #exclusively(change: () => void): void {
    if (this.#isChanging) throw new Refusal('A listener cannot edit while it is being notified.');
    this.#isChanging = true;
    try {
      change();
    } finally {
      this.#isChanging = false;
    }
  }
}

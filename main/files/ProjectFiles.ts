import fs from 'node:fs';
import path from 'node:path';
import type { OnProgress } from '../../shared/formats/readProject';
import type { Notice, Opening } from '../../shared/ipc/bridge';
import { EXAMPLES, type ExampleId } from '../../shared/ipc/welcome';
import { emptyProject } from '../../shared/model/project';
import { Refusal } from '../../shared/model/Refusal';
import type { SequenceId } from '../../shared/model/sequence';
import type { Session } from '../Session';
import type { Examples } from './Examples';
import type { FileDialogs } from './FileDialogs';
import { isForeignFile } from './isForeignFile';
import { ProjectWriter } from './ProjectWriter';
import { readProjectFile } from './readProjectFile';
import type { RecentFiles } from './RecentFiles';
import { warningsNotice } from './warningsNotice';

/** As much of the editor's window as is needed here. */
interface ProjectWindow {
  notify(notice: Notice): void;
  finishTyping(): Promise<void>;
  showOpening(opening: Opening | undefined): void;
}

/**
 * What the File menu does. Operations run one at a time, in the order asked. One that fails
 * rejects with a refusal; one that fails or is cancelled leaves the open project as it was.
 */
export class ProjectFiles {
  readonly #session: Session;
  readonly #dialogs: FileDialogs;
  readonly #recent: RecentFiles;
  readonly #window: ProjectWindow;
  readonly #beginImport: (file: string) => void;
  readonly #examples: Examples;
  readonly #writer: ProjectWriter;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    session: Session,
    dialogs: FileDialogs,
    recent: RecentFiles,
    window: ProjectWindow,
    beginImport: (file: string) => void,
    examples: Examples,
  ) {
    this.#session = session;
    this.#dialogs = dialogs;
    this.#recent = recent;
    this.#window = window;
    this.#beginImport = beginImport;
    this.#examples = examples;
    this.#writer = new ProjectWriter(session, dialogs, examples, {
      folder: () => this.#folder,
      notify: (notice) => window.notify(notice),
      onSaved: (file) => recent.add(file),
    });
  }

  newProject(): Promise<void> {
    return this.#inTurn(async () => {
      this.#session.refuseIfLocked();
      if (await this.#settleEdits()) this.#session.open(emptyProject());
    });
  }

  /** Without a file, the user is asked for one. A foreign file goes to be imported. */
  open(file?: string): Promise<void> {
    return this.#inTurn(async () => {
      this.#session.refuseIfLocked();
      const chosen = file ?? (await this.#dialogs.chooseToOpen('Open', this.#folder));
      if (chosen) await this.#open(path.resolve(chosen));
    });
  }

  chooseImport(): Promise<void> {
    return this.#inTurn(async () => {
      this.#session.refuseIfLocked();
      const chosen = await this.#dialogs.chooseToOpen('Import', this.#folder);
      if (chosen) this.#beginImport(chosen);
    });
  }

  openRecent(file: string): Promise<void> {
    return this.#inTurn(async () => {
      this.#session.refuseIfLocked();
      if (fs.existsSync(file)) return this.#open(file);
      await this.#recent.remove(file);
      throw new Refusal(`“${file}” is no longer there, so it was taken off the recent files.`);
    });
  }

  /** Opens an unsaved copy. Resolves to false if the user keeps the open project instead. */
  openExample(id: ExampleId): Promise<boolean> {
    return this.replaceProject(async (mayReplace) => {
      const copy = await this.#examples.copyOf(id);
      if (!(await mayReplace())) return false;
      this.#session.open(copy, { name: EXAMPLES[id].name });
      return true;
    });
  }

  save(): Promise<void> {
    return this.#inTurn(async () => void (await this.#writer.save()));
  }

  saveAs(): Promise<void> {
    return this.#inTurn(async () => void (await this.#writer.saveAs()));
  }

  export(id: SequenceId, extension?: string): Promise<void> {
    return this.#inTurn(() => this.#writer.export(id, extension));
  }

  /** Resolves to whether the project may be closed, having asked about any unsaved edits. */
  mayClose(): Promise<boolean> {
    return this.#inTurn(() => this.#settleEdits());
  }

  /** Runs work that must not have another project opened under it. */
  withProject(work: () => Promise<void>): Promise<void> {
    return this.#inTurn(work);
  }

  /** Runs work that may open another project, once `mayReplace` has asked about unsaved edits. */
  replaceProject<Result>(
    work: (mayReplace: () => Promise<boolean>) => Promise<Result>,
  ): Promise<Result> {
    return this.#inTurn(() => {
      this.#session.refuseIfLocked();
      return work(() => this.#settleEdits());
    });
  }

  /** As `withProject`, for work that needs the project's file. One that has none is saved first. */
  withSavedProject(
    maySave: () => Promise<boolean>,
    work: (file: string) => Promise<void>,
  ): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#writer.projectFile && (await maySave())) await this.#writer.saveAs();
      const file = this.#writer.projectFile;
      if (file) await work(file);
    });
  }

  /** Where dialogs start. */
  get #folder(): string | undefined {
    const nearby = this.#session.source?.path ?? this.#recent.files[0];
    return nearby && path.dirname(nearby);
  }

  async #open(file: string): Promise<void> {
    if (await isForeignFile(file)) return this.#beginImport(file);
    const reading = (): ReturnType<typeof readProjectFile> =>
      this.#showing(file, 'reading', (onProgress) => readProjectFile(file, {}, onProgress));
    let read = await reading();
    const { source } = this.#session;
    if (!(await this.#settleEdits())) return;
    const hasSaved = this.#session.source !== source;
    // That save may have been to this very file.
    if (hasSaved) read = await reading();
    const { project, format, fingerprint } = read;
    await this.#showing(file, 'arranging', () =>
      this.#session.open(project, { path: file, format, fingerprint }),
    );
    if (read.warnings.length > 0) this.#window.notify(warningsNotice(read.warnings));
    await this.#recent.add(file);
  }

  /** A large file keeps main busy for seconds, so the window is told first. */
  async #showing<Result>(
    file: string,
    stage: Opening['stage'],
    work: (onProgress: OnProgress) => Result,
  ): Promise<Awaited<Result>> {
    const opening = { name: path.basename(file), stage };
    this.#window.showOpening(opening);
    try {
      return await work((share) => this.#window.showOpening({ ...opening, share }));
    } finally {
      this.#window.showOpening(undefined);
    }
  }

  /** Resolves to true once every edit, even one made during the save, is saved or given up. */
  async #settleEdits(): Promise<boolean> {
    await this.#window.finishTyping();
    while (this.#session.state.edited) {
      const answer = await this.#dialogs.askAboutEdits(this.#session.state.name);
      if (answer !== 'save') return answer === 'discard';
      if (!(await this.#writer.save())) return false;
    }
    return true;
  }

  #inTurn<Result>(operation: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(operation);
    this.#queue = result.catch(() => {});
    return result;
  }
}

import fs from 'node:fs';
import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { EXPORT_FORMATS, typeOfFile } from '../../shared/formats/exportFormats';
import type { OnProgress } from '../../shared/formats/readProject';
import { writeProject } from '../../shared/formats/writeProject';
import type { Notice, Opening } from '../../shared/ipc/bridge';
import { EXAMPLES, type ExampleId } from '../../shared/ipc/welcome';
import { emptyProject } from '../../shared/model/project';
import { Refusal } from '../../shared/model/Refusal';
import type { SequenceId } from '../../shared/model/sequence';
import { linksFor } from '../assets/linksFor';
import type { Session } from '../Session';
import { BACKUP_ENDING, writeWithBackup } from './backup';
import { chooseDestination } from './chooseDestination';
import type { Examples } from './Examples';
import { PROJECT_FILE, type FileDialogs } from './FileDialogs';
import { fingerprintOf, hasChanged } from './fingerprint';
import { isForeignFile } from './isForeignFile';
import { readProjectFile } from './readProjectFile';
import type { RecentFiles } from './RecentFiles';
import { writeWholeFile } from './writeWholeFile';

const MOST_WARNINGS = 10;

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
  }

  newProject(): Promise<void> {
    return this.#inTurn(async () => {
      this.#session.refuseIfLocked();
      if (await this.#settleEdits()) this.#session.open(emptyProject());
    });
  }

  /** In one notice, because the window keeps only the latest few. */
  #warn(warnings: readonly string[]): void {
    if (warnings.length === 0) return;
    const lines = warnings.slice(0, MOST_WARNINGS);
    if (warnings.length > lines.length) lines.push(`And ${warnings.length - lines.length} more.`);
    this.#window.notify({ level: 'warning', message: lines.join('\n') });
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
    return this.#inTurn(async () => void (await this.#save(this.#sourceIf('project'))));
  }

  saveAs(): Promise<void> {
    return this.#inTurn(async () => void (await this.#save(undefined)));
  }

  /** Without the extension of a format, the name that the user gives decides. */
  export(id: SequenceId, extension?: string): Promise<void> {
    return this.#inTurn(async () => {
      const format = EXPORT_FORMATS.find((offered) => offered.extension === extension);
      const types = format ? ([format] as const) : EXPORT_FORMATS;
      const file = await chooseDestination(this.#dialogs, {
        title: 'Export',
        types,
        name: this.#exportName(id),
        folder: this.#folder,
        spare: this.#sourceIf('project'),
      });
      if (!file) return;
      const links = linksFor(file, await this.#linksOf(this.#sourceIf('project')));
      const { index } = this.#session.document;
      const sequence = index.sequence(id);
      if (!sequence) throw new Refusal(`There is no sequence “${id}” to export.`);
      const { contents, warnings } = typeOfFile(file, types)!.write(index, sequence, links);
      await writeWholeFile(file, contents);
      this.#window.notify({ level: 'info', message: `Exported “${path.basename(file)}”.` });
      this.#warn(warnings);
    });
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
      if (!this.#sourceIf('project') && (await maySave())) await this.#save(undefined);
      const file = this.#sourceIf('project');
      if (file) await work(file);
    });
  }

  /** Where dialogs start. */
  get #folder(): string | undefined {
    const nearby = this.#session.source?.path ?? this.#recent.files[0];
    return nearby && path.dirname(nearby);
  }

  /** A backup counts as imported, so that it is not saved over. */
  #sourceIf(kind: 'project' | 'imported'): string | undefined {
    const { source } = this.#session;
    const isProject = source?.format === 'project' && !source.path.endsWith(BACKUP_ENDING);
    const actual = isProject ? 'project' : 'imported';
    return actual === kind ? source?.path : undefined;
  }

  /** A project's only sequence goes by the project's name. */
  #exportName(id: SequenceId): string {
    const { index } = this.#session.document;
    const isOneOfSeveral = index.project.sequences.length > 1;
    return (isOneOfSeveral && index.sequence(id)?.name) || this.#session.state.name;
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
    this.#warn(read.warnings);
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

  /** Without a file, the user is asked for one. Resolves to false if they cancel. */
  async #save(known: string | undefined): Promise<boolean> {
    if (known && (await hasChanged(this.#session.source!))) {
      const answer = await this.#dialogs.askAboutChangedFile(known);
      if (answer !== 'overwrite') return answer === 'saveAs' && this.#save(undefined);
    }
    const file =
      known ??
      (await chooseDestination(this.#dialogs, {
        title: 'Save As',
        types: [PROJECT_FILE],
        name: this.#session.state.name,
        folder: this.#folder,
        spare: this.#sourceIf('imported'),
      }));
    if (!file) return false;
    const links = linksFor(file, await this.#linksOf(file));
    const { index, state } = this.#session.document;
    const contents = Buffer.from(writeProject(index, links));
    const fingerprint = fingerprintOf(contents);
    const warnings = await writeWithBackup(file, contents, () =>
      this.#session.markSaved(file, state, fingerprint),
    );
    this.#window.notify({ level: 'info', message: `Saved “${path.basename(file)}”.` });
    this.#warn(warnings);
    await this.#recent.add(file);
    return true;
  }

  /** The project's links, once any media of an example have been copied beside its file. */
  async #linksOf(projectFile: string | undefined): Promise<AssetLinks> {
    const { project } = this.#session.document.index;
    if (!projectFile) return project;
    const links = await this.#examples.collectBorrowed(project, projectFile);
    const { assets, assetFolder } = this.#session.document.index.project;
    const isCurrent = assets === project.assets && assetFolder === project.assetFolder;
    return isCurrent ? links : this.#linksOf(projectFile);
  }

  /** Resolves to true once every edit, even one made during the save, is saved or given up. */
  async #settleEdits(): Promise<boolean> {
    await this.#window.finishTyping();
    while (this.#session.state.edited) {
      const answer = await this.#dialogs.askAboutEdits(this.#session.state.name);
      if (answer !== 'save') return answer === 'discard';
      if (!(await this.#save(this.#sourceIf('project')))) return false;
    }
    return true;
  }

  #inTurn<Result>(operation: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(operation);
    this.#queue = result.catch(() => {});
    return result;
  }
}

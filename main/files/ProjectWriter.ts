import path from 'node:path';
import type { AssetLinks } from '../../shared/assets/AssetLinks';
import { EXPORT_FORMATS, typeOfFile } from '../../shared/formats/exportFormats';
import { writeProject } from '../../shared/formats/writeProject';
import type { Notice } from '../../shared/ipc/bridge';
import { Refusal } from '../../shared/model/Refusal';
import type { SequenceId } from '../../shared/model/sequence';
import { linksFor } from '../assets/linksFor';
import type { Session } from '../Session';
import { BACKUP_ENDING, writeWithBackup } from './backup';
import { chooseDestination } from './chooseDestination';
import type { Examples } from './Examples';
import { PROJECT_FILE, type FileDialogs } from './FileDialogs';
import { fingerprintOf, hasChanged } from './fingerprint';
import { warningsNotice } from './warningsNotice';
import { writeWholeFile } from './writeWholeFile';

interface WriterHost {
  /** Where dialogs start. */
  folder(): string | undefined;
  notify(notice: Notice): void;
  onSaved(file: string): Promise<void>;
}

/** Saves and exports the open project. Whoever calls it must keep that project open meanwhile. */
export class ProjectWriter {
  readonly #session: Session;
  readonly #dialogs: FileDialogs;
  readonly #examples: Examples;
  readonly #host: WriterHost;

  constructor(session: Session, dialogs: FileDialogs, examples: Examples, host: WriterHost) {
    this.#session = session;
    this.#dialogs = dialogs;
    this.#examples = examples;
    this.#host = host;
  }

  /** The file that Save writes to. It is never a backup, or a file of another format. */
  get projectFile(): string | undefined {
    const { source } = this.#session;
    const isProject = source?.format === 'project' && !source.path.endsWith(BACKUP_ENDING);
    return isProject ? source.path : undefined;
  }

  /** Resolves to false if the user cancels, as `saveAs` does. */
  save(): Promise<boolean> {
    return this.#saveTo(this.projectFile);
  }

  saveAs(): Promise<boolean> {
    return this.#saveTo(undefined);
  }

  /** Without the extension of a format, the name that the user gives decides. */
  async export(id: SequenceId, extension?: string): Promise<void> {
    const format = EXPORT_FORMATS.find((offered) => offered.extension === extension);
    const types = format ? ([format] as const) : EXPORT_FORMATS;
    const file = await chooseDestination(this.#dialogs, {
      title: 'Export',
      types,
      name: this.#exportName(id),
      folder: this.#host.folder(),
      spare: this.projectFile,
    });
    if (!file) return;
    const links = linksFor(file, await this.#linksOf(this.projectFile));
    const { index } = this.#session.document;
    const sequence = index.sequence(id);
    if (!sequence) throw new Refusal(`There is no sequence “${id}” to export.`);
    const { contents, warnings } = typeOfFile(file, types)!.write(index, sequence, links);
    await writeWholeFile(file, contents);
    this.#tell({ message: `Exported “${path.basename(file)}”.` }, warnings);
  }

  /** Without a file, the user is asked for one. Resolves to false if they cancel. */
  async #saveTo(known: string | undefined): Promise<boolean> {
    if (known && (await hasChanged(this.#session.source!))) {
      const answer = await this.#dialogs.askAboutChangedFile(known);
      if (answer !== 'overwrite') return answer === 'saveAs' && this.#saveTo(undefined);
    }
    const file =
      known ??
      (await chooseDestination(this.#dialogs, {
        title: 'Save As',
        types: [PROJECT_FILE],
        name: this.#session.state.name,
        folder: this.#host.folder(),
        spare: this.projectFile ? undefined : this.#session.source?.path,
      }));
    if (!file) return false;
    const links = linksFor(file, await this.#linksOf(file));
    const { index, state } = this.#session.document;
    const contents = Buffer.from(writeProject(index, links));
    const fingerprint = fingerprintOf(contents);
    const warnings = await writeWithBackup(file, contents, () =>
      this.#session.markSaved(file, state, fingerprint),
    );
    this.#tell({ message: `Saved “${path.basename(file)}”.`, subject: 'saving' }, warnings);
    await this.#host.onSaved(file);
    return true;
  }

  /** A project's only sequence goes by the project's name. */
  #exportName(id: SequenceId): string {
    const { index } = this.#session.document;
    const isOneOfSeveral = index.project.sequences.length > 1;
    return (isOneOfSeveral && index.sequence(id)?.name) || this.#session.state.name;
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

  #tell(news: Omit<Notice, 'level'>, warnings: readonly string[]): void {
    this.#host.notify({ level: 'info', ...news });
    if (warnings.length > 0) this.#host.notify(warningsNotice(warnings));
  }
}

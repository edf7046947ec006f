import path from 'node:path';
import { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Selection } from '../../shared/document/selection';
import type { ReadOptions } from '../../shared/formats/readOptions';
import type { ImportState } from '../../shared/ipc/importing';
import type { RequestInput } from '../../shared/ipc/requests';
import type { Project } from '../../shared/model/project';
import { Refusal } from '../../shared/model/Refusal';
import { resolveName } from '../assets/locate';
import { relativeName } from '../assets/relativeName';
import type { Session } from '../Session';
import type { FromReader, StartReader } from './messages';

/** The one file that is waiting to be imported, from its first reading until it is in or given up. */
export class Imports {
  readonly #session: Session;
  readonly #startReader: StartReader;
  readonly #onChange: (state: ImportState | undefined) => void;
  #state: ImportState | undefined;
  #begun = 0;
  #file = '';
  /** The project, as read with the present options. */
  #json: string | undefined;
  #stopReader: (() => void) | undefined;

  constructor(
    session: Session,
    startReader: StartReader,
    onChange: (state: ImportState | undefined) => void,
  ) {
    this.#session = session;
    this.#startReader = startReader;
    this.#onChange = onChange;
  }

  get state(): ImportState | undefined {
    return this.#state;
  }

  /** Takes the place of any import that is waiting. */
  begin(file: string): void {
    this.#file = file;
    const [id, name] = [++this.#begun, path.basename(file)];
    this.#state = { id, name, options: {}, stage: undefined, outcome: undefined, findings: {} };
    this.read({});
  }

  /** Reads the file afresh. Nothing more is heard of the reading before. */
  read(options: ReadOptions): void {
    if (!this.#state) return;
    this.#dropReading();
    this.#show({ ...this.#state, options, stage: 'reading' });
    this.#stopReader = this.#startReader({ file: this.#file, options }, (message) =>
      this.#hear(message),
    );
  }

  cancel(): void {
    this.#dropReading();
    this.#show(undefined);
  }

  /** Makes the edit, and returns the selection after it. If it is refused, the file still waits. */
  finish({ place, selection }: RequestInput<'finishImport'>): Selection {
    if (!this.#state || this.#json === undefined) throw new Refusal('The file has not been read.');
    const { document } = this.#session;
    const project = JSON.parse(this.#json) as Project;
    const assets = project.assets.map(({ id, path: name }) => ({
      id,
      path: relativeName(
        document.index.project.assetFolder,
        resolveName(project.assetFolder, name),
      ),
    }));
    const source = new ProjectIndex({ ...project, assets });
    const { name } = this.#state;
    const selected = document.execute({ type: 'importProject', name, source, place }, selection);
    this.cancel();
    return selected;
  }

  #hear(message: FromReader): void {
    const state = this.#state!;
    if (message.type === 'summarising') return this.#show({ ...state, stage: 'summarising' });
    // The last findings outlive a failure, so that the option which caused it can be put right.
    const { outcome, json, findings = state.findings } = message;
    this.#json = json;
    this.#show({ ...state, stage: undefined, outcome, findings });
  }

  #dropReading(): void {
    this.#stopReader?.();
    this.#stopReader = this.#json = undefined;
  }

  #show(state: ImportState | undefined): void {
    this.#state = state;
    this.#onChange(state);
  }
}

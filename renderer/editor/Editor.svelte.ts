import type { Command } from '../../shared/document/commands';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { Replica } from '../../shared/document/Replica';
import type { Selection } from '../../shared/document/selection';
import {
  decodeDocumentMessage,
  type Bridge,
  type MainEvent,
  type SessionState,
} from '../../shared/ipc/bridge';
import type { EditorCommandId } from '../../shared/ipc/editorCommands';
import type { Reply, RequestInput, RequestName, RequestResult } from '../../shared/ipc/requests';
import type { Sequence, SequenceId } from '../../shared/model/sequence';
import type { Micros } from '../../shared/timeline/time';
import { Viewport } from '../timeline/Viewport.svelte';
import { EditorSelection } from './EditorSelection.svelte';
import { finishTyping } from './finishTyping';
import { Notices } from './Notices.svelte';
import { PlaybackLink } from './PlaybackLink.svelte';
import { ReplyGate } from './ReplyGate';
import { timeFormat, type TimeFormat } from './timeFormat';
import { Workspace } from './Workspace.svelte';

/** The window's state: a replica of the document, and what the person is doing with it. */
export class Editor {
  readonly bridge: Bridge<File>;
  readonly notices = new Notices();
  readonly workspace = new Workspace();
  readonly viewport = new Viewport();
  readonly selection = new EditorSelection(this);
  readonly playback = new PlaybackLink(this.notices);
  session: SessionState = $state.raw({
    name: '',
    edited: false,
    showLock: false,
    history: { labels: [], done: 0 },
  });
  /** Set by the window, which knows what has focus. */
  onMenuCommand: ((command: EditorCommandId) => void) | undefined;
  /** The latest edit, undo or redo, until its outcome is in the replica and the selection. */
  pendingEdit: Promise<unknown> | undefined;

  readonly #replies = new ReplyGate();
  readonly #replica = new Replica(() => void this.request('resync', undefined));
  // The index changes in place, so each change puts it in a new box.
  #current = $state.raw({ index: this.#replica.index });

  /** The sequence on show. */
  readonly sequence: Sequence = $derived(
    this.index.sequence(this.selection.sequence) ?? this.index.project.sequences[0]!,
  );
  readonly duration: Micros = $derived(this.index.durationOf(this.sequence));
  /** Writes and reads times as the person has chosen to see them. */
  readonly times: TimeFormat = $derived(
    timeFormat(this.workspace.showsTimecode, this.sequence.timeBase),
  );

  constructor(bridge: Bridge<File>) {
    this.bridge = bridge;
  }

  /** Reading this makes the reader depend on every edit. It is the same object after one. */
  get index(): ProjectIndex {
    return this.#current.index;
  }

  async connect(): Promise<void> {
    this.bridge.onEvent((event) => this.#receive(event));
    this.playback.listen(window, (playing) => {
      if (this.index.sequence(playing)) this.showSequence(playing);
    });
    await this.request('connect', undefined);
  }

  /** Asks main for something, and shows the person why if it fails. */
  async request<Name extends RequestName>(
    name: Name,
    input: RequestInput<Name>,
  ): Promise<Reply<RequestResult<Name>>> {
    const reply = await this.bridge.request(name, input);
    await this.#replies.pass();
    if (!reply.ok) this.notices.show({ level: 'error', message: reply.message });
    return reply;
  }

  /** The one way to edit. Resolves, once the change is in the replica, to whether it was made. */
  execute(command: Command): Promise<boolean> {
    const { snapshot: selection, choices } = this.selection;
    return this.#edit(async () => {
      const reply = await this.request('execute', { command, selection });
      // What the person has selected in the meantime wins over what the command would select.
      if (reply.ok && choices === this.selection.choices) this.#restore(reply.value, selection);
      return reply.ok;
    });
  }

  /** Redoes that many steps, or undoes them if negative, and shows what they touched. */
  travel(steps: number): Promise<void> {
    return this.#edit(async () => {
      const reply = await this.request('travel', { steps });
      if (!reply.ok || !reply.value) return;
      this.#restore(reply.value);
      this.revealSelection();
    });
  }

  showSequence(id: SequenceId): void {
    if (id === this.selection.sequence) return;
    this.selection.restore({ sequence: id, tracks: [], items: [] });
    this.playback.send({ type: 'load', sequence: this.sequence.id });
    this.viewport.fit(this.duration);
  }

  /** Scrolls to the selection, unless some of it is in view already. */
  revealSelection(): void {
    const { items, tracks } = this.selection;
    const item = items.find(({ time }) => this.viewport.shows(time)) ?? items[0];
    if (item) this.viewport.reveal(item.time);
    const track = item?.track ?? tracks[0]?.key;
    if (track !== undefined) this.viewport.revealTrack(this.sequence.tracks, track);
  }

  #edit<Result>(make: () => Promise<Result>): Promise<Result> {
    const edit = make().finally(() => {
      if (this.pendingEdit === edit) this.pendingEdit = undefined;
    });
    return (this.pendingEdit = edit);
  }

  #restore(selection: Selection, sent?: Selection): void {
    if (sent && isSameSelection(selection, sent)) return;
    this.showSequence(selection.sequence);
    this.selection.restore(selection);
  }

  #receive(event: MainEvent): void {
    switch (event.type) {
      case 'document':
        return this.#follow(event.json);
      case 'session':
        this.session = event.state;
        return;
      case 'answered':
        return this.#replies.admit();
      case 'menu':
        return this.onMenuCommand?.(event.command);
      case 'finishTyping':
        finishTyping();
        return void this.request('typingFinished', undefined);
      case 'notice':
        return this.notices.show(event.notice);
    }
  }

  #follow(json: string): void {
    const outcome = this.#replica.receive(decodeDocumentMessage(json));
    if (outcome === 'ignored') return;
    this.#current = { index: this.#replica.index };
    if (outcome !== 'opened') return;
    this.selection.restore({
      sequence: this.index.project.sequences[0]!.id,
      tracks: [],
      items: [],
    });
    this.viewport.fit(this.duration);
    this.viewport.scrollTop = 0;
    this.playback.clearLog();
  }
}

function isSameSelection(a: Selection, b: Selection): boolean {
  const isSame = (some: readonly number[], others: readonly number[]): boolean =>
    some.length === others.length && some.every((key, place) => key === others[place]);
  return a.sequence === b.sequence && isSame(a.tracks, b.tracks) && isSame(a.items, b.items);
}

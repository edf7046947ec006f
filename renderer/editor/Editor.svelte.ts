import { untrack } from 'svelte';
import type { CurveContext } from '../../shared/curves/curveValue';
import type { Command } from '../../shared/document/commands';
import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import type { Selection } from '../../shared/document/selection';
import type { Bridge, MainEvent, Opening, SessionState } from '../../shared/ipc/bridge';
import type { EditorCommandId } from '../../shared/ipc/editorCommands';
import type { ImportState } from '../../shared/ipc/importing';
import { NO_NETWORK_ACCESS } from '../../shared/ipc/network';
import type { ThemeChoice } from '../../shared/ipc/preferences';
import type { Reply, RequestInput, RequestName, RequestResult } from '../../shared/ipc/requests';
import { NO_STAGE_WINDOW, type StageWindowState } from '../../shared/ipc/stageWindow';
import type { Sequence, SequenceId } from '../../shared/model/sequence';
import type { Micros } from '../../shared/timeline/time';
import { Sound } from '../sound/Sound.svelte';
import { Assets } from '../assets/Assets.svelte';
import { Viewport } from '../timeline/Viewport.svelte';
import { EditorSelection } from './EditorSelection.svelte';
import { finishTyping } from './finishTyping';
import { focusedField } from './focusedField';
import { LiveReplica } from './LiveReplica.svelte';
import { Notices } from './Notices.svelte';
import { PlaybackLink } from './PlaybackLink.svelte';
import { SequenceViews } from './SequenceViews';
import { timeFormat, type TimeFormat } from './timeFormat';
import { Workspace } from './Workspace.svelte';

/** The window's state: a replica of the document, and what the person is doing with it. */
export class Editor {
  readonly bridge: Bridge<File>;
  readonly notices: Notices = new Notices(
    ({ message }) => void this.request('dismissNotice', { message }),
  );
  readonly workspace = new Workspace();
  readonly viewport = new Viewport();
  readonly selection = new EditorSelection(this);
  readonly playback = new PlaybackLink(this.notices);
  readonly sound: Sound = new Sound(this);
  readonly assets = new Assets(this);
  stageWindow: StageWindowState = $state.raw(NO_STAGE_WINDOW);
  themeChoice: ThemeChoice = $state('system');
  opening: Opening | undefined = $state.raw();
  /** The file that the Import dialog is open for. */
  waitingImport: ImportState | undefined = $state.raw();
  session: SessionState = $state.raw({
    name: '',
    edited: false,
    showLock: false,
    history: { labels: [], done: 0 },
    ...NO_NETWORK_ACCESS,
  });
  /** Set by the window, which knows what has focus. */
  onMenuCommand: ((command: EditorCommandId) => void) | undefined;
  /** The latest edit, undo or redo, until its outcome is in the replica and the selection. */
  pendingEdit: Promise<unknown> | undefined;

  readonly #views = new SequenceViews(this.viewport);
  #trail: readonly Selection[] = $state.raw([]);
  readonly #replica = new LiveReplica(() => void this.request('resync', undefined));

  /** The sequence on show. */
  readonly sequence: Sequence = $derived(
    this.index.sequence(this.selection.sequence) ?? this.index.project.sequences[0]!,
  );
  readonly duration: Micros = $derived(this.index.durationOf(this.sequence));
  /** The sequence that the transport works. While it plays, another may be on show. */
  readonly loaded: Sequence = $derived(
    this.index.sequence(this.playback.state.sequence) ?? this.sequence,
  );
  readonly isLoaded: boolean = $derived(this.loaded === this.sequence);
  /** The playhead as of this frame, in the sequence on show: at its start, unless it is loaded. */
  readonly playhead: Micros = $derived(this.isLoaded ? this.playback.position : 0);
  readonly listedPlayhead: Micros = $derived(this.isLoaded ? this.playback.listedPosition : 0);
  /** What was in hand in each sequence that the one on show was entered from, outermost first. */
  readonly trail: readonly Selection[] = $derived(
    this.#trail.filter(({ sequence }) => this.index.sequence(sequence)),
  );
  /** Writes and reads times as the person has chosen to see them. */
  readonly times: TimeFormat = $derived(
    timeFormat(this.workspace.timeDisplay, this.sequence.timeBase),
  );

  constructor(bridge: Bridge<File>) {
    this.bridge = bridge;
  }

  /** Reading this makes the reader depend on every edit. It is the same object after one. */
  get index(): ProjectIndex {
    return this.#replica.index;
  }

  /** What curves are worked out from. The current state counts only while a run is under way. */
  get curveContext(): CurveContext {
    const { playback } = this;
    return { index: this.index, atStart: playback.isAtRest ? undefined : playback.atStart };
  }

  async connect(): Promise<void> {
    this.bridge.onEvent((event) => this.#receive(event));
    this.playback.listen(
      window,
      (taken, left) => {
        const wasDeleted = left !== '' && !this.index.sequence(left);
        // Someone who is looking elsewhere while the show runs, or is mid-edit, is left there.
        const isWatching = left === this.sequence.id && !this.#isMidEdit;
        const follows = left === '' || isWatching || !this.playback.isUnderWay;
        if (this.index.sequence(taken) && !wasDeleted && follows) this.showSequence(taken);
      },
      () => this.sound.panic(),
    );
    // Once a show that played out of sight is over, the transport takes up the sequence on show.
    $effect.root(() => {
      $effect(() => {
        if (this.playback.isAtRest) untrack(() => this.#load());
      });
    });
    this.assets.keepLoaded();
    this.sound.listen();
    await this.request('connect', undefined);
  }

  /** Asks main for something, and tells `onRefusal`, or else the person, why if it fails. */
  async request<Name extends RequestName>(
    name: Name,
    input: RequestInput<Name>,
    onRefusal = (message: string): void => this.notices.show({ level: 'error', message }),
  ): Promise<Reply<RequestResult<Name>>> {
    const reply = await this.bridge.request(name, input);
    if (!reply.ok) onRefusal(reply.message);
    return reply;
  }

  /** The one way to edit. Resolves, once the change is in the replica, to whether it was made. */
  execute(command: Command, onRefusal?: (message: string) => void): Promise<boolean> {
    const { snapshot: selection, choices } = this.selection;
    return this.#edit(async () => {
      const reply = await this.request('execute', { command, selection }, onRefusal);
      // What the person has selected in the meantime wins over what the command would select.
      if (reply.ok && choices === this.selection.choices) this.#restore(reply.value, selection);
      return reply.ok;
    });
  }

  /** As `execute`, for the waiting import, whose content only main has. */
  finishImport(place: RequestInput<'finishImport'>['place']): Promise<boolean> {
    const selection = this.selection.snapshot;
    return this.#edit(async () => {
      const reply = await this.request('finishImport', { place, selection });
      if (reply.ok) this.#restore(reply.value);
      return reply.ok;
    });
  }

  /** Exports the sequence on show in the format that has this extension. */
  exportAs(format: string): void {
    void this.request('export', { sequence: this.sequence.id, format });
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

  /** As `playhead`, but at this very moment. */
  now(): Micros {
    return this.isLoaded ? this.playback.now() : 0;
  }

  /**
   * Hands the sequence on show to the transport. That would stop another that is under way, which
   * takes a deliberate act with show lock off. Otherwise this says why not, and returns false.
   */
  takeUp({ isDeliberate }: { isDeliberate: boolean }): boolean {
    const { showLock } = this.session;
    if (this.isLoaded || this.playback.isAtRest || (isDeliberate && !showLock)) {
      this.#load();
      return true;
    }
    const state = `“${this.loaded.name}” is ${this.playback.state.status}`;
    const message = showLock
      ? `${state} and Show lock is on. Stop it before you move the playhead here.`
      : `${state}. To move the playhead here, stop it or click the ruler.`;
    this.notices.show({ level: 'error', message });
    return false;
  }

  /** Loads it too, unless another is under way: a look elsewhere must not stop the show. */
  showSequence(id: SequenceId): void {
    const { selection } = this;
    if (id === selection.sequence) return;
    // The id of a deleted sequence may be given to a new one.
    if (this.index.sequence(selection.sequence)) this.#views.remember(selection.sequence);
    else this.#views.forget(selection.sequence);
    selection.restore({ sequence: id, tracks: [], items: [] });
    this.#trail = [];
    if (!this.playback.isUnderWay) this.#load();
    this.#views.restore(this.sequence.id, this.duration);
  }

  /** Shows a nested sequence, and remembers the way back. */
  enter(id: SequenceId): void {
    const trail = [...this.trail, this.selection.snapshot];
    this.showSequence(id);
    this.#trail = trail;
  }

  /** Goes back to that place in the trail. */
  leaveTo(depth: number): void {
    const { trail } = this;
    this.#restore(trail[depth]!);
    this.#trail = trail.slice(0, depth);
  }

  /** Scrolls to the selection, unless some of it is in view already. */
  revealSelection(): void {
    const { items, tracks } = this.selection;
    const item = items.find(({ time }) => this.viewport.shows(time)) ?? items[0];
    if (item) this.viewport.reveal(item.time);
    const track = item?.track ?? tracks[0]?.key;
    if (track !== undefined) this.viewport.revealTrack(this.sequence.tracks, track);
  }

  /** The rest of what is being typed, confirmed or dragged must not land in another sequence. */
  get #isMidEdit(): boolean {
    const { dialog, isDragging } = this.workspace;
    return focusedField() !== undefined || dialog !== undefined || isDragging;
  }

  #load(): void {
    this.playback.load(this.sequence.id);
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
      case 'assets':
        return this.assets.receive(event.files);
      case 'workspace':
        this.workspace.preferences = event.preferences;
        return;
      case 'stageWindow':
        this.stageWindow = event.state;
        return;
      case 'theme':
        this.themeChoice = event.choice;
        return;
      case 'import':
        this.waitingImport = event.state;
        return;
      case 'opening':
        this.opening = event.opening;
        return;
      case 'welcome':
        this.workspace.showsWelcome = true;
        return;
      case 'exportAs':
        finishTyping();
        return this.exportAs(event.format);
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
    const outcome = this.#replica.receive(json);
    if (outcome === 'ignored') return;
    this.workspace.showsWelcome = false;
    this.workspace.invitation = undefined;
    if (outcome !== 'opened') return;
    this.selection.restore({
      sequence: this.index.project.sequences[0]!.id,
      tracks: [],
      items: [],
    });
    this.#trail = [];
    this.#views.clear();
    this.assets.receive([]);
    this.#views.restore(this.sequence.id, this.duration);
    this.playback.clearLog();
    const hasMap = this.index.project.sequences.some(({ map }) => map);
    if (this.workspace.panel === 'map' && !hasMap) this.workspace.panel = 'cueList';
  }
}

function isSameSelection(a: Selection, b: Selection): boolean {
  const isSame = (some: readonly number[], others: readonly number[]): boolean =>
    some.length === others.length && some.every((key, place) => key === others[place]);
  return a.sequence === b.sequence && isSame(a.tracks, b.tracks) && isSame(a.items, b.items);
}

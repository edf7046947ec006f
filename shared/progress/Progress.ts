import type { ProjectIndex } from '../document/ProjectIndex';
import type { QuestionHold, Standing } from '../flow/flowState';
import type { Cue } from '../model/item';
import type { SequenceId } from '../model/sequence';
import type { Micros } from '../timeline/time';
import { completeSequences, hasEveryCue } from './criteria';
import { fitProgress } from './fitProgress';
import {
  copyOf,
  newVisit,
  noProgress,
  type MenuPlace,
  type ProgressState,
  type Visit,
} from './progressState';
import type { ProgressSummary } from './progressSummary';
import { readProgress, writeProgress } from './progressText';
import {
  answerTo,
  fingerprintOf,
  isEmpty,
  questionOf,
  responsesOf,
  shuffledOrder,
} from './questions';
import { standingOf, summarise } from './summarise';

/** Is called on the timing path. `completed` lists the sequences that have just become complete. */
type ProgressListener = (completed: readonly SequenceId[]) => void;

/** How far an audience has got. Recording anything in a sequence also visits it. */
export class Progress {
  readonly #index: () => ProjectIndex;
  readonly #listeners = new Set<ProgressListener>();
  #state = noProgress();
  /** As the listeners last heard it. */
  #complete: ReadonlySet<SequenceId> = new Set();

  /** `index` gives the project as it is now, which is only ever read. */
  constructor(index: () => ProjectIndex) {
    this.#index = index;
  }

  onChange(listener: ProgressListener): void {
    this.#listeners.add(listener);
  }

  visit(sequence: SequenceId): void {
    if (!this.#state.visits.has(sequence)) this.#record(sequence);
  }

  markCue(id: SequenceId, cue: string): void {
    this.visit(id);
    const visit = this.#state.visits.get(id);
    if (!visit?.cues.add(cue)) return;
    const index = this.#index();
    const sequence = index.sequence(id);
    if (sequence?.completion.includes('cues') && hasEveryCue(index, sequence, visit)) this.#judge();
    else this.#tell([]);
  }

  /** Playback has got this far. Call it at `narrationEnd` at least. */
  reach(sequence: SequenceId, time: Micros): void {
    if (time <= (this.#state.visits.get(sequence)?.furthest ?? -1)) return;
    this.#record(sequence, (visit) => (visit.furthest = time));
  }

  /** It has played to its end, so there is no position in it to resume from. */
  finish(sequence: SequenceId): void {
    if (this.#state.resumesIn === sequence) this.#state.resumesIn = undefined;
    this.#record(sequence, (visit) => {
      visit.isFinished = true;
      visit.position = undefined;
    });
  }

  /** Meets the custom criterion of this name, in every sequence that has it. It visits them. */
  meet(name: string): void {
    for (const { id, completion } of this.#index().project.sequences) {
      const isWanted = completion.some((one) => typeof one === 'object' && one.custom === name);
      if (isWanted) this.#record(id, (visit) => visit.customMet.add(name));
    }
  }

  /** Notes where the audience is, and makes that the sequence to resume in. */
  setPosition(sequence: SequenceId, time: Micros): void {
    if (this.resumesIn === sequence && this.positionIn(sequence) === time) return;
    this.#state.resumesIn = sequence;
    this.#record(sequence, (visit) => (visit.position = time));
  }

  positionIn(sequence: SequenceId): Micros | undefined {
    return this.#state.visits.get(sequence)?.position;
  }

  get resumesIn(): SequenceId | undefined {
    return this.#state.resumesIn;
  }

  /** The menus to return to, innermost last. */
  get menus(): readonly MenuPlace[] {
    return this.#state.menus;
  }

  setMenus(menus: readonly MenuPlace[]): void {
    this.#state.menus = menus;
    this.#tell([]);
  }

  /** The state of a cue's question, as its hold shows it. */
  question(
    sequence: SequenceId,
    cue: Cue,
  ): Pick<QuestionHold, 'responses' | 'selected' | 'result'> {
    const question = questionOf(cue);
    if (!question) return { responses: [] };
    const order = shuffledOrder(question);
    const authored = responsesOf(question);
    const answer = answerTo(cue, this.#state.visits.get(sequence));
    return {
      responses: order.map((response) => authored[response]!),
      ...(answer && { selected: order.indexOf(answer.response) }),
      ...(answer?.isEvaluated && {
        result: { isRight: answer.response === 0, answer: order.indexOf(0) },
      }),
    };
  }

  /** `choice` counts from 0, as shuffled. False if that is missing or empty, or if it is locked. */
  select(sequence: SequenceId, cue: Cue, choice: number): boolean {
    const question = questionOf(cue);
    const { responses, result } = this.question(sequence, cue);
    const chosen = responses[choice];
    if (!question || result || !chosen || isEmpty(chosen)) return false;
    const response = shuffledOrder(question)[choice]!;
    const answer = { response, isEvaluated: false, fingerprint: fingerprintOf(question) };
    this.#record(sequence, (visit) => visit.answers.set(cue.id, answer));
    return true;
  }

  /** Scores the selected response and locks the question. False if there is none, or it is locked. */
  evaluate(sequence: SequenceId, cue: Cue): boolean {
    const answer = answerTo(cue, this.#state.visits.get(sequence));
    if (!answer || answer.isEvaluated) return false;
    this.#record(sequence, (visit) => visit.answers.set(cue.id, { ...answer, isEvaluated: true }));
    return true;
  }

  /** Unlocks the question and forgets its response. */
  resetQuestion(sequence: SequenceId, cue: Cue): void {
    this.#record(sequence, (visit) => visit.answers.delete(cue.id));
  }

  standing(sequence: SequenceId): Standing {
    return standingOf(sequence, this.#state, completeSequences(this.#index(), this.#state));
  }

  summary(): ProgressSummary {
    return summarise(this.#index(), this.#state);
  }

  /** A copy to `rewind` to, any number of times. Its cost does not grow with the cues. */
  snapshot(): ProgressState {
    return copyOf(this.#state);
  }

  /** Takes up another state. What is complete in that is not announced as newly complete. */
  rewind(snapshot: ProgressState): void {
    this.#state = copyOf(snapshot);
    this.#complete = completeSequences(this.#index(), this.#state);
    this.#tell([]);
  }

  save(): string {
    return writeProgress(this.#state);
  }

  /** Returns a sentence for each thing that no longer fits. A `Refusal` leaves all as it was. */
  restore(text: string): string[] {
    const { state, misfits } = fitProgress(readProgress(text), this.#index());
    this.rewind(state);
    return misfits;
  }

  reset(): void {
    this.rewind(noProgress());
  }

  #record(sequence: SequenceId, change?: (visit: Visit) => unknown): void {
    const visit = this.#state.visits.get(sequence) ?? newVisit();
    this.#state.visits.set(sequence, visit);
    change?.(visit);
    this.#judge();
  }

  #judge(): void {
    const before = this.#complete;
    this.#complete = completeSequences(this.#index(), this.#state);
    this.#tell([...this.#complete].filter((id) => !before.has(id)));
  }

  #tell(completed: readonly SequenceId[]): void {
    for (const listener of this.#listeners) listener(completed);
  }
}

import type { ProjectIndex } from '../document/ProjectIndex';
import { endEventCues } from '../flow/endEventCues';
import { counted } from '../wording/counted';
import type { Cue } from '../model/item';
import { titleOf, type Sequence } from '../model/sequence';
import { CueSet } from './CueSet';
import { noProgress, type MenuPlace, type ProgressState, type Visit } from './progressState';
import { answerTo, questionOf, responsesOf } from './questions';

/** What of saved progress fits the project as it is now, and a sentence for each part that does not. */
export function fitProgress(
  saved: ProgressState,
  index: ProjectIndex,
): { state: ProgressState; misfits: string[] } {
  const state = noProgress();
  const misfits: string[] = [];
  const menusKept = new Set<MenuPlace>();
  for (const [id, visit] of saved.visits) {
    const sequence = index.sequence(id);
    if (!sequence) {
      misfits.push(`The sequence “${id}” is gone.`);
      continue;
    }
    const cues = cuesById(index, sequence);
    const say = (misfit: string): void =>
      void misfits.push(`In “${titleOf(sequence)}”, ${misfit}.`);
    state.visits.set(id, fitVisit(visit, cues, index.durationOf(sequence), say));
    for (const menu of saved.menus.filter((place) => place.sequence === id)) {
      if (cues.get(menu.cue)?.actions?.some(({ type }) => type === 'menu')) menusKept.add(menu);
      else say('the menu to return to is gone');
    }
  }
  state.menus = saved.menus.filter((menu) => menusKept.has(menu));
  state.resumesIn = [...state.visits.keys()].find((id) => id === saved.resumesIn);
  return { state, misfits };
}

function fitVisit(
  visit: Visit,
  cues: ReadonlyMap<string, Cue>,
  duration: number,
  say: (misfit: string) => void,
): Visit {
  const kept = new CueSet([...visit.cues].filter((id) => cues.has(id)));
  // Otherwise the first save would work them all out, in the middle of playback.
  kept.runs();
  const gone = visit.cues.size - kept.size;
  if (gone > 0) say(`${counted(gone, 'complete cue')} ${gone === 1 ? 'is' : 'are'} gone`);

  const answers = [...visit.answers].filter(([id, { response }]) => {
    const cue = cues.get(id);
    const question = cue && questionOf(cue);
    if (!question) say(`the question on the cue “${id}” is gone`);
    else if (answerTo(cue, visit) && response < responsesOf(question).length) return true;
    else say(`the responses to “${question.prompt}” have changed, so it is unanswered`);
    return false;
  });

  const isPastEnd = (visit.position ?? 0) > duration;
  if (isPastEnd) say('the last position is past the end, so it starts from the beginning');
  const position = isPastEnd ? 0 : visit.position;
  return { ...visit, cues: kept, answers: new Map(answers), position };
}

function cuesById(index: ProjectIndex, sequence: Sequence): Map<string, Cue> {
  const cues = new Map(endEventCues(index, sequence.id).map((cue) => [cue.id, cue]));
  for (const track of sequence.tracks) {
    if (track.kind === 'cues') for (const cue of index.itemsOn(track)) cues.set(cue.id, cue);
  }
  return cues;
}

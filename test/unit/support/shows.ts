import { dispatchesOf, labelOf } from '../../../shared/playback/dispatch';
import { sequenceScore } from '../../../shared/playback/sequenceScore';
import { Transport } from '../../../shared/playback/Transport';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { toMicros, toSeconds } from '../../../shared/timeline/time';
import { documentOf, NO_SELECTION } from './projects';

/** A project's first sequence on a transport and a virtual clock, with edits wired through. */
export function showOf(project, options = {}) {
  const document = documentOf(project);
  const clock = new VirtualClock();
  const score = () => sequenceScore(document.index, document.index.project.sequences[0]);
  const dispatches = [];
  const errors = [];
  const reactions = new Map();
  const wordsOf = (dispatch) => [dispatch.type, labelOf(dispatch)].join(' ').trim();
  const onEvent = (event, due) => {
    for (const dispatch of dispatchesOf(event, due, document.index)) {
      dispatches.push(dispatch);
      reactions.get(wordsOf(dispatch))?.();
    }
  };
  const onError = (error) => errors.push(error);
  const transport = new Transport(score(), clock, { onEvent, onError }, options);
  const change = (act) => transport.edit(() => (act(), score()));
  return {
    document,
    clock,
    transport,
    dispatches,
    errors,
    change,
    edit: (command) => change(() => document.execute(command, NO_SELECTION)),
    /** Calls `react` from inside each dispatch such as `cue A`. */
    on: (words, react) => reactions.set(words, react),
    /** Lets time pass, and returns what has fired since the last call: `cue A 1, end B 2.5`. */
    wait(seconds = 0) {
      clock.advance(toMicros(seconds));
      const lines = dispatches.splice(0).map((one) => `${wordsOf(one)} ${toSeconds(one.due)}`);
      return lines.join(', ');
    },
  };
}

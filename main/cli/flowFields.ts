import type { FlowEvent } from '../../shared/flow/ConductorListener';
import type { Hold } from '../../shared/flow/flowState';
import type { Response } from '../../shared/model/flow';
import { toSeconds } from '../../shared/timeline/time';

/** What a line of `play` says of a hold, a release, a signal, a jump or an answer. */
export function flowFields(event: FlowEvent): object {
  switch (event.type) {
    case 'hold':
      return { label: event.hold.label, hold: event.hold.type, ...holdFields(event.hold) };
    case 'release':
      return { label: event.hold.label, cause: event.cause };
    case 'signal':
      return { signal: event.signal };
    case 'jump':
      return { label: event.cue.label, to: { ...event.to, time: toSeconds(event.to.time) } };
    case 'answer': {
      const { label, responses, selected = 0, result } = event.hold;
      return { label, response: wordsOf(responses[selected]!), right: result?.isRight };
    }
    case 'listEnd':
      return {};
  }
}

function holdFields(hold: Hold): object {
  switch (hold.type) {
    case 'pause':
      return {};
    case 'wait':
      return { signal: hold.signal };
    case 'menu':
      return {
        title: hold.title,
        choices: hold.destinations.map(({ title }) => title),
        standings: hold.destinations.map(({ standing }) => standing),
      };
    case 'question':
      return {
        prompt: hold.prompt,
        choices: hold.responses.map(wordsOf),
        right: hold.result?.isRight,
      };
  }
}

function wordsOf({ text, image }: Response): string {
  return text || (image ?? '');
}

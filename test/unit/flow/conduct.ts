// A conductor on a virtual clock, with all that it says written down.
import { Conductor } from '../../../shared/flow/Conductor';
import { labelOf } from '../../../shared/playback/dispatch';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { toMicros, toSeconds } from '../../../shared/timeline/time';
import { cues, indexOf } from '../support/sequenceFiles';

export const pause = { type: 'pause' };
export const wait = (signal, timeout?) => ({ type: 'wait', signal, timeout });
export const signal = (name) => ({ type: 'signal', signal: name });
export const jump = (target) => ({ type: 'jump', ...target });
export const menu = (...ids) => ({
  type: 'menu',
  destinations: ids.map((sequence) => ({ sequence })),
});
export const cue = (label, time, ...actions) => ({ id: label, label, time, actions });
export const range = (label, time, duration, ...actions) => ({
  ...cue(label, time, ...actions),
  duration,
});
export const of = (...items) => ({ tracks: [cues(...items)] });

/** `fields` are those of sequence JSON. */
export function conduct(fields, hooks = {}, options = {}) {
  const index = indexOf({ id: 'main', ...fields });
  const clock = new VirtualClock();
  const [log, events, errors, states] = [[], [], [], []];
  const write = (words, { due }) => log.push(`${words} ${toSeconds(Math.round(due))}`);
  const listener = {
    onDispatch(one) {
      const label = labelOf(one);
      write(one.type === 'cue' ? label : [one.type, label].join(' ').trim(), one);
    },
    onFlow(event) {
      events.push(event);
      if (event.type === 'hold') write(`hold ${event.hold.label}`, event);
    },
    onValues() {},
    onState: (state) => states.push(state),
    onError: (error) => errors.push(error.message),
    ...hooks,
  };
  const conductor = new Conductor(index.project.sequences[0], listener, {
    index: () => index,
    clock,
    ...options,
  });
  const show = {
    ...{ conductor, clock, events, errors, states },
    ask(type, more = {}) {
      conductor.perform({ type, ...more });
      return show;
    },
    /** Lets time pass, and returns what has happened since the last call. */
    run(seconds = 0) {
      clock.advance(toMicros(seconds));
      return log.splice(0).join(', ');
    },
    where: () =>
      `${conductor.state.status} ${conductor.sequence.id} ${toSeconds(conductor.state.position)}`,
    standby: () => index.item(conductor.flow.standby ?? -1)?.label,
  };
  return show;
}

import type { Action } from '../../model/actions';

/** The usual name, and the value that an instrument starts with. */
const KNOWN: Partial<Record<number, readonly [name: string, resting: number]>> = {
  1: ['modulation', 0],
  2: ['breath', 0],
  7: ['volume', 100],
  8: ['balance', 64],
  10: ['pan', 64],
  11: ['expression', 127],
  64: ['sustain', 0],
  66: ['sostenuto', 0],
  67: ['soft pedal', 0],
  71: ['resonance', 64],
  72: ['release', 64],
  73: ['attack', 64],
  74: ['brightness', 64],
  75: ['decay', 64],
  76: ['vibrato rate', 64],
  77: ['vibrato depth', 64],
  78: ['vibrato delay', 64],
  91: ['reverb', 40],
  93: ['chorus', 0],
};

const BANKS_AND_PARAMETERS = [0, 32, 6, 38, 96, 97, 98, 99, 100, 101];
const FIRST_MODE_MESSAGE = 120;

export function describeController(controller: number): { name: string; resting: number } {
  const [name, resting] = KNOWN[controller] ?? [`cc${controller}`, 0];
  return { name, resting };
}

/** Such a controller is a command, whose order and repeats matter. A curve would lose both. */
export function isCommand(controller: number): boolean {
  return controller >= FIRST_MODE_MESSAGE || BANKS_AND_PARAMETERS.includes(controller);
}

/** The label of a cue that is made only to hold these actions, and so is no marker. */
export function setUpLabel(actions: readonly Action[]): string {
  const program = actions.filter((one) => one.type === 'midi' && one.message === 'program').at(-1);
  return program?.type === 'midi' ? `Program ${program.number}` : 'MIDI set-up';
}

/** No target sends pitch bend, so it is the curve's name that keeps the channel. */
export function bendName(channel: number): string {
  return `pitch bend ch${channel}`;
}

export function bendChannel(trackName: string): number | undefined {
  const channel = /(?:^|:)pitch bend ch(1[0-6]|[1-9])$/.exec(trackName)?.[1];
  return channel === undefined ? undefined : Number(channel);
}

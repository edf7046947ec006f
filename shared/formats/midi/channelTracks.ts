import type { Action } from '../../model/actions';
import { groupBy } from '../../model/groupBy';
import type { ItemFields } from '../../model/item';
import { trackKinds } from '../../model/track';
import type { Micros } from '../../timeline/time';
import type { LooseTrack } from '../assembleProject';
import { pairNotes } from '../noteStreams/pairNotes';
import { bendName, describeController, isCommand, setUpLabel } from './controllers';
import { BEND_CENTRE, STATUS } from './midiCodes';
import type { Part } from './midiParts';
import type { MidiWarnings } from './MidiWarnings';

type Messages = Part['messages'];

/** Its pitches choose drums, which the built-in synthesiser would play as a tune. */
const DRUM_CHANNEL = 10;

/** Set-up comes first, so that a program is chosen before a note at the same time is struck. */
export function channelTracks(parts: readonly Part[], warnings: MidiWarnings): LooseTrack[] {
  const channels = wholeChannels(parts);
  for (const { status, byte } of parts.flatMap(({ messages }) => messages)) {
    if (status === STATUS.keyPressure || status === STATUS.channelPressure) {
      warnings.add(byte, 'aftertouch is left out');
    }
  }
  return [
    ...channels.flatMap(setUpTrack),
    ...parts.flatMap((part) => notesTrack(part, warnings)),
    ...channels.flatMap((channel) => [
      ...controllerCurves(channel),
      ...bendCurve(channel, warnings),
    ]),
  ].filter(({ items }) => items.length > 0);
}

/** A controller belongs to its channel, whichever tracks move it. Each is named for its first part. */
function wholeChannels(parts: readonly Part[]): Part[] {
  const groups = groupBy(parts, ({ output, channel }) => `${output}/${channel}`);
  return [...groups.values()].map((group) => ({
    ...group[0]!,
    messages: group.flatMap(({ messages }) => messages).sort((a, b) => a.time - b.time),
  }));
}

function notesTrack(
  { name, output, channel, messages, end }: Part,
  warnings: MidiWarnings,
): LooseTrack {
  const edges = messages
    .filter(({ status }) => status === STATUS.noteOn || status === STATUS.noteOff)
    .map(({ time, status, number, value, byte }) => ({
      time,
      pitch: number,
      velocity: status === STATUS.noteOn ? value : 0,
      place: byte,
    }));
  const synth = channel !== DRUM_CHANNEL;
  return {
    ...trackKinds.notes.settings.parse({ kind: 'notes', name, output, channel, synth }),
    items: pairNotes(edges, end, (byte, cause) => warnings.add(byte, `a note event ${cause}`)),
  };
}

function setUpTrack({ name, output, channel, messages }: Part): LooseTrack {
  const commands = messages.filter(
    ({ status, number }) =>
      status === STATUS.program || (status === STATUS.control && isCommand(number)),
  );
  const items = [...groupBy(commands, ({ time }) => time)].map(([time, together]) => {
    const actions = together.map(({ status, number, value }): Action => {
      const message = status === STATUS.program ? 'program' : 'control';
      return { type: 'midi', output, channel, message, number, value, when: 'begin' };
    });
    return { time, duration: 0, label: setUpLabel(actions), actions };
  });
  const settings = { kind: 'cues', name: `${name} set-up`, chase: true };
  return { ...trackKinds.cues.settings.parse(settings), items };
}

function controllerCurves({ name, output, channel, messages }: Part): LooseTrack[] {
  const moves = messages.filter(
    ({ status, number }) => status === STATUS.control && !isCommand(number),
  );
  return [...groupBy(moves, ({ number }) => number)].map(([controller, own]) => {
    const { name: parameter, resting } = describeController(controller);
    const settings = trackKinds.curve.settings.parse({
      kind: 'curve',
      name: `${name}:${parameter}`,
      parameter: { type: 'number', min: 0, max: 127 },
      targets: [{ type: 'midi', output, channel, controller }],
    });
    return { ...settings, items: cutKeys(own, resting) };
  });
}

function bendCurve({ name, channel, messages }: Part, warnings: MidiWarnings): LooseTrack[] {
  const bends: Messages = messages
    .filter(({ status }) => status === STATUS.pitchBend)
    .map((bend) => ({ ...bend, value: bend.value * 128 + bend.number - BEND_CENTRE }));
  if (bends.length === 0) return [];
  const heard = bends.find(({ value }) => value !== 0);
  if (heard) warnings.add(heard.byte, 'pitch bend is kept as a curve, but is not played');
  const settings = trackKinds.curve.settings.parse({
    kind: 'curve',
    name: `${name}:${bendName(channel)}`,
    parameter: { type: 'number', min: -BEND_CENTRE, max: BEND_CENTRE - 1 },
  });
  return [{ ...settings, items: cutKeys(bends, 0) }];
}

/** A curve holds its first value from the start, so one that starts late begins at `resting`. */
function cutKeys(
  moves: readonly { time: Micros; value: number }[],
  resting: number,
): ItemFields<'curve'>[] {
  const first = moves[0]!;
  const start = first.time > 0 && first.value !== resting ? [{ time: 0, value: resting }] : [];
  return [...start, ...moves].map(({ time, value }) => ({ time, value, ease: 'cut' }));
}

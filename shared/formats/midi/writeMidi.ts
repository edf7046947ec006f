import type { ProjectIndex } from '../../document/ProjectIndex';
import { titleOf, type Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import type { NoteDispatch } from '../../playback/dispatch';
import { MINUTE, type Micros } from '../../timeline/time';
import { OverlapWatch } from '../noteStreams/OverlapWatch';
import { playThrough } from '../noteStreams/playThrough';
import type { Written } from '../Written';
import { actionMessages, markerOf, type Firing } from './cueMessages';
import { curveMessages, type TimedMessage } from './curveMessages';
import { channelMessage, fixedBytes, metaMessage, midiBytes } from './midiBytes';
import { META, STATUS } from './midiCodes';

/** A tick is 52 µs at 120 beats a minute. Even at the slowest tempo, no time is 1 ms out. */
const TICKS_PER_BEAT = 9600;
const LONGEST_BEAT: Micros = 0xff_ffff;
/** After the count of beats: quarter notes, a click on each, and eight 32nd notes in one. */
const QUARTER_NOTES = [2, 24, 8];

interface FileTrack {
  readonly name: string;
  readonly messages: TimedMessage[];
}

/** Format 1: a track of tempo and markers, one of MIDI actions, and one for each track of notes. */
export function writeMidi(index: ProjectIndex, sequence: Sequence): Written<Uint8Array> {
  const played = playThrough(index, sequence);
  const { warnings } = played;
  const beat = Math.min(Math.round(MINUTE / sequence.timeBase.tempo), LONGEST_BEAT);
  const markers: TimedMessage[] = [
    metaMessage(META.tempo, fixedBytes(beat, 3)),
    metaMessage(META.timeSignature, [sequence.timeBase.beatsPerBar, ...QUARTER_NOTES]),
  ].map((bytes) => ({ time: 0, bytes }));
  const actions: TimedMessage[] = [];
  const outputs = new Set<string>();
  const noteTracks = played.tracks.filter((one): one is Track<'notes'> => one.kind === 'notes');
  const parts = new Map(
    noteTracks.map((track) => [
      track.key,
      { ...track, messages: [] as TimedMessage[], overlaps: new OverlapWatch() },
    ]),
  );

  // Controllers are added first, so that they are set before a note at the same time is struck.
  const controllers: TimedMessage[] = [];
  for (const message of curveMessages(index, sequence, played)) {
    const owner = noteTracks.find(({ channel }) => channel === message.channel);
    (owner ? parts.get(owner.key)!.messages : controllers).push(message);
  }

  const strike = (dispatch: NoteDispatch): void => {
    const { type, due, note } = dispatch;
    const { channel, output, messages, overlaps } = parts.get(note.track)!;
    const velocity = type === 'noteOn' ? note.velocity : 0;
    messages.push({
      time: due,
      bytes: channelMessage(STATUS[type], channel, note.pitch, velocity),
    });
    if (output !== undefined) outputs.add(output);
    const overlap = overlaps.see(dispatch);
    if (overlap) warnings.add(overlap);
  };
  const fire = (firing: Firing): void => {
    const { type, track, cue } = firing;
    const marker = markerOf(firing);
    if (marker) markers.push(marker);
    if (type === 'begin') warnings.add(`The ranges of “${track}” are marked only at their starts.`);
    if (cue.data !== undefined) warnings.add(`The data of the cues in “${track}” is left out.`);
    for (const action of cue.actions ?? []) {
      if (action.type === 'midi') {
        outputs.add(action.output);
        actions.push(...actionMessages(firing, action));
      } else if (action.type !== 'play') {
        warnings.add(`The ${action.type} actions in “${track}” are left out.`);
      }
    }
  };
  for (const dispatch of played.dispatches) {
    if ('note' in dispatch) strike(dispatch);
    else if ('cue' in dispatch) fire(dispatch);
    else if (dispatch.type === 'endEvent') {
      fire({ type: 'cue', due: dispatch.due, track: 'End events', cue: dispatch.event });
    }
  }
  if (outputs.size > 1) warnings.add('What goes to several MIDI outputs is written as if to one.');

  const tickOf = (time: Micros): number => Math.round((time / beat) * TICKS_PER_BEAT);
  const tracks: FileTrack[] = [
    { name: titleOf(sequence), messages: markers },
    { name: 'Actions', messages: actions },
    { name: 'Controllers', messages: controllers },
    ...parts.values(),
  ];
  const ticked = tracks
    .filter(({ messages }) => messages.length > 0)
    .map(({ name, messages }) =>
      [{ time: 0, bytes: metaMessage(META.trackName, name) }, ...messages]
        .sort((a, b) => a.time - b.time)
        .map(({ time, bytes }) => ({ tick: tickOf(time), bytes })),
    );
  return {
    contents: midiBytes(ticked, TICKS_PER_BEAT, tickOf(played.end)),
    warnings: [...warnings],
  };
}

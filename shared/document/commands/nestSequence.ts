import { castDraft } from 'immer';
import { z } from 'zod';
import { micros } from '../../model/fields';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import type { Edit } from '../Edit';
import { nestingCue } from '../nesting';
import { defineCommand, key } from './defineCommand';
import { newTrack } from './tracks';

/** Adds a cue that plays the whole of `inner`: on `track`, or else on a new last track of `outer`. */
export const nestSequence = defineCommand(
  { outer: z.string(), inner: z.string(), time: micros, track: key.optional() },
  (edit, { outer, inner, time, ...input }) => {
    const track =
      input.track === undefined ? addCueTrack(edit, edit.sequence(outer)) : edit.track(input.track);
    if (track.kind !== 'cues') throw new Refusal(`A cue cannot go on “${track.name}”.`);
    const cue = edit.add(nestingCue(edit.before, edit.sequence(inner), time), track);
    edit.selection = { items: [cue.key] };
    return 'Nest sequence';
  },
);

function addCueTrack(edit: Edit, sequence: Sequence): Track {
  const track = newTrack(sequence, 'cues', edit.takeKey());
  edit.draftOf(sequence).tracks.push(castDraft(track));
  return track;
}

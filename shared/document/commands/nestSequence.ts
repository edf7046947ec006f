import { z } from 'zod';
import { micros } from '../../model/fields';
import { Refusal } from '../../model/Refusal';
import { nestingCue } from '../nesting';
import { defineCommand, key } from './defineCommand';
import { appendTrack } from './tracks';

/** Adds a cue that plays the whole of `inner`: on `track`, or else on a new last track of `outer`. */
export const nestSequence = defineCommand(
  { outer: z.string(), inner: z.string(), time: micros, track: key.optional() },
  (edit, { outer, inner, time, ...input }) => {
    const track =
      input.track === undefined
        ? appendTrack(edit, edit.sequence(outer), 'cues')
        : edit.track(input.track);
    if (track.kind !== 'cues') throw new Refusal(`A cue cannot go on “${track.name}”.`);
    const cue = edit.add(nestingCue(edit.before, edit.sequence(inner), time), track);
    edit.selection = { items: [cue.key] };
    return 'Nest sequence';
  },
);

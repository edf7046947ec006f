import type { ProjectIndex } from '../../document/ProjectIndex';
import { isNumeric } from '../../model/curve';
import { countOfItems } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import type { Sequence } from '../../model/sequence';
import type { Track } from '../../model/track';
import { counted } from '../../wording/counted';
import { block } from '../json/jsonWriter';
import type { Written } from '../Written';
import { storyboardEntries } from './storyboardEntries';

/** One pass of a sequence's number and angle curves, and a warning for all that is lost. */
export function writeStoryboard(index: ProjectIndex, sequence: Sequence): Written {
  const warnings: string[] = [];
  const curves = new Map<string, Track<'curve'>>();
  for (const track of sequence.tracks) {
    const isEmpty = index.itemsOn(track).size === 0 && !(track.kind === 'curve' && track.wave);
    if (isEmpty) continue;
    const cause = whyLeftOut(index, track);
    if (cause) {
      warnings.push(`“${track.name}” is left out: ${cause}.`);
    } else if (track.kind === 'curve') {
      if (curves.has(track.name)) {
        warnings.push(`“${track.name}” is left out where a later track has the same name.`);
      }
      curves.set(track.name, track);
    }
  }
  if (curves.size === 0) {
    throw new Refusal(
      'A storyboard holds curves of numbers or angles, and this sequence plays none.',
    );
  }

  const fields = [...curves].map(([name, track]) => {
    if (
      index
        .itemsOn(track)
        .slice()
        .some((key) => key.useCurrent)
    ) {
      warnings.push(`“${name}” has keys that use the current state. Their own values are written.`);
    }
    const entries = storyboardEntries(index, track, index.durationOf(sequence));
    const lines = entries.map((entry) => JSON.stringify(entry));
    return `${JSON.stringify(name)}: ${block('[]', lines, 1)}`;
  });
  if (sequence.loops !== 1) warnings.push('A storyboard cannot loop, so it holds one pass.');
  if (sequence.endEvents.length > 0) {
    warnings.push(
      `A storyboard cannot hold the ${counted(sequence.endEvents.length, 'end event')}.`,
    );
  }
  return { contents: `${block('{}', fields, 0)}\n`, warnings };
}

function whyLeftOut(index: ProjectIndex, track: Track): string | undefined {
  if (track.kind !== 'curve') {
    const nests = index.referrers.some((item) => item.track === track.key);
    const items = countOfItems(index.itemsOn(track).slice());
    return `a storyboard cannot hold its ${items}${nests ? ', or the sequences nested there' : ''}`;
  }
  if (!isNumeric(track.parameter)) return `a storyboard cannot hold a ${track.parameter.type}`;
  return track.muted ? 'it is muted' : undefined;
}

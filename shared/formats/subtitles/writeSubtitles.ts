import type { ProjectIndex } from '../../document/ProjectIndex';
import type { Cue } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import { titleOf, type Sequence } from '../../model/sequence';
import { showsOn } from '../../stage/showsOn';
import { endOf } from '../../timeline/span';
import { MILLISECOND, SECOND, type Micros } from '../../timeline/time';
import { counted } from '../../wording/counted';
import type { Written } from '../Written';
import { escapedForSrt, escapedForVtt, tidyLines } from './markup';
import { timestamp } from './timing';

/** How long a point is shown when nothing says when it ends. */
const POINT_LENGTH = 2 * SECOND;

export function writeSrt(index: ProjectIndex, sequence: Sequence): Written {
  return write(index, sequence, { header: '', decimalMark: ',', escaped: escapedForSrt });
}

export function writeVtt(index: ProjectIndex, sequence: Sequence): Written {
  return write(index, sequence, { header: 'WEBVTT\n\n', decimalMark: '.', escaped: escapedForVtt });
}

interface Dialect {
  readonly header: string;
  readonly decimalMark: string;
  readonly escaped: (text: string) => string;
}

function write(index: ProjectIndex, sequence: Sequence, dialect: Dialect): Written {
  // The sort is stable, so cues of one time stay in track order.
  const cues = sequence.tracks
    .flatMap((track) => (track.kind === 'cues' ? index.itemsOn(track).slice() : []))
    .sort((a, b) => a.time - b.time);
  const hasCaptions = cues.some((cue) => captionOf(cue));
  const textOf = (cue: Cue): string => (hasCaptions ? captionOf(cue) : tidyLines(cue.label));
  const worded = cues.filter((cue) => textOf(cue));
  if (worded.length === 0) {
    throw new Refusal(
      `“${titleOf(sequence)}” has no captions or labelled cues to make subtitles of.`,
    );
  }

  /** A caption goes as it does on the stage. A label makes way for the next cue. */
  const endOfPoint = ({ track: key, time }: Cue): Micros => {
    const track = index.track(key);
    if (!hasCaptions || track?.kind !== 'cues') {
      return Math.min(
        index.itemsOn(key).firstFrom(time + 1)?.time ?? Infinity,
        time + POINT_LENGTH,
      );
    }
    const next = showsOn(index, track).firstFrom(time + 1);
    return next?.time ?? Math.max(index.durationOf(sequence), time + POINT_LENGTH);
  };

  const blocks = worded.map((cue, at) => {
    const end = Math.max(cue.duration > 0 ? endOf(cue) : endOfPoint(cue), cue.time + MILLISECOND);
    const times = [cue.time, end].map((time) => timestamp(time, dialect.decimalMark));
    return `${at + 1}\n${times.join(' --> ')}\n${dialect.escaped(textOf(cue))}\n\n`;
  });

  const leftOut = index.itemCount(sequence) - worded.length;
  const points = worded.filter(({ duration }) => duration === 0).length;
  const warnings = [
    leftOut > 0 &&
      `Left out ${counted(leftOut, 'item')} with no ${hasCaptions ? 'caption' : 'label'}.`,
    points > 0 && `Gave an end to ${counted(points, 'cue')} with no duration.`,
  ].filter((warning) => warning !== false);
  return { contents: dialect.header + blocks.join(''), warnings };
}

function captionOf({ actions = [] }: Cue): string {
  const texts = actions.map((one) =>
    one.type === 'show' && one.style === 'caption' ? one.text : '',
  );
  return tidyLines(texts.join('\n'));
}

// SRT and WebVTT, which differ too little in practice to need a reader each.
import type { ItemFields } from '../../model/item';
import { Refusal } from '../../model/Refusal';
import { sequenceSettingsSchema } from '../../model/sequence';
import { trackKinds } from '../../model/track';
import { LATEST_TIME } from '../../timeline/time';
import type { Reading } from '../assembleProject';
import { Doubts } from '../Doubts';
import { nameAfterFile } from '../nameAfterFile';
import type { SourceFile } from '../SourceFile';
import { plainText } from './markup';
import { hasVttHeader, splitSubtitles } from './splitSubtitles';
import { attemptsTiming, timingIn } from './timing';

/** How far down a file is searched for a sign of subtitles, unless its name says that it has some. */
const OPENING_LINES = 100;

export function isSubtitles({ text, name }: SourceFile): boolean {
  const isNamed = /\.(?:srt|vtt)$/i.test(name);
  return text
    .split('\n', isNamed ? undefined : OPENING_LINES)
    .some((line) => hasVttHeader(line) || timingIn(line) || (isNamed && attemptsTiming(line)));
}

export function readSubtitles({ text, name: fileName }: SourceFile): Reading {
  const doubts = new Doubts<number>();
  const warn = (line: number, cause: string): void => doubts.add(line, cause);
  const ids = new Set<string>();

  const items = splitSubtitles(text, fileName, warn).map((subtitle): ItemFields<'cues'> => {
    const { start, end, line, id } = subtitle;
    if (Math.max(start, end) > LATEST_TIME) {
      throw new Refusal(
        `${fileName}:${line}: line ${line} has a time later than a sequence can hold.`,
      );
    }
    const time = Math.max(0, start);
    const label = plainText(subtitle.text);
    if (start < 0) warn(line, 'starts before 0, and is taken to start at 0');
    if (end <= time)
      warn(line, 'does not end after it starts, and is shown until the next subtitle');
    if (subtitle.hasSettings) warn(line, 'gives a position, which is not kept');
    if (!label) warn(line, 'starts a subtitle that has no text');
    const isNamed = id !== undefined && /\D/.test(id) && !ids.has(id);
    if (isNamed) ids.add(id);
    return {
      ...(isNamed && { id }),
      time,
      duration: Math.max(0, end - time),
      label,
      actions: [{ type: 'show', text: label, style: 'caption', fadeIn: 0, fadeOut: 0 }],
    };
  });

  const warnings = doubts.warnings(
    'line',
    (line, cause) => `${fileName}:${line}: line ${line} ${cause}`,
  );
  if (items.length === 0) warnings.push(`${fileName}: has no subtitles.`);
  const name = nameAfterFile(fileName);
  const track = { ...trackKinds.cues.settings.parse({ kind: 'cues', name: 'Subtitles' }), items };
  return { sequences: [{ ...sequenceSettingsSchema.parse({ name }), tracks: [track] }], warnings };
}

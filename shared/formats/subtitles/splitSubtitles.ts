import { Refusal } from '../../model/Refusal';
import { attemptsTiming, timingIn, type Timing } from './timing';

interface Line {
  readonly number: number;
  readonly text: string;
  readonly followsBlank: boolean;
}

interface Subtitle extends Timing {
  /** The number of the line that has its times. */
  readonly line: number;
  readonly id: string | undefined;
  readonly text: string;
}

type Warn = (line: number, cause: string) => void;

const VTT_HEADER = /^WEBVTT(?:\s|$)/i;
const VTT_ASIDE = /^(?:NOTE(?:\s|$)|(?:STYLE|REGION)$|Region: *id=|WEBVTT(?:\s|$))/;
const INDEX = /^\d+$/;

/** Goes by the lines that give times, as real files lack blank lines or have too many. */
export function splitSubtitles(text: string, fileName: string, warn: Warn): Subtitle[] {
  const { head, blocks } = blocksOf(text, fileName);
  const headerAt = head.findIndex((line) => VTT_HEADER.test(line.text));
  const isVtt = headerAt >= 0 || /\.vtt$/i.test(fileName);
  const isNumbered = INDEX.test(head.at(-1)?.text ?? '');

  /** Takes the index or id of a subtitle off the end of the lines before it. */
  const takeId = (before: Line[], times: Line): string | undefined => {
    const last = before.at(-1);
    if (!last || (isVtt && VTT_ASIDE.test(last.text))) return undefined;
    const heads = last.followsBlank && !times.followsBlank;
    const isId = INDEX.test(last.text)
      ? heads || (isNumbered && (last.followsBlank || !times.followsBlank))
      : heads && isVtt;
    return isId ? before.pop()!.text : undefined;
  };
  const ids = blocks.map(({ times }, at) => takeId(blocks[at - 1]?.body ?? head, times));

  if (head[0] && headerAt !== 0)
    warn(head[0].number, 'is before the first subtitle, and is left out');
  const style = head.find((line) => /^(?:style|region)\b/i.test(line.text));
  if (isVtt && style) warn(style.number, 'starts a style or a region, which is not kept');

  return blocks.map(({ timing, times, body }, at) => {
    let isAside = false;
    const words = body.filter(({ text: line, followsBlank, number }) => {
      if (!followsBlank) return !isAside;
      isAside = isVtt && VTT_ASIDE.test(line);
      if (!isAside)
        warn(number, 'follows a blank line, and is taken as more of the subtitle above');
      return !isAside;
    });
    const joined = words.map((line) => line.text).join('\n');
    return { ...timing, line: times.number, id: ids[at], text: joined };
  });
}

export function hasVttHeader(line: string): boolean {
  return VTT_HEADER.test(line.trim());
}

interface Block {
  readonly timing: Timing;
  readonly times: Line;
  /** Up to the next line of times. */
  readonly body: Line[];
}

function blocksOf(text: string, fileName: string): { head: Line[]; blocks: Block[] } {
  const head: Line[] = [];
  const blocks: Block[] = [];
  let followsBlank = true;
  text.split('\n').forEach((raw, at) => {
    const line = { number: at + 1, text: raw.trim(), followsBlank };
    // Automatic captions have a line of one space between the times and the words.
    const isFiller = raw !== '' && blocks.at(-1)?.times.number === at;
    followsBlank = line.text === '' && !isFiller;
    if (line.text === '') return;
    const timing = timingIn(line.text);
    if (!timing && attemptsTiming(line.text)) {
      throw new Refusal(
        `${fileName}:${line.number}: line ${line.number} must give a start and an end time, such as 00:01:02,500 --> 00:01:04,000.`,
      );
    }
    if (timing) blocks.push({ timing, times: line, body: [] });
    else (blocks.at(-1)?.body ?? head).push(line);
  });
  return { head, blocks };
}

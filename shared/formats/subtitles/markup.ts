import { decodeHTMLStrict } from 'entities/decode';

/** Only what players take for markup, so that `a < b` and `<sighs>` stay text. */
const MARKUP = new RegExp(
  `(${[
    String.raw`</?(?:[bcisu]|em|strong|ruby|r[bpt])(?:\.[^<>\s]*)? ?>`,
    String.raw`</?(?:v|lang|font|span)(?:[. \t][^<>\n]*)?>`,
    String.raw`<br ?/?>`,
    String.raw`<\d+:[\d:]+[.,]\d+>`,
    String.raw`\{(?:\\|[yc]:)[^{}\n]*\}`,
    String.raw`\{/?[biu]\}`,
  ].join('|')})`,
  'gi',
);

/** A subtitle's words and line breaks, without tags, ASS overrides or ruby readings. */
export function plainText(marked: string): string {
  const hasOverrides = marked.includes('{\\');
  let isReading = false;
  const parts = marked.split(MARKUP).map((part, at) => {
    if (at % 2 === 0) return isReading ? '' : part;
    if (/^<\/?(?:r[pt]|ruby)/i.test(part)) isReading = /^<r[pt]/i.test(part);
    return /^<br/i.test(part) ? '\n' : '';
  });
  const text = parts.join('');
  // Without an override to mark it as ASS, \N may be part of a Windows path.
  const unescaped = hasOverrides ? text.replace(/\\N/gi, '\n').replaceAll('\\h', ' ') : text;
  return tidyLines(decodeHTMLStrict(unescaped));
}

/** An empty line would end a subtitle, and players pass over the space around a line. */
export function tidyLines(text: string): string {
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

export function escapedForVtt(text: string): string {
  return withoutMarkup(
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  );
}

/** Some SRT players show entities as they stand, so only what would be misread is escaped. */
export function escapedForSrt(text: string): string {
  const literal = text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/(?<=[-–—] ?)>/g, '&gt;');
  return withoutMarkup(literal);
}

/** Every bracket goes, as escaping one tag could leave another around it. */
function withoutMarkup(text: string): string {
  if (text.search(MARKUP) < 0 && !text.includes('{\\')) return text;
  return text.replaceAll('<', '&lt;').replaceAll('{', '&#123;');
}

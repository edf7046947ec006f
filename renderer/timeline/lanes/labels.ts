import { firstWhere } from '../../../shared/timeline/firstWhere';
import { readTheme, type Theme } from '../../styles/theme';
import type { Labels } from './LaneKind';

/** No label on a canvas shows more characters than this. */
const LONGEST = 160;

let ruler: CanvasRenderingContext2D | undefined;

export function labelFont(theme: Theme): string {
  return `12px ${theme.fontText}`;
}

export const canvasLabels: Labels = {
  fit(whole, room) {
    const text = whole.slice(0, LONGEST).replace(/\s+/g, ' ');
    const width = widthOf(text);
    if (width <= room) return { text, width };
    const characters = [...text];
    const cut = (length: number): string => `${characters.slice(0, length).join('').trimEnd()}…`;
    const length = firstWhere(characters.length, (count) => widthOf(cut(count + 1)) > room);
    return length < 2 ? { text: '', width: 0 } : { text: cut(length), width: widthOf(cut(length)) };
  },
};

function widthOf(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d')!;
    ruler.font = labelFont(readTheme());
  }
  return ruler.measureText(text).width;
}

import { VELOCITIES } from '../../editor/noteEdits';
import { isBlackKey, OCTAVE, pitchName } from '../../editor/pitchText';
import type { Theme } from '../../styles/theme';
import type { Lane } from '../lanes/LaneKind';
import { pixelsOf, type Pixels } from '../paint/pixels';
import { clearPlace } from './clearPlace';
import { noteShapes, type NoteShape } from './noteShapes';
import { pitchAxis, type PitchAxis } from './pitchAxis';

/** Pixels. */
const KEYBOARD = { width: 9, blackWidth: 6, leastKeyHeight: 3 } as const;
const NAME = { size: 9, margin: 4 } as const;
const COMPACT_THICKNESS = 4;
const NARROWEST_ROUNDED = 5;

const STRENGTHS = { ghost: 0.14, softest: 0.35 } as const;

export function paintNotes(
  context: CanvasRenderingContext2D,
  lane: Lane<'notes'>,
  theme: Theme,
): void {
  const axis = pitchAxis(lane);
  const shapes = noteShapes(lane);
  if (axis.hasKeys) {
    paintKeyRows(context, axis, lane.scale.width, theme);
    paintOctaveNames(context, axis, shapes, theme);
  }

  const thickness = axis.hasKeys ? Math.max(2, Math.round(axis.keyHeight) - 1) : COMPACT_THICKNESS;
  const { snap, hairline, traceFrame } = pixelsOf(context);
  const ink = theme.inkOf(lane.track.colour);
  const opacity = context.globalAlpha;
  context.strokeStyle = theme.text;
  // Setting a fill parses its colour, which costs more than drawing a note.
  let lastFill: string | undefined;
  for (const { left, right, low, high, velocity, look } of shapes) {
    const top = snap(axis.yOf(high) - thickness / 2);
    const height = snap(axis.yOf(low) - axis.yOf(high) + thickness);
    const isSliver = right - left < NARROWEST_ROUNDED;
    const fill = isSliver && look === 'selected' ? theme.text : ink;
    if (fill !== lastFill) context.fillStyle = lastFill = fill;
    context.globalAlpha = opacity * (look === 'ghost' ? STRENGTHS.ghost : strengthOf(velocity));
    if (isSliver) {
      context.fillRect(snap(left), top, snap(right - left), height);
      continue;
    }
    // A little short, so that repeated notes stay apart.
    const width = snap(right) - snap(left) - hairline;
    context.beginPath();
    context.roundRect(snap(left), top, width, height, 2);
    context.fill();
    context.globalAlpha = opacity;
    if (look !== 'selected') continue;
    const around = { width: width + 2 * hairline, height: height + 2 * hairline };
    traceFrame({ left: snap(left) - hairline, top: top - hairline, ...around }, 2);
    context.stroke();
  }
  context.globalAlpha = opacity;
  if (axis.hasKeys) paintKeyboard(context, axis, theme);
}

function strengthOf(velocity: number): number {
  const share = Math.min(1, Math.max(0, velocity) / VELOCITIES.loudest);
  return STRENGTHS.softest + (1 - STRENGTHS.softest) * share;
}

/** The black keys' rows are shaded, and a line runs under each C. */
function paintKeyRows(
  context: CanvasRenderingContext2D,
  axis: PitchAxis,
  width: number,
  theme: Theme,
): void {
  const pixels = pixelsOf(context);
  for (const { pitch, top, height } of keysOf(axis, pixels)) {
    if (isBlackKey(pitch) && axis.keyHeight >= KEYBOARD.leastKeyHeight) {
      context.fillStyle = theme.shade;
      context.fillRect(0, top, width, height);
    }
    if (pitch % OCTAVE !== 0) continue;
    context.fillStyle = theme.line;
    context.fillRect(0, top + height - pixels.hairline, width, pixels.hairline);
  }
}

/** Each stands on its C's line, as near to the keyboard as the notes leave room for. */
function paintOctaveNames(
  context: CanvasRenderingContext2D,
  axis: PitchAxis,
  shapes: readonly NoteShape[],
  theme: Theme,
): void {
  context.font = `${NAME.size}px ${theme.fontFigures}`;
  context.fillStyle = theme.textDim;
  for (const { pitch, top, height } of keysOf(axis, pixelsOf(context))) {
    if (pitch % OCTAVE !== 0) continue;
    const name = pitchName(pitch);
    const highestMet = pitch + Math.ceil(NAME.size / axis.keyHeight) - 1;
    const inTheWay = shapes.filter(({ low, high }) => high >= pitch && low <= highestMet);
    const width = context.measureText(name).width + 2 * NAME.margin;
    const left = clearPlace(KEYBOARD.width, width, inTheWay);
    context.fillText(name, left + NAME.margin, top + height - 1);
  }
}

/** It fits in the gutter before time 0. */
function paintKeyboard(context: CanvasRenderingContext2D, axis: PitchAxis, theme: Theme): void {
  const pixels = pixelsOf(context);
  for (const { pitch, top, height } of keysOf(axis, pixels)) {
    context.fillStyle = theme.whiteKey;
    pixels.fill(0, top, KEYBOARD.width, height);
    context.fillStyle = theme.blackKey;
    if (isBlackKey(pitch)) pixels.fill(0, top, KEYBOARD.blackWidth, height);
    else if (!isBlackKey(pitch + 1) && height > 2)
      pixels.fill(0, top, KEYBOARD.width, pixels.hairline);
  }
}

/** On whole pixels. */
function keysOf(
  axis: PitchAxis,
  { snap }: Pixels,
): { pitch: number; top: number; height: number }[] {
  return Array.from({ length: axis.high - axis.low + 1 }, (_, place) => {
    const pitch = axis.low + place;
    const top = snap(axis.yOf(pitch) - axis.keyHeight / 2);
    return { pitch, top, height: snap(axis.yOf(pitch) + axis.keyHeight / 2) - top };
  });
}

import type { Sequence } from '../../shared/model/sequence';
import { TICKS_PER_BEAT } from '../../shared/timeline/bars';
import { HOUR, MILLISECOND, MINUTE, SECOND, type Micros } from '../../shared/timeline/time';
import { frameAt, startOfFrame, type FrameRate } from '../../shared/timeline/timecode';
import { formatShortClock, formatTimecode } from '../../shared/timeline/timeText';
import type { TimeDisplay } from '../editor/timeFormat';
import { barMarks, isNoteValue, noteValueGrid, tickGrid, type NoteValue } from './beatGrid';
import type { Grid, RulerMarks } from './gridLines';

/** `auto` follows the ruler's marks as the view zooms. */
export type SnapStep = Micros | NoteValue | 'frame' | 'auto';

interface GridSource {
  readonly viewport: { readonly resolution: number };
  readonly sequence: Pick<Sequence, 'timeBase'>;
  readonly workspace: {
    readonly timeDisplay: TimeDisplay;
    readonly snapStep: SnapStep;
  };
}

type Spacing = readonly [step: number, labelEvery: number];

/** Pixels from one label to the next, at least. */
const LABEL_ROOM = { clock: 72, timecode: 104 } as const;

const decimal = (unit: Micros): Spacing[] => [
  [unit / 10, 10],
  [unit / 2, 4],
  [unit, 5],
];

const sexagesimal = (unit: Micros): Spacing[] => [
  [unit / 4, 4],
  [unit / 2, 4],
  [unit, 5],
  [unit, 10],
  [unit * 5, 3],
  [unit * 5, 6],
];

const LONG_SPACINGS: readonly Spacing[] = [
  ...sexagesimal(SECOND),
  ...sexagesimal(MINUTE),
  ...sexagesimal(HOUR).slice(0, 3),
  ...[10, 100, 1_000, 10_000].flatMap((hours) => decimal(hours * HOUR)),
];

const CLOCK_SPACINGS = [
  ...[1, 10, 100].flatMap((ms) => decimal(ms * MILLISECOND)),
  ...LONG_SPACINGS,
];

export function rulerMarks({ viewport, sequence, workspace }: GridSource): RulerMarks {
  const { timeBase } = sequence;
  if (workspace.timeDisplay === 'bars') return barMarks(timeBase, viewport.resolution);
  const showsTimecode = workspace.timeDisplay === 'timecode';
  const rate = timeBase.frameRate;
  const room = LABEL_ROOM[showsTimecode ? 'timecode' : 'clock'] * viewport.resolution;
  const [spacings, gridOf] = showsTimecode
    ? [frameSpacings(rate), (frames: number) => frameGrid(frames, rate)]
    : [CLOCK_SPACINGS, clockGrid];
  const [step, labelEvery] =
    spacings.find(([size, every]) => gridOf(size).timeOf(every) >= room) ?? spacings.at(-1)!;
  const label = (time: Micros): string =>
    showsTimecode ? formatTimecode(time, timeBase) : formatShortClock(time);
  return { grid: gridOf(step), labelEvery, label };
}

export function snapGrid(source: GridSource): Grid {
  const { snapStep } = source.workspace;
  if (snapStep === 'auto') return rulerMarks(source).grid;
  if (isNoteValue(snapStep)) return noteValueGrid(snapStep, source.sequence.timeBase);
  return snapStep === 'frame'
    ? frameGrid(1, source.sequence.timeBase.frameRate)
    : clockGrid(snapStep);
}

/** What quantising uses: the snap grid if that is a note value, and otherwise sixteenths. */
export function musicalGrid(source: GridSource): Grid {
  const { snapStep, timeDisplay } = source.workspace;
  const { timeBase } = source.sequence;
  const snap = snapGrid(source);
  if (isNoteValue(snapStep)) return snap;
  if (snapStep !== 'auto' || timeDisplay !== 'bars') return noteValueGrid('1/16', timeBase);
  // Merely zooming out must not gather the notes of whole bars.
  const beats = noteValueGrid('1/4', timeBase);
  return snap.timeOf(1) < beats.timeOf(1) ? snap : beats;
}

export function fineGrid({ workspace, sequence }: GridSource): Grid {
  if (workspace.timeDisplay === 'bars') return tickGrid(TICKS_PER_BEAT / 48, sequence.timeBase);
  return workspace.timeDisplay === 'timecode'
    ? frameGrid(1, sequence.timeBase.frameRate)
    : clockGrid(10 * MILLISECOND);
}

/** The first line after `time`, or the last before it. */
export function stepAlong(grid: Grid, time: Micros, direction: -1 | 1): Micros {
  const line = grid.nearestLine(time);
  const isAhead = (grid.timeOf(line) - time) * direction > 0;
  return grid.timeOf(isAhead ? line : line + direction);
}

export function clockGrid(step: Micros): Grid {
  const [unit, symbol] =
    (
      [
        [HOUR, 'h'],
        [MINUTE, 'min'],
        [SECOND / 10, 's'],
      ] as const
    ).find(([size]) => step >= size) ?? ([MILLISECOND, 'ms'] as const);
  return {
    name: `${step / (symbol === 's' ? SECOND : unit)} ${symbol}`,
    timeOf: (line) => line * step,
    nearestLine: (time) => Math.round(time / step),
    stepFrom: (_, direction) => step * direction,
  };
}

function frameGrid(frames: number, rate: FrameRate): Grid {
  const timeOf = (line: number): Micros => startOfFrame(line * frames, rate);
  const nearestLine = (time: Micros): number =>
    Math.floor(frameAt(time + timeOf(1) / 2, rate) / frames);
  const seconds = frames / framesPerSecond(rate);
  const inFrames = frames === 1 ? '1 frame' : `${frames} frames`;
  return {
    name: Number.isInteger(seconds) ? clockGrid(seconds * SECOND).name : inFrames,
    timeOf,
    nearestLine,
    stepFrom: (time, direction) =>
      timeOf(nearestLine(time) + direction) - timeOf(nearestLine(time)),
  };
}

/** Single frames, then parts of a second that hold whole frames, then whole seconds. */
function frameSpacings(rate: FrameRate): Spacing[] {
  const perSecond = framesPerSecond(rate);
  const parts = [1, 2, 5, 6, 10, 12, 15].filter((frames) => perSecond % frames === 0);
  const part = parts.find((frames) => perSecond / frames <= 6) ?? perSecond;
  const wholeSeconds = LONG_SPACINGS.filter(([step]) => step >= SECOND);
  return [
    ...parts.map((frames): Spacing => [1, frames]),
    [part, perSecond / part],
    [part, (2 * perSecond) / part],
    ...wholeSeconds.map(([step, every]): Spacing => [(step / SECOND) * perSecond, every]),
  ];
}

/** As timecode counts them: 30 at 29.97. */
function framesPerSecond(rate: FrameRate): number {
  return Math.round(parseFloat(String(rate)));
}

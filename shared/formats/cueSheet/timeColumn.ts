import { TICKS_PER_BEAT, timeOfTick } from '../../timeline/bars';
import {
  LATEST_TIME,
  MILLISECOND,
  MINUTE,
  SECOND,
  toMicros,
  type Micros,
} from '../../timeline/time';
import { frameOfTimecode, startOfFrame } from '../../timeline/timecode';
import { quoted } from '../../wording/quoted';
import { columnNumbers } from './columnNumbers';
import { unitNamed, unitOfHeader, type Unit } from './headers';
import type { Remarks } from './Remarks';
import { cellsOf, type Sheet } from './sheet';
import type { SheetTiming } from './SheetTiming';
import { formOfCell, formOfColumn, PATTERNS, unsigned } from './timeForms';

interface Column {
  /** Without their signs. */
  readonly cells: readonly string[];
  readonly unit: Unit | undefined;
  /** A length counts bars and beats from 0, and owes nothing to the start timecode. */
  readonly isLength: boolean;
  readonly timing: SheetTiming;
  readonly remarks: Remarks;
}

type CellReader = (cell: string, line: number) => Micros | undefined;

/** `5`, `5.2`, `5:2` or `5:2:240`, under a header that says they are bars. */
const HEADED_BARS = /^(\d+)(?:[.:](\d\d?)(?::(\d{1,3}))?)?$/;

/** The time in each row, read in the form that most of the column has. It may be negative. */
export function readTimeColumn(
  sheet: Sheet,
  at: number,
  context: Pick<Column, 'isLength' | 'timing' | 'remarks'>,
): (Micros | undefined)[] {
  const unit = unitOfHeader(sheet.headers[at]!);
  const written =
    unit === 'bars' && !context.isLength ? barsWithBeats(sheet, at) : cellsOf(sheet, at);
  const cells = written.map(unsigned);
  const column = { ...context, cells, unit };
  const { form } = formOfColumn(cells);
  const readerOf =
    form === 'timecode' ? timecodes : form === 'bars' || unit === 'bars' ? bars : amounts;
  const read = readerOf(column);
  const start = context.isLength || form === 'timecode' ? undefined : context.timing.start();
  const origin = start ? startOfFrame(start.frame, start.rate) : 0;
  return sheet.rows.map(({ line }, row) => {
    const time = read(cells[row]!, line);
    if (time === undefined || !(Math.abs(time) <= LATEST_TIME)) return undefined;
    return (/^[-−]/.test(written[row]!) ? 0 - Math.abs(time) : time) - origin;
  });
}

/** Joins a column of whole bars to the column of beats beside it. */
function barsWithBeats(sheet: Sheet, at: number): string[] {
  const hasBeats = unitOfHeader(sheet.headers[at + 1] ?? '') === 'beats';
  return sheet.rows.map(({ cells }) =>
    hasBeats && cells[at + 1] ? `${cells[at]}|${cells[at + 1]}` : (cells[at] ?? ''),
  );
}

function timecodes({ cells, isLength, timing }: Column): CellReader {
  const all = cells.filter((cell) => formOfCell(cell) === 'timecode');
  const hour = all.reduce((least, cell) => Math.min(least, parseInt(cell)), Infinity);
  if (!isLength && hour > 0 && timing.used.frameRate === undefined) {
    timing.likelyStart = `${String(hour).padStart(2, '0')}:00:00:00`;
  }
  const rate = timing.frameRate(all.find((cell) => cell.includes(';')) ?? all[0]!);
  const origin = isLength ? 0 : (timing.start()?.frame ?? 0);
  return (cell, line) => {
    if (formOfCell(cell) !== 'timecode') return undefined;
    const frame = frameOfTimecode(cell, rate);
    if (frame !== undefined) return startOfFrame(frame - origin, rate);
    const cause = `there is no timecode ${cell} at ${rate} frames a second. Check it, and --fps.`;
    throw timing.ask('frameRate', cause, line);
  };
}

function bars({ cells, unit, isLength, timing }: Column): CellReader {
  const metre = timing.metre(cells.find(Boolean) ?? '');
  const first = isLength ? 0 : 1;
  return (cell, line) => {
    const [, ...marked] = PATTERNS.bars.exec(cell) ?? [];
    const [, ...headed] = (unit === 'bars' && HEADED_BARS.exec(cell)) || [];
    const bar = Number(marked[0] ?? headed[0]) - first;
    const beat = Number(marked[1] ?? marked[3] ?? headed[1] ?? first) - first;
    const ticks = marked[2]
      ? (Number(marked[2]) * TICKS_PER_BEAT) / 100
      : Number(marked[4] ?? headed[2] ?? 0);
    if (Number.isNaN(bar) || beat < 0 || ticks >= TICKS_PER_BEAT) return undefined;
    if (beat >= metre.beatsPerBar && !isLength) {
      const cause = `there is no ${cell} with ${metre.beatsPerBar} beats to the bar. Set --beats-per-bar.`;
      throw timing.ask('beatsPerBar', cause, line);
    }
    return timeOfTick((bar * metre.beatsPerBar + beat) * TICKS_PER_BEAT + ticks, metre);
  };
}

/** Plain numbers and clock times, which may share a column: `45`, then `1:02.5`. */
function amounts(column: Column): CellReader {
  const { cells, timing, remarks } = column;
  const parts = (cell: string): string[] =>
    formOfCell(cell) === 'number' ? PATTERNS.number.exec(cell)!.slice(1) : [];
  const numbers = columnNumbers(cells.flatMap((cell) => parts(cell)[0] ?? []));
  const usual = column.unit ?? (timing.sampleRate ? 'samples' : 'seconds');
  if (numbers.doubtful && (numbers.doubtful.includes(',') || usual !== 'seconds')) {
    remarks.onSheet(
      `${quoted(numbers.doubtful)} is read as ${numbers.read(numbers.doubtful)}. If it means thousands, take out the mark.`,
    );
  }
  const scales = new Map<Unit, (amount: number) => Micros>();
  return (cell) => {
    if (formOfCell(cell) === 'clock') return clockTime(cell);
    const [digits, suffix] = parts(cell);
    if (digits === undefined) return undefined;
    const unit = unitNamed(suffix?.toLowerCase() ?? '') ?? usual;
    if (!scales.has(unit)) scales.set(unit, scaleOf(unit, cell, column));
    return scales.get(unit)!(numbers.read(digits));
  };
}

function scaleOf(
  unit: Unit,
  example: string,
  { timing, remarks }: Column,
): (amount: number) => Micros {
  if (unit === 'frames') {
    const rate = timing.frameRate(example);
    return (frames) => startOfFrame(frames, rate);
  }
  if (unit === 'beats') {
    const metre = timing.metre(example);
    remarks.onSheet('its beats are counted from 0.');
    return (beats) => timeOfTick(beats * TICKS_PER_BEAT, metre);
  }
  if (unit === 'samples') {
    const rate = timing.sampleRate;
    if (rate) return (samples) => toMicros(samples / rate);
    throw timing.ask('columns', 'counts samples, but gives no sample rate. Export it in seconds.');
  }
  const length = unit === 'milliseconds' ? MILLISECOND : unit === 'minutes' ? MINUTE : SECOND;
  return (amount) => Math.round(amount * length);
}

function clockTime(cell: string): Micros | undefined {
  const [, hours, minutes, digits = ''] = PATTERNS.clock.exec(cell)!;
  const seconds = Number(digits.replace(',', '.'));
  if (seconds >= 60 || (hours && Number(minutes) >= 60)) return undefined;
  return (Number(hours ?? 0) * 60 + Number(minutes)) * MINUTE + toMicros(seconds);
}

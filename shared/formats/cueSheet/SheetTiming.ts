import { frameRateSchema } from '../../model/sequence';
import type { Metre } from '../../timeline/bars';
import {
  DROP_FRAME_RATES,
  frameOfTimecode,
  TIMECODE_PATTERN,
  type FrameRate,
} from '../../timeline/timecode';
import { quoted } from '../../wording/quoted';
import {
  MissingOption,
  readOptionsSchema,
  type Findings,
  type OptionName,
  type ReadOptions,
} from '../readOptions';
import type { SourceFile } from '../SourceFile';
import { columnsMeaning, type Meaning } from './headers';
import type { Remarks } from './Remarks';
import { cellsOf, type Sheet } from './sheet';

const USUAL_BEATS_PER_BAR = 4;
const HOW_TO_START = 'Write it as in --start 01:00:00:00.';

/** What a sheet's times depend on. Each is asked for only once a column needs it. */
export class SheetTiming {
  /** The options that have made a difference so far. */
  readonly used: { -readonly [Name in OptionName]?: ReadOptions[Name] } = {};
  likelyStart: string | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly sheet: Sheet,
    private readonly remarks: Remarks,
  ) {}

  get findings(): Findings {
    const { headers, rows } = this.sheet;
    const { frameRate, startTimecode } = this.used;
    return {
      options: { ...this.used },
      offers: frameRate !== undefined && startTimecode === undefined ? ['startTimecode'] : [],
      likelyStart: this.likelyStart,
      table: {
        headers,
        rows: rows.slice(0, 20).map(({ cells }) => headers.map((_, at) => cells[at] ?? '')),
      },
    };
  }

  /** `example` is a time that needs it. Semicolons in it mean drop-frame. */
  frameRate(example: string, need = `has times such as ${quoted(example)}`): FrameRate {
    if (this.used.frameRate !== undefined) return this.used.frameRate;
    const isDropFrame = example.includes(';');
    const rate = this.file.options.frameRate ?? this.#statedRate();
    if (rate === undefined) {
      throw this.ask(
        'frameRate',
        `${need}, but does not give the frame rate. Give it, as in --fps ${isDropFrame ? '29.97df' : '25'}.`,
      );
    }
    const dropping = DROP_FRAME_RATES.find((one) => one === rate || one === `${rate}df`);
    if (isDropFrame && !dropping) {
      this.remarks.onSheet(
        `semicolons mark drop-frame timecode, which is 29.97df or 59.94df, but it is read at ${rate} frames a second.`,
      );
    }
    return (this.used.frameRate = isDropFrame ? (dropping ?? rate) : rate);
  }

  metre(example: string): Metre {
    const { options } = this.file;
    const stated = Number(this.#stated('tempo')?.replace(',', '.'));
    const tempo = options.tempo ?? readOptionsSchema.shape.tempo.safeParse(stated).data;
    const beatsPerBar = (this.used.beatsPerBar = options.beatsPerBar ?? USUAL_BEATS_PER_BAR);
    if (tempo === undefined) {
      throw this.ask(
        'tempo',
        `has times in bars or beats, such as ${quoted(example)}, but does not give one tempo. Give it, as in --bpm 120.`,
      );
    }
    if (options.beatsPerBar === undefined) {
      this.remarks.onSheet(
        `is read at a steady tempo with ${beatsPerBar} beats to the bar. --beats-per-bar sets another number.`,
      );
    }
    return { tempo: (this.used.tempo = tempo), beatsPerBar };
  }

  /** Audition names it in the Time Format of markers that count samples. */
  get sampleRate(): number | undefined {
    return Number(/^(\d+) ?Hz$/i.exec(this.#stated('frameRate') ?? '')?.[1]) || undefined;
  }

  /** The frame that becomes time 0, if one was asked for. */
  start(): { frame: number; rate: FrameRate } | undefined {
    const { startTimecode } = this.file.options;
    if (startTimecode === undefined) return undefined;
    this.used.startTimecode = startTimecode;
    if (!TIMECODE_PATTERN.test(startTimecode)) {
      const cause = `the start ${quoted(startTimecode)} is not a timecode. ${HOW_TO_START}`;
      throw this.ask('startTimecode', cause);
    }
    const rate = this.frameRate(startTimecode, `is to start at ${quoted(startTimecode)}`);
    const frame = frameOfTimecode(startTimecode, rate);
    if (frame !== undefined) return { frame, rate };
    throw this.ask(
      'startTimecode',
      `the start ${quoted(startTimecode)} is not a timecode at ${rate} frames a second. ${HOW_TO_START}`,
    );
  }

  ask(option: OptionName, cause: string, line?: number): MissingOption {
    const place = line === undefined ? this.file.name : `${this.file.name}:${line}`;
    return new MissingOption(`${place}: ${cause}`, option, this.file.withEncoding(this.findings));
  }

  #statedRate(): FrameRate | undefined {
    const stated = this.#stated('frameRate') ?? '';
    const [, digits, drop] =
      /^(\d+(?:[.,]\d+)?) ?(?:fps)? ?(?:(df|drop)|ndf|non-?drop)?$/i.exec(stated) ?? [];
    const rate = Number(digits?.replace(',', '.'));
    return frameRateSchema.safeParse(drop ? `${rate}df` : rate).data;
  }

  /** What a column says, if it says the same throughout. */
  #stated(meaning: Meaning): string | undefined {
    const [column] = columnsMeaning(this.sheet.headers, meaning);
    const values = new Set(column === undefined ? [] : cellsOf(this.sheet, column).filter(Boolean));
    return values.size === 1 ? [...values][0] : undefined;
  }
}

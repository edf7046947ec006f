import { HOUR, MILLISECOND, MINUTE, SECOND, type Micros } from './time';
import type { TimeUnit } from './TimeUnit';

const SIZES: Record<TimeUnit, Micros> = {
  microseconds: 1,
  milliseconds: MILLISECOND,
  seconds: SECOND,
  minutes: MINUTE,
  hours: HOUR,
  days: 24 * HOUR,
};

/** Converts between microseconds and the unit that a user of the library chose. */
export class TimeScale {
  readonly unit: TimeUnit;
  readonly size: Micros;

  constructor(unit: TimeUnit = 'milliseconds') {
    if (!Object.hasOwn(SIZES, unit)) {
      throw new RangeError(
        `The unit must be one of ${Object.keys(SIZES).join(', ')}: got ${unit}.`,
      );
    }
    this.unit = unit;
    this.size = SIZES[unit];
  }

  /** Rounds half up, and checks nothing. */
  nearest(amount: number): Micros {
    return Math.round(amount * this.size) + 0;
  }

  /** Throws unless `amount` can be a time; `name` is what the message calls it. */
  toMicros(amount: number, name = 'time'): Micros {
    checkNumber(amount, name);
    if (amount < 0) throw new RangeError(`The ${name} must not be negative: got ${amount}.`);
    return reachable(this.nearest(amount), name);
  }

  fromMicros(micros: Micros): number {
    return micros / this.size;
  }
}

export function checkNumber(value: unknown, name: string): void {
  if (typeof value === 'number' && !Number.isNaN(value)) return;
  const given = typeof value === 'number' ? 'NaN' : typeof value;
  throw new TypeError(`The ${name} must be a number: got ${given}.`);
}

/** Throws if the time is too late to be held exactly. */
export function reachable(time: Micros, name = 'time'): Micros {
  if (Number.isSafeInteger(time)) return time;
  throw new RangeError(`The ${name} must not be more than 285 years.`);
}

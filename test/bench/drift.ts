import { Transport } from '../../shared/playback/Transport';
import { VirtualClock } from '../../shared/playback/VirtualClock';
import { SECOND } from '../../shared/timeline/time';
import { TimeIndex } from '../../shared/timeline/TimeIndex';
import type { Measure } from './run';
import { seededRandom } from './support/seededRandom';

const DAY = 24 * 60 * 60 * SECOND;
const LOOP = 7_333_337;
const CUE_TIMES = [0, 1_000_001, 3_141_593, LOOP - 1];
const RATES_IN_PERCENT = [10, 33, 50, 75, 100, 110, 125, 200, 333];

/** Plays a loop for a day, with stalls and changes of rate, beside a sum in whole numbers. */
const drift: Measure = async () => {
  const random = seededRandom(24);
  const clock = new VirtualClock();
  const items = new TimeIndex();
  CUE_TIMES.forEach((time, key) => items.add({ key, time, duration: 0 }));
  const lanes = [{ key: 0, name: 'Cues', chase: false, items }];
  let fired = 0;
  const transport = new Transport({ id: 'loop', duration: LOOP, passes: Infinity, lanes }, clock, {
    onEvent: () => fired++,
    onError: (error) => console.error(error),
  });

  let [hundredths, percent, played, worst] = [0n, 100, 0, 0];
  transport.play();
  while (clock.now() < DAY) {
    const [stall, stretch] = [SECOND / 10, 20 * SECOND].map((most) => Math.ceil(random() * most));
    clock.stall(stall);
    clock.advance(stretch);
    hundredths += BigInt((stall + stretch) * percent);
    played = Number(hundredths / 100n);
    percent = RATES_IN_PERCENT[Math.floor(random() * RATES_IN_PERCENT.length)];
    transport.setRate(percent / 100);
    const { pass, position } = transport.state;
    worst = Math.max(worst, Math.abs(pass * LOOP + position - played));
  }

  const due = CUE_TIMES.reduce((sum, time) => sum + Math.floor((played - time) / LOOP) + 1, 0);
  const target = { value: 0 };
  return [
    { name: 'Drift over 24 virtual hours, at its worst', value: worst, unit: 'µs', target },
    { name: 'Cues lost or repeated in those hours', value: Math.abs(fired - due), target },
  ];
};

export default drift;

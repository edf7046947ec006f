import { expect, test } from 'vitest';
import { RunUpLength } from '../../../main/playback/RunUpLength';

/** The lengths of 1,000 run-ups, after 200 to settle, and how many of them were too short. */
function runUps(workOf) {
  const runUp = new RunUpLength();
  const all = Array.from({ length: 1_200 }, (_, count) => {
    const { length } = runUp;
    const wasTooShort = workOf(count) > length;
    runUp.learn(wasTooShort);
    return { length, wasTooShort };
  }).slice(200);
  const lengths = all.map(({ length }) => length);
  return { lengths, tooShort: all.filter(({ wasTooShort }) => wasTooShort).length };
}

test.each([120, 450])('with work of %i to 100 µs more, nine in ten are long enough', (least) => {
  const { lengths, tooShort } = runUps((count) => least + ((count * 37) % 100));
  expect(tooShort).toBeGreaterThan(90);
  expect(tooShort).toBeLessThan(110);
  expect(Math.max(...lengths)).toBeLessThan(least + 130);
});

test('a computer that is always late does not make it spin for longer and longer', () => {
  expect(new Set(runUps(() => 5_000).lengths)).toEqual(new Set([700]));
});

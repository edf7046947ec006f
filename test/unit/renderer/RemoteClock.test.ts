import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RemoteClock } from '../../../renderer/editor/RemoteClock';
import { checkLaw } from '../support/laws';

const delay = fc.nat(50_000);
const trips = fc.array(fc.tuple(delay, delay), { minLength: 8, maxLength: 8 });

test('each synchronising is right to within its quickest round trip, even after a jump', () => {
  checkLaw(
    fc.property(fc.array(fc.tuple(fc.integer(), trips), { minLength: 2 }), (rounds) => {
      let now = 0;
      const asked = [];
      const clock = new RemoteClock(
        (sent) => asked.push(sent),
        () => now,
      );
      for (const [offset, delays] of rounds) {
        clock.synchronise();
        for (const [there, back] of delays) {
          const reading = now + there + offset;
          now += there + back;
          clock.receive(asked.pop(), reading);
        }
        const quickest = Math.min(...delays.map(([there, back]) => there + back));
        expect(Math.abs(clock.now() - now - offset)).toBeLessThanOrEqual(quickest);
        expect(asked).toEqual([]);
      }
    }),
  );
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FramePlayer, ManualClock } from '../../../shared';
import { virtualClocks } from '../../../shared/library/clockBehind';
import { checkLaw } from '../support/laws';

/** Plays a frame. `step` moves the clock in one jump, as a late or coarse one does. */
function stage(setUp) {
  const clock = new ManualClock();
  const player = new FramePlayer({ model: { count: 0 }, clock });
  const log = [];
  const say = (name) => () => log.push(name + player.getPlayhead());
  player.addListener({ onError: (error) => log.push(error.message) });
  player.addFrame('first', 'First', (frame) => setUp(frame, say, player));
  player.play();
  const step = (millis) => {
    virtualClocks.get(clock).stall(millis * 1000);
    virtualClocks.get(clock).advance(0);
  };
  const heard = () => log.splice(0).join(' ');
  return { player, frame: player.getCurrentFrame(), step, say, log, heard };
}

describe('timers', () => {
  test.each([
    [
      'run by due time, then creation',
      'A0 A100 B100 C150 A200',
      (f, say) => {
        f.every(100, say('A'), { times: 3 });
        f.after(100, say('B')).after(50, say('C'));
      },
    ],
    [
      'may repeat just once',
      'A0 B5',
      (f, say) => f.every(100, say('A'), { times: 1 }).after(5, say('B')),
    ],
    [
      'run on the end of their duration',
      'A10 A110',
      (f, say) => f.every(100, say('A'), { delay: 10, duration: 100 }),
    ],
    [
      'count from the end of a duration',
      'A0 A100 A200 B260',
      (f, say) => f.every(100, say('A'), { duration: 250 }).after(10, say('B')),
    ],
    [
      'made with no delay run at that instant',
      'B7 A7',
      (f, say) => {
        f.after(7, () => f.after(0, say('A')));
        f.after(7, say('B'));
      },
    ],
    [
      'are released when the one before is cancelled',
      'A0 A100 B160',
      (f, say) => {
        const endless = f.every(100, say('A'));
        endless.after(10, say('B'));
        f.after(150, () => endless.cancel());
      },
    ],
    [
      'go on after one that throws',
      'oops B2',
      (f, say) =>
        f
          .after(1, () => {
            throw new Error('oops');
          })
          .after(1, say('B')),
    ],
  ])('%s', (_, expected, setUp) => {
    for (const size of [16, 1000]) {
      const { step, heard } = stage(setUp);
      for (let time = 0; time < 1000; time += size) step(size);
      expect(heard()).toBe(expected);
    }
  });

  test('`at` misses earlier signals, waits while refused, and blocks only its own chain', () => {
    const { player, step, heard } = stage((f, say) => {
      f.after(200, say('A'))
        .at('door', (isOpen) => isOpen)
        .after(50, say('B'));
      f.every(150, say('C'), { until: 'enough' });
    });
    for (const [wait, isOpen] of [
      [100, true],
      [200, false],
      [100, true],
    ]) {
      step(wait);
      player.signal('door', isOpen);
    }
    player.signal('enough');
    step(999);
    expect(heard()).toBe('C0 C150 A200 C300 B450');
  });

  test('a timer that pauses holds the playhead there, and others due then still run', () => {
    const { player, step, heard } = stage((f, say, player) => {
      f.after(100, () => player.pause())
        .after(0, say('B'))
        .after(1, say('C'));
      f.after(100, say('A'));
    });
    step(1000);
    expect([heard(), player.getPlayhead(), player.isPlaying()]).toEqual(['B100 A100', 100, false]);
    player.play();
    step(1);
    expect(heard()).toBe('C101');
  });

  test('a slow rate is exact', () => {
    const { player, step } = stage(() => {});
    player.setRate(0.1);
    step(16);
    expect(player.getPlayhead()).toBe(1.6);
  });

  test('a loop that takes no time is paused with a message', () => {
    const { player, heard } = stage(function again(frame) {
      frame.after(0, () => again(frame));
    });
    expect([player.isPlaying(), heard()]).toEqual([
      false,
      expect.stringContaining('no time passing'),
    ]);
  });

  test('bad timers are refused', () => {
    const { frame, say } = stage(() => {});
    expect(() => frame.every(0, say('A'))).toThrow('at least a microsecond');
    expect(() => frame.every(1, say('A'), { times: 0 })).toThrow('whole number from 1');
    expect(() => frame.after(-1, say('A'))).toThrow('delay must not be negative');
    expect(() => frame.after(1)).toThrow('needs a function');
  });

  test('results never depend on the size of the steps', () => {
    const link = fc.record({
      kind: fc.constantFrom('after', 'times', 'duration', 'at', 'signal', 'cancel', 'rollback'),
      amount: fc.nat(60),
      interval: fc.integer({ min: 5, max: 30 }),
    });
    const chains = fc.array(fc.array(link, { minLength: 1, maxLength: 5 }), {
      minLength: 1,
      maxLength: 5,
    });
    const outcome = (script, rate, steps) => {
      const { player, step, heard } = stage((frame, say, player) => {
        const timers = [];
        let rollbacks = 2;
        frame.after(3, () => frame.snapshot());
        for (const links of script) {
          links.reduce((chain, { kind, amount, interval }) => {
            const run = say(`${timers.length}@`);
            const act = {
              signal: () => player.signal('go'),
              cancel: () => timers[interval % timers.length].cancel(),
              rollback: () => rollbacks-- > 0 && frame.rollback(),
            }[kind];
            const options = { times: { times: 1 + (amount % 4) }, duration: { duration: amount } }[
              kind
            ];
            if (kind === 'at') timers.push(chain.at('go', run));
            else
              timers.push(
                options ? chain.every(interval, run, options) : chain.after(amount, act ?? run),
              );
            return timers.at(-1);
          }, frame);
        }
      });
      player.setRate(rate);
      steps.forEach(step);
      return [heard(), player.getPlayhead()];
    };
    const steps = fc.array(fc.nat(90), { minLength: 5, maxLength: 20 });
    checkLaw(
      fc.property(chains, fc.constantFrom(0.1, 1, 3), steps, (script, rate, sizes) => {
        const whole = sizes.reduce((sum, size) => sum + size);
        expect(outcome(script, rate, sizes)).toEqual(outcome(script, rate, [whole]));
      }),
    );
  });
});

describe('frames', () => {
  test('each starts at 0 from a fresh model, and the old one’s timers are dropped', () => {
    const { player, frame, step, say, log, heard } = stage((f, say) => {
      f.model.count++;
      f.every(10, say('A'));
    });
    player.addFrame('second', 'Second', (f) => f.after(5, say(`count ${f.model.count} at `)));
    player.addListener({
      onFrameEnd: ({ id }) => log.push(`-${id}`),
      onFrameChanged: ({ id }) => log.push(`+${id}`),
    });
    step(12);
    player.next();
    expect(frame.after(1, say('stale')).isActive).toBe(false);
    step(50);
    expect(heard()).toBe('A0 A10 -first +second count 0 at 5');
    player.next();
    player.goTo('second');
    expect(heard()).toBe('');
    player.previous();
    expect([heard(), player.getCurrentFrame().model]).toEqual(['-second +first A0', { count: 1 }]);
    expect(() => player.goTo('third')).toThrow('no frame "third"');
    expect(() => player.addFrame('first', '', () => {})).toThrow('already a frame');
    player.close();
    step(50);
    expect(heard()).toBe('-first');
  });

  test('a rollback restores the model and timers, and replays the snapshot’s instant', () => {
    const { player, frame, step, heard } = stage((f, say) =>
      f.every(100, () => {
        f.snapshot();
        say(`${++f.model.count}@`)();
      }),
    );
    step(250);
    player.pause();
    expect([heard(), frame.rollbackable(3), frame.rollbackable(4)]).toEqual([
      '1@0 2@100 3@200',
      true,
      false,
    ]);
    frame.rollback(2);
    expect([frame.playhead, frame.model.count, frame.rollbackable(2)]).toEqual([100, 1, false]);
    player.play();
    step(100);
    expect(heard()).toBe('2@100 3@200');
    const discarded = frame.snapshot();
    frame.rollback(99);
    expect(heard()).toBe('1@0');
    expect(() => frame.restore(discarded)).toThrow('discarded');
  });
});

test('a frame that has ended has nothing to roll back to', () => {
  const { player, frame } = stage((first) => first.snapshot());
  player.addFrame('second', 'Second', () => {});
  player.next();
  expect(frame.rollbackable()).toBe(false);
});

describe('stop', () => {
  test('pauses, and shows the current frame afresh', () => {
    const { player, frame, step, heard } = stage((f, say) => {
      f.after(100, () => f.model.count++).after(0, say('A'));
    });
    step(150);
    player.stop();
    step(500);
    expect([heard(), frame.model.count]).toEqual(['A100', 1]);
    expect([player.isPlaying(), player.getPlayhead()]).toEqual([false, 0]);
    expect(player.getCurrentFrame()).toMatchObject({ id: 'first', model: { count: 0 } });
    player.play();
    step(100);
    expect(heard()).toBe('A100');
  });

  test('works from a timer, and only pauses while a frame is being entered', () => {
    const { player, step, log, heard } = stage((f, say, own) => {
      f.after(100, () => own.stop()).after(0, say('never'));
    });
    player.addListener({ onFrameChanged: ({ id }) => (log.push(id), player.stop()) });
    step(500);
    expect([heard(), player.isPlaying(), player.getPlayhead()]).toEqual(['first', false, 0]);
  });
});

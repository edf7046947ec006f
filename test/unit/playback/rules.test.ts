import { describe, expect, test } from 'vitest';
import { positionAt } from '../../../shared/playback/transportState';
import { HOUR, SECOND as S } from '../../../shared/timeline/time';
import { keysOf, projectOf } from '../support/projects';
import { showOf } from '../support/shows';

const endEvents = [{ label: 'Y' }, { label: 'Z' }];

function playing(tracks, settings?, options?) {
  const show = showOf(projectOf(tracks, settings), options);
  show.transport.play();
  return show;
}

describe('passes', () => {
  test('a cue at time zero fires at once', () => {
    expect(playing(['A@0 B@1']).wait()).toBe('cue A 0');
  });

  test('cues on the end fire before the next pass, and end events after the last', () => {
    const { wait, transport } = playing(['A@0 B@1'], { loops: 2, endEvents });
    expect(wait(9)).toBe(
      'cue A 0, cue B 1, cue A 1, cue B 2, endEvent Y 2, endEvent Z 2, finish 2',
    );
    expect(transport.state).toMatchObject({ status: 'ended', position: S, pass: 1 });
    transport.play();
    expect(wait(1)).toBe('cue A 9, cue B 10, cue A 10');
  });

  test('at one instant ends come first, then track order, then insertion order', () => {
    expect(playing(['B@1 A@1+1', 'C@1 R@0+1']).wait(1)).toBe(
      'begin R 0, end R 1, cue B 1, begin A 1, cue C 1',
    );
  });

  test('ranges on a track that end together do so in the order in which they start', () => {
    expect(playing(['B@2+1 A@1+2 C@2+1']).wait(3)).toBe(
      'begin A 1, begin B 2, begin C 2, end A 3, end B 3, end C 3, finish 3',
    );
    const { wait, transport } = playing(['B@2+9 A@1+9']);
    wait(3);
    transport.stop();
    expect(wait()).toBe('end A 3, end B 3');
  });

  test('a fixed duration cuts ranges short and leaves later cues out', () => {
    expect(playing(['R@1+5 A@2 B@3'], { duration: 2 * S }).wait(9)).toBe(
      'begin R 1, end R 2, cue A 2, finish 2',
    );
  });

  test('a stop ends what is open and fires no end event', () => {
    const { wait, transport } = playing(['R@0+2'], { endEvents });
    wait(1);
    transport.stop();
    expect(wait(9)).toBe('end R 1');
    expect(transport.state).toMatchObject({ status: 'stopped', position: 0 });
  });

  test('a quick stop and start fires each cue once', () => {
    const { wait, transport } = playing(['A@1']);
    transport.stop();
    transport.play();
    transport.play();
    expect(wait(9)).toBe('cue A 1, finish 1');
  });

  test('an endless sequence of no length plays once', () => {
    expect(playing(['A@0'], { loops: -1 }).wait(1)).toBe('cue A 0, finish 0');
  });

  test('playing a stretch starts in the right pass and stops just before its end', () => {
    const { wait, transport } = showOf(projectOf(['R@0+3 A@2'], { loops: 2 }));
    transport.play({ from: 4 * S, length: S });
    expect(transport.state.pass).toBe(1);
    expect(wait(9)).toBe('begin R 0, end R 1');
  });
});

describe('the loop range', () => {
  test('excludes its end, and carries a stall over every wrap', () => {
    const { wait, transport, clock } = showOf(projectOf(['R@0+9 A@1 B@2']));
    transport.setLoopRange({ from: S, to: 2 * S });
    transport.play();
    clock.stall(2.5 * S);
    expect(wait()).toBe(
      'begin R 0, cue A 0, end R 1, begin R 1, cue A 1, end R 2, begin R 2, cue A 2',
    );
    clock.stall(5000 * S);
    expect(wait().match(/cue A/g)).toHaveLength(5000);
    expect(positionAt(transport.state, clock.now())).toBe(1.5 * S);
  });

  test('set behind the playhead, takes hold in the next pass', () => {
    const { wait, transport } = playing(['A@0 B@3'], { loops: -1 });
    wait(2);
    transport.setLoopRange({ from: 0, to: S });
    expect(wait(3)).toBe('cue B 3, cue A 3, cue A 4, cue A 5');
  });

  test('must have a length', () => {
    const { wait, transport } = playing(['A@2']);
    expect(() => transport.setLoopRange({ from: S, to: S })).toThrow('must end later');
    expect(wait(9)).toBe('cue A 2, finish 2');
  });
});

describe('seeking', () => {
  test('skips points, ends what is open and begins what covers the target', () => {
    const { wait, transport } = playing(['R@0+5 A@1 Q@2+2 B@3']);
    wait();
    transport.seek(3 * S);
    expect(wait()).toBe('end R 0, begin R 0, begin Q 0, cue B 0');
  });

  test('while paused leaves a point on the target for the resume', () => {
    const { wait, transport } = showOf(projectOf(['R@1+2 A@1']));
    transport.seek(S);
    expect(wait(5)).toBe('begin R 0');
    transport.play();
    expect(wait()).toBe('cue A 5');
  });

  test('resends the latest cue of a chasing track', () => {
    const { dispatches, transport } = showOf(
      projectOf([{ cues: 'A@1 B@2 C@4', chase: true }, 'D@1']),
    );
    transport.seek(3 * S);
    expect(dispatches).toMatchObject([{ type: 'cue', cue: { label: 'B' }, chased: true }]);
  });

  test('by scrubbing repeats neither a begin nor a chased cue', () => {
    const { wait, transport } = showOf(projectOf([{ cues: 'A@0 B@3 C@9', chase: true }, 'R@1+3']));
    for (const time of [1, 2, 3.5, 4, 5]) transport.seek(time * S, { scrub: true });
    expect(wait(9)).toBe('cue A 0, begin R 0, cue B 0, end R 0');
  });

  test('past the end stops at the end', () => {
    const { transport } = showOf(projectOf(['A@1']));
    transport.seek(9 * S);
    expect(transport.state.position).toBe(S);
  });
});

describe('rolling past the end', () => {
  const addCue = (time) => ({
    type: 'addItems',
    items: [{ track: 1, fields: { time, label: 'A' } }],
  });

  test('an empty sequence rolls on while cues are dropped into it', () => {
    const { wait, edit, transport, clock } = playing([''], {}, { rollsPastEnd: true });
    wait(1);
    edit(addCue(2 * S));
    expect(wait(9)).toBe('cue A 2');
    expect(positionAt(transport.state, clock.now())).toBe(10 * S);
  });

  test('a sequence filled while the playhead rested past its end finishes', () => {
    const { wait, edit, transport } = showOf(projectOf(['']), { rollsPastEnd: true });
    transport.seek(S);
    edit(addCue(2 * S));
    transport.play();
    expect(wait(9)).toBe('cue A 1, finish 1');
  });
});

describe('pausing', () => {
  test('on a cue neither repeats it nor ends a range, even across an edit', () => {
    const { wait, edit, transport, clock } = playing(['R@0+2 A@1']);
    expect(wait(1)).toBe('begin R 0, cue A 1');
    transport.pause();
    edit({ type: 'changeTracks', tracks: [1], changes: { name: 'Lights' } });
    expect(clock.ringNext()).toBe(false);
    expect(wait(9)).toBe('');
    transport.play();
    expect(wait(1)).toBe('end R 11, finish 11');
  });
});

describe.each(['playing', 'paused'])('an edit while %s', (status) => {
  function midRange() {
    const show = playing(['R@0+4 A@2', 'B@5']);
    show.wait(1);
    if (status === 'paused') show.transport.pause();
    return show;
  }

  test.each([
    { type: 'changeTracks', tracks: [1], changes: { muted: true } },
    { type: 'changeTracks', tracks: [2], changes: { solo: true } },
    { type: 'deleteItems', items: [3] },
    { type: 'deleteTracks', tracks: [1] },
    { type: 'moveItems', items: [3], by: 2 * S },
    { type: 'resizeItems', items: [3], edge: 'end', by: -3 * S },
  ])('ends a range that it takes from under the playhead, and undo begins it: %j', (command) => {
    const { wait, edit, change, document } = midRange();
    edit(command);
    expect(wait()).toBe('end R 1');
    change(() => document.undo());
    expect(wait()).toBe('begin R 1');
  });

  test('takes effect ahead of the playhead, and not behind it', () => {
    const { wait, edit, document, transport } = midRange();
    edit({ type: 'resizeItems', items: keysOf(document, 'R'), edge: 'end', by: -S });
    edit({ type: 'moveItems', items: keysOf(document, 'A'), by: -1.5 * S });
    edit({ type: 'moveItems', items: keysOf(document, 'B'), by: S });
    transport.play();
    expect(wait(9)).toBe('end R 3, cue B 6, finish 6');
  });
});

describe('a listener', () => {
  function lateShow(react) {
    const show = playing(['R@0+4 A@1 B@1 C@2']);
    show.wait();
    show.on('cue A', () => react(show.transport));
    show.clock.stall(2.5 * S);
    return show;
  }

  test('that pauses holds the playhead on its cue, however late', () => {
    const { wait, transport, clock } = lateShow((own) => own.pause());
    expect(wait()).toBe('cue A 1, cue B 1');
    expect(transport.state).toMatchObject({ status: 'paused', position: S });
    expect(clock.ringNext()).toBe(false);
    transport.play();
    expect(wait(1)).toBe('cue C 3.5');
  });

  test('that seeks loses no time', () => {
    const { wait } = lateShow((own) => own.seek(3 * S));
    expect(wait()).toBe('cue A 1, cue B 1, end R 1, begin R 1, end R 2, finish 2');
  });

  test('that stops hears nothing later', () => {
    expect(lateShow((own) => own.stop()).wait(9)).toBe('cue A 1, cue B 1, end R 1');
  });

  test('that changes the rate does so from its cue', () => {
    expect(lateShow((own) => own.setRate(0.5)).wait(1)).toBe('cue A 1, cue B 1, cue C 3');
  });

  test('that throws is reported, and playback goes on', () => {
    const { wait, errors } = lateShow(() => {
      throw new Error('Broken');
    });
    expect(wait(9)).toBe('cue A 1, cue B 1, cue C 2, end R 4, finish 4');
    expect(errors).toEqual([new Error('Broken')]);
  });

  test('that is slow does not keep a pause waiting for the backlog', () => {
    const { wait, on, transport, clock } = playing(['A@1'], { loops: -1 });
    on('cue A', () => clock.stall(S / 100));
    clock.stall(1000 * S);
    transport.pause();
    expect(wait(9)).toBe('cue A 1');
  });
});

describe('the rate', () => {
  test.each([0, 0.04, 17, NaN])('cannot be %d', (rate) => {
    expect(() => playing(['A@1']).transport.setRate(rate)).toThrow('from 0.05 to 16');
  });

  test('changing for 24 hours of loops leaves no drift', () => {
    const { transport, clock, dispatches } = playing(['A@7.000001'], { loops: -1 });
    let hundredths = 0;
    for (let change = 0; clock.now() < 24 * HOUR; change++) {
      const percent = [5, 110, 33, 1600, 70, 299, 101][change % 7];
      const stretch = 3_000_017 + change;
      transport.setRate(percent / 100);
      clock.advance(stretch);
      hundredths += percent * stretch;
    }
    transport.pause();
    const { pass, position } = transport.state;
    expect(pass * 7_000_001 + position).toBe(Math.floor(hundredths / 100));
    expect(dispatches.length).toBe(pass);
  });
});

test('playback goes on even when reporting an error throws', () => {
  const show = showOf(projectOf(['A@1 B@2']));
  Object.freeze(show.errors);
  show.on('cue A', () => {
    throw new Error('The desk is off.');
  });
  show.transport.play();
  expect(show.wait(3)).toBe('cue A 1, cue B 2, finish 2');
});

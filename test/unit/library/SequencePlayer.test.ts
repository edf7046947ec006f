import { expect, test } from 'vitest';
import { ManualClock, SequencePlayer } from '../../../shared';

const sequence = (fields) => ({ format: 'cuelane-sequence', version: 1, ...fields });
const cues = (...items) => ({ name: 'Cues', kind: 'cues', items });
const nest = (id) => ({
  time: 1,
  duration: 1,
  label: 'nest',
  actions: [{ type: 'play', sequence: id }],
});
const ramp = {
  name: 'lamp',
  kind: 'curve',
  items: [
    { time: 0, value: 0 },
    { time: 1, value: 8 },
  ],
};

function stage(fields, ...types) {
  const clock = new ManualClock({ unit: 'seconds' });
  const player = new SequencePlayer(sequence(fields), { clock });
  const log = [];
  for (const type of types) player.on(type, (event) => log.push([type, event]));
  return { clock, player, log };
}

test('cues, ranges, nested cues and end events come in order, with their data parsed', () => {
  const { clock, player, log } = stage(
    {
      id: 'show',
      tracks: [cues({ id: 'q1', time: 0, label: 'go', data: { n: [1] } }, nest('inner'))],
      endEvents: [{ label: 'out' }],
      sequences: { inner: { tracks: [cues({ time: 0.5, label: 'deep' })] } },
    },
    ...['cue', 'begin', 'end', 'endEvent', 'status'],
  );
  player.play();
  clock.advance(5);
  expect(log.map(([type, e]) => (e.label ? `${type} ${e.label} ${e.time}` : e)).join(', ')).toBe(
    'playing, cue go 0, begin nest 1, cue deep 0.5, end nest 2, endEvent out 2, ended',
  );
  expect(log[1][1]).toEqual({
    sequence: 'show',
    track: 'Cues',
    id: 'q1',
    time: 0,
    duration: 0,
    label: 'go',
    data: { n: [1] },
    actions: [],
  });
});

test('a cue carries its actions as the file has them, with times in seconds', () => {
  const actions = [{ type: 'play', sequence: 'inner', offset: 0.25 }];
  const { player, log } = stage(
    { tracks: [cues({ time: 0, duration: 1, actions })], sequences: { inner: { tracks: [] } } },
    'begin',
  );
  player.play();
  expect(log[0][1].actions).toEqual(actions);
});

test('a note is told as it starts and as it stops, which closing the player makes it do', () => {
  const items = [{ time: 1, duration: 2, pitch: 64, velocity: 80 }];
  const tracks = [{ name: 'Piano', kind: 'notes', items }];
  const { clock, player, log } = stage({ id: 'show', tracks }, 'note');
  player.play();
  clock.advance(1.5);
  player.close();
  const note = { sequence: 'show', track: 'Piano', pitch: 64, velocity: 80 };
  expect(log.map(([, event]) => event)).toEqual([
    { ...note, on: true, time: 1 },
    { ...note, on: false, time: 1.5 },
  ]);
});

test('values carry a position, and a delta that runs through a wrap and is 0 after a seek', () => {
  const { clock, player, log } = stage({ tracks: [ramp], loops: 2, sampleRate: 2 }, 'values');
  const frames = () => log.splice(0).map(([, e]) => [e.position, e.delta, e.values.lamp].join(' '));
  player.play();
  clock.advance(1.5);
  expect(frames()).toEqual(['0 0 0', '0.5 0.5 4', '1 0.5 8', '0 0 0', '0.5 0.5 4']);
  player.seek(0.75);
  clock.advance(1);
  expect(frames()).toEqual(['0.75 0 6', '1 0.25 8']);
  expect([1.25, 9].map((time) => player.sample(time).lamp)).toEqual([2, 8]);
});

test('it pauses, changes rate and stops, and closing ends what has begun', () => {
  const { clock, player, log } = stage({ tracks: [cues({ time: 0, duration: 9 })] }, 'end');
  player.setRate(2);
  player.play();
  clock.advance(1);
  player.pause();
  clock.advance(1);
  expect([player.getStatus(), player.getPlayhead(), player.getDuration()]).toEqual([
    'paused',
    2,
    9,
  ]);
  player.stop();
  player.play();
  player.close();
  expect(log).toHaveLength(2);
  expect(() => player.play()).toThrow('closed');
});

test('a handler that throws is reported, and the others still hear', () => {
  const { player, log } = stage({ tracks: [cues({ time: 0 })] }, 'error');
  player.on('cue', () => expect.unreachable());
  player.on('cue', () => log.push(['heard']));
  player.on('cue', () => log.push(['removed']))();
  player.play();
  expect(log.map(([type]) => type)).toEqual(['error', 'heard']);
});

test.each([
  [sequence({ tracks: [cues({ time: -1 })] }), 'tracks[0].items[0].time must not be negative'],
  [sequence({ version: 99 }), 'newer Cuelane'],
  [sequence({ id: 'a', tracks: [cues(nest('a'))] }), 'tracks[0].items[0]'],
  ['{"format": "cuelane-sequence",', 'sequence:1:31: the file ends too soon'],
  ['show.json', 'must be the text or the object of an exported sequence'],
  [undefined, 'must be the text or the object of an exported sequence'],
])('bad source %# is refused with its place and cause', (source, message) => {
  expect(() => new SequencePlayer(source)).toThrow(message);
});

test('text may have a byte-order mark, and unknown fields are warned of', () => {
  const { warnings } = new SequencePlayer(`\uFEFF${JSON.stringify(sequence({ nmae: 'x' }))}`);
  expect(warnings).toEqual([expect.stringContaining('nmae')]);
});

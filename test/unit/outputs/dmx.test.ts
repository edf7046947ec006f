import { expect, test } from 'vitest';
import { cues, curve, plays, ramp } from '../support/sequenceFiles';
import { rig } from './rig';

const to = (channel, more = {}) => ({
  targets: [{ type: 'dmx', output: 'art', channel, ...more }],
});
const steady = (name, value, settings) => curve(name, [[0, value]], settings);
const hex = (bytes) => Buffer.from(bytes).toString('hex');

function playing(fields, seconds) {
  const show = rig(fields);
  show.ask('play');
  show.run(seconds);
  const channels = (count) => [...show.wire.packets.at(-1).bytes.slice(-512).slice(0, count)];
  return { ...show, channels, packets: show.wire.packets };
}

test('an Art-Net packet is laid out as ArtDmx', () => {
  const [{ bytes }] = playing(
    { tracks: [steady('a', 1, to(512, { universe: 0x1234 }))] },
    0,
  ).packets;
  expect(hex(bytes)).toBe(`4172742d4e6574000050000e010034120200${'00'.repeat(511)}ff`);
});

test('an sACN packet is laid out as E1.31 data', () => {
  const tracks = [steady('a', 1, to(1, { output: 'acn', universe: 0x1234 }))];
  const root = `001000004153432d45312e3137000000726e00000004${'07'.repeat(16)}`;
  const framing = `725800000002${hex('Cuelane').padEnd(128, '0')}96000000001234`;
  const dmp = `720b02a100000001020100ff${'00'.repeat(511)}`;
  expect(hex(playing({ tracks }, 0).packets[0].bytes)).toBe(root + framing + dmp);
});

test('numbers, 16 bits, colours and choices fill their channels', () => {
  const tracks = [
    steady('n', 15, { ...to(1), parameter: { type: 'number', min: 10, max: 20 } }),
    steady('pan', 90, { ...to(2, { bits: 16 }), parameter: { type: 'angle' } }),
    steady('rgb', '#102030', { ...to(4), parameter: { type: 'colour' } }),
    steady('gobo', 'b', { ...to(7), parameter: { type: 'choice', options: ['a', 'b', 'c', 'd'] } }),
    steady('over', 9, to(8)),
  ];
  expect(playing({ tracks }, 0).channels(8)).toEqual([128, 64, 0, 16, 32, 48, 85, 255]);
});

test('a fade goes out at up to 44 Hz to its last value, and is then kept alive', () => {
  const { packets, channels } = playing({ duration: 7, tracks: [ramp('a', 0, 1, 7, to(1))] }, 12);
  const gaps = packets.slice(1).map(({ at }, place) => at - packets[place].at);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1 / 44);
  expect(gaps.slice(-4).map((gap) => gap.toFixed(2))).toEqual(Array(4).fill('0.85'));
  expect(channels(1)).toEqual([255]);
  expect(packets.slice(253, 257).map(({ bytes }) => bytes[12])).toEqual([254, 255, 1, 2]);
});

test('the highest whole value wins, and a muted or deleted track drops out', () => {
  const wide = to(1, { bits: 16 });
  const show = playing(
    { tracks: [steady('hi', 0x0200 / 65535, wide), steady('lo', 0x01ff / 65535, wide)] },
    1,
  );
  expect(show.channels(2)).toEqual([2, 0]);
  show.ask('stop');
  show.changeTrack(0, { muted: true });
  show.run(1);
  expect(show.channels(2)).toEqual([1, 255]);
  show.edit({
    type: 'deleteTracks',
    tracks: [show.document.index.project.sequences[0].tracks[1].key],
  });
  show.run(1);
  expect(show.channels(2)).toEqual([0, 0]);
});

test('a nested curve that has ended holds its channel, unless a running one shares it', () => {
  const inner = { duration: 1, tracks: [steady('x', 1, to(1)), steady('y', 1, to(2))] };
  const show = playing(
    { tracks: [steady('a', 0.2, to(1)), cues(plays('inner', 1, 1))], sequences: { inner } },
    1.5,
  );
  expect(show.channels(2)).toEqual([255, 255]);
  show.run(1);
  expect(show.channels(2)).toEqual([51, 255]);
});

test('closing sends the waiting frame, then ends an sACN stream three times', async () => {
  const show = playing({ tracks: [ramp('a', 0, 1, 1, to(1, { output: 'acn' }))] }, 0.5);
  show.ask('seek', { time: 2_000_000 });
  const closed = show.server.stop();
  await Promise.resolve();
  show.run(5);
  await closed;
  const last = show.packets.slice(-4).map(({ bytes }) => [bytes[112], bytes[126]]);
  expect(last).toEqual([[0, 255], ...Array(3).fill([0x40, 255])]);
  expect(show.packets.map(({ bytes }) => bytes[111])).toEqual([...show.packets.keys()]);
});

test('outputs off ends the stream, and on takes it up again', () => {
  const show = playing({ tracks: [steady('a', 1, to(1))] }, 1);
  show.ask('setLive', { live: false });
  show.packets.length = 0;
  show.run(20);
  expect(show.packets).toEqual([]);
  show.ask('setLive', { live: true });
  expect(show.channels(1)).toEqual([255]);
});

test('a place that the protocol does not have is reported once, and the rest is sent', () => {
  const tracks = [
    steady('rgb', '#ffffff', { ...to(511), parameter: { type: 'colour' } }),
    steady('far', 1, to(1, { universe: 32_768 })),
    steady('zero', 1, to(1, { output: 'acn', universe: 0 })),
    steady('fine', 1, to(1)),
  ];
  const show = playing({ tracks }, 1);
  expect(show.problems()).toEqual([
    '“rgb” is not sent: it needs channels 511 to 513, and a universe ends at 512.',
    '“far” is not sent: Art-Net has universes 0 to 32767, and no universe 32768.',
    '“zero” is not sent: sACN has universes 1 to 63999, and no universe 0.',
  ]);
  expect(show.channels(1)).toEqual([255]);
});

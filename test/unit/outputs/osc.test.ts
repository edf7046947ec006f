import { expect, test } from 'vitest';
import { NO_NETWORK_ACCESS } from '../../../shared/ipc/network';
import { heldHosts } from '../../../shared/outputs/hosts';
import { SECOND } from '../../../shared/timeline/time';
import { cues, curve, indexOf, plays, ramp } from '../support/sequenceFiles';
import { osc, rig } from './rig';

const cut = { ease: 'cut' };
const range = { time: 1, duration: 1, actions: [osc('/off', { when: 'end' }), osc('/on')] };

test('arguments go out with the types that they were given', () => {
  const args = [
    ['int', 20],
    ['float', 20],
    ['string', '20 é'],
    ['bool', false],
  ].map(([type, value]) => ({ type, value }));
  const show = rig({ tracks: [cues({ time: 0, actions: [osc('/go', { args })] })] });
  show.ask('play');
  show.run(1);
  expect(show.osc()).toEqual(['0 /go integer:20 float:20 string:20 é false:false']);
  expect(show.of('traffic')[0].traffic).toEqual([
    { output: 'desk', text: '/go 20 20.000 "20 é" false' },
  ]);
  expect(show.outputs().statuses[0]).toEqual({ id: 'desk', health: 'ready', detail: '', sent: 1 });
});

test('a range sends at each end, a point sends both, and end events come last', () => {
  const tracks = [cues(range, { ...range, time: 3, duration: 0 })];
  const show = rig({ tracks, endEvents: [{ actions: [osc('/out')] }] });
  show.ask('play');
  show.run(11);
  expect(show.osc()).toEqual(['1 /on', '2 /off', '3 /on', '3 /off', '10 /out']);
});

test('a seek resends the chased cue and the curves, changed or not', () => {
  const chased = { ...cues({ time: 1, actions: [osc('/look')] }), chase: true };
  const show = rig({ tracks: [chased, curve('a', [[0, 1]], { targets: [osc('/a')] })] });
  show.ask('seek', { time: 0 });
  show.ask('seek', { time: 5 * SECOND });
  expect(show.osc()).toEqual(['0 /a float:1', '0 /look', '0 /a float:1']);
});

test('curves are sent on a change, each kind in its own types', () => {
  const colour = { parameter: { type: 'colour' }, targets: [osc('/f'), osc('/i', { as: 'int' })] };
  const choice = { parameter: { type: 'choice', options: ['x', 'y'] }, targets: [osc('/c')] };
  const show = rig({
    tracks: [
      curve(
        'n',
        [
          [0, 1.6],
          [1, 7, cut],
        ],
        { targets: [osc('/n', { as: 'int' })] },
      ),
      curve('rgb', [[0, '#ff0000']], colour),
      curve('c', [[0, 'y']], choice),
    ],
  });
  show.ask('play');
  show.run(3);
  expect(show.osc()).toEqual([
    '0 /n integer:2',
    '0 /f float:1 float:0 float:0',
    '0 /i integer:255 integer:0 integer:0',
    '0 /c string:y',
    '1 /n integer:7',
  ]);
});

test('a nested curve is sent while its cue is open, up to its last value', () => {
  const inner = { tracks: [ramp('b', 0, 1, 1, { targets: [osc('/b')] })] };
  const show = rig({ tracks: [cues(plays('inner', 2, 1))], sequences: { inner } });
  show.ask('play');
  show.run(5);
  expect([show.osc()[0], show.osc().at(-1)]).toEqual(['2 /b float:0', '3 /b float:1']);
});

test('with outputs off nothing is sent, and switching them on resends the curves', () => {
  const show = rig({ tracks: [cues(range), curve('a', [[0, 1]], { targets: [osc('/a')] })] });
  show.ask('play');
  show.ask('setLive', { live: false });
  show.ask('testAction', { action: osc('/test') });
  show.run(3);
  show.ask('setLive', { live: true });
  show.ask('testAction', { action: osc('/test') });
  expect(show.osc()).toEqual(['0 /a float:1', '3 /a float:1', '3 /test']);
  expect(show.problems()).toEqual(['Nothing was sent: outputs are off.']);
});

test('an output that throws, is gone or is of another protocol is reported once', () => {
  const outputs = [
    { id: 'desk', protocol: 'osc' },
    { id: 'bad', name: 'Video', protocol: 'osc', port: 1 },
    { id: 'art', protocol: 'artnet' },
  ];
  const actions = ['bad', 'gone', 'art', 'desk'].map((output) => osc('/go', { output }));
  const tracks = [cues({ time: 0, label: 'A', actions }, { time: 1, actions })];
  const show = rig({ outputs, tracks }, (wire) => (wire.brokenPort = 1));
  show.ask('play');
  show.run(2);
  expect(show.osc()).toEqual(['0 /go', '1 /go']);
  expect(show.problems().sort()).toEqual([
    'Video: The cable is out.',
    '“A” is not sent: the output “art” does not carry OSC.',
    '“A” is not sent: there is no output “gone”.',
  ]);
});

test('another host is not even opened until it is allowed, and only for that project', () => {
  const outputs = [{ id: 'desk', protocol: 'osc', host: 'desk.invalid' }];
  const show = rig({ outputs, tracks: [cues(range)] });
  show.ask('play');
  show.run(1.5);
  show.ask('testAction', { action: osc('/test') });
  expect(show.wire.opened).toEqual([]);
  expect(show.outputs().statuses[0].health).toBe('held');

  show.server.setAccess({ ...NO_NETWORK_ACCESS, allowedHosts: ['desk.invalid'] });
  show.run(1);
  expect(show.osc()).toEqual(['2 /off']);

  show.document.open(indexOf({ outputs }).project);
  expect(show.outputs().statuses[0].health).toBe('held');
});

test('only the plain names of this computer pass unasked', () => {
  const own = ['127.0.0.1', '127.255.0.9', '::1', 'localhost', 'LocalHost'];
  const others = [
    '127.0.0.1.invalid',
    '127.0.0.256',
    '0127.0.0.1',
    'localhost.invalid',
    '127.0.0.1\n',
  ];
  const outputs = [...own, ...others].map((host) => ({ protocol: 'osc', host }));
  expect(heldHosts(outputs, [])).toEqual(others);
});

test('without DMX or MIDI outputs, nothing wakes while paused', () => {
  const tracks = [ramp('a', 0, 1, 5, { targets: [osc('/a')] })];
  const show = rig({ outputs: [{ id: 'desk', protocol: 'osc' }], tracks });
  show.ask('play');
  show.run(1);
  show.ask('pause');
  expect(show.clock.ringNext()).toBe(false);
  expect(show.wire.looks).toBe(0);
});

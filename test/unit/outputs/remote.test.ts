import fc from 'fast-check';
import { toBuffer } from 'osc-min';
import { expect, test } from 'vitest';
import { NO_NETWORK_ACCESS } from '../../../shared/ipc/network';
import { cue, menu, of, wait } from '../flow/conduct';
import { rig } from './rig';

const message = (command, ...args) => ({ address: `/cuelane/${command}`, args });
const bundle = (...elements) => ({ timetag: [0, 1], elements });
const bytesOf = (packet) => new Uint8Array(toBuffer(packet).buffer);

function listening(fields = {}) {
  const show = rig({ ...fields, sequences: { b: { name: 'Encore', duration: 9 } } });
  show.server.setAccess({
    allowedHosts: [],
    remote: { ...NO_NETWORK_ACCESS.remote, enabled: true },
  });
  const send = (packet) => show.wire.remote.onPacket(bytesOf(packet));
  return { ...show, send, state: () => show.of('state').at(-1).state };
}

test('it listens only while it is turned on, and then to this computer alone', () => {
  const show = listening();
  expect(show.wire.remote.everyInterface).toBe(false);
  show.server.setAccess(NO_NETWORK_ACCESS);
  expect(show.wire.remote).toBeUndefined();
});

test('messages and bundles work the transport, and windows hear at once', () => {
  const { send, state } = listening();
  send(bundle(message('sequence', 'Encore'), bundle(message('seek', 1.5), message('rate', 2))));
  send(message('play'));
  expect(state()).toMatchObject({ sequence: 'b', position: 1_500_000, rate: 2, status: 'playing' });
  send(message('pause'));
  expect(state().status).toBe('paused');
  send(message('stop'));
  expect(state().status).toBe('stopped');
});

test('what makes no sense is dropped and counted, and a broken bundle is not half obeyed', () => {
  const show = listening();
  const senseless = [
    message('seek', -1),
    message('seek', NaN),
    message('seek', '1'),
    message('rate', 0),
    message('sequence', 'None'),
    message('sequence'),
    message('dance'),
  ];
  senseless.forEach(show.send);
  show.wire.remote.onPacket(bytesOf(bundle(message('play'), message('seek', 1))).slice(0, -2));
  show.run(1);
  expect(show.outputs().remote).toEqual({ problem: undefined, received: 0, dropped: 8 });
  expect(show.state()).toMatchObject({ status: 'stopped', position: 0, rate: 1 });
});

test('no damage to a packet makes it throw or hang', () => {
  const { wire, problems } = listening();
  const whole = bytesOf(bundle(message('seek', 1), bundle(message('sequence', 'b'))));
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
  const law = fc.property(damage, fc.nat(8), (changes, cut) => {
    const bytes = whole.slice(0, whole.length - cut);
    for (const [at, byte] of changes) bytes[at] = byte;
    expect(() => wire.remote.onPacket(bytes)).not.toThrow();
  });
  fc.assert(law, { seed: 4, numRuns: 300 });
  expect(problems()).toEqual([]);
});

test('messages step through cues and sequences, give signals and choose', () => {
  const show = listening(of(cue('W', 1, wait('door')), cue('M', 2, menu('b'))));
  const after = (...words) => {
    show.send(message(...words));
    return `${show.state().status} ${show.state().position / 1e6}`;
  };
  expect([after('go'), after('signal', 'door')]).toEqual(['waiting 1', 'paused 1']);
  expect([after('back'), after('go'), after('go')]).toEqual(['paused 1', 'waiting 1', 'paused 1']);
  expect([after('go'), after('choose', 0), after('choose', 1)]).toEqual([
    'waiting 2',
    'waiting 2',
    'playing 0',
  ]);
  expect([after('previous'), show.state().sequence === 'b']).toEqual(['stopped 0', false]);
  expect([after('next'), show.state().sequence]).toEqual(['stopped 0', 'b']);
});

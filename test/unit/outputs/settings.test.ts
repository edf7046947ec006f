import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openOutputs } from '../../../main/cli/openOutputs';
import { NetworkSettings } from '../../../main/network/NetworkSettings';
import { Session } from '../../../main/Session';
import { NO_NETWORK_ACCESS } from '../../../shared/ipc/network';
import { emptyProject } from '../../../shared/model/project';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { rethrow } from '../main/edits';
import { indexOf, ramp } from '../support/sequenceFiles';
import { recordingHost, rig } from './rig';

function settingsFile() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return path.join(folder, 'network.json');
}

test('allowed hosts follow a project to its file and the next run, and no other project', async () => {
  const file = settingsFile();
  fs.writeFileSync(file, '{"remote": true, "hostsByFile": 3}');
  const first = new Session(rethrow, new NetworkSettings(file));
  expect(first.state.remote.enabled).toBe(false);
  first.allowHosts(['desk.invalid']);
  first.markSaved('/a.cuelane', first.document.state);
  await vi.waitFor(() => expect(fs.readFileSync(file, 'utf8')).toContain('desk.invalid'));

  const second = new Session(rethrow, new NetworkSettings(file));
  const allowedTo = (name) => {
    second.open(emptyProject(), name && { path: name, format: 'project' });
    return second.state.allowedHosts;
  };
  expect(['/a.cuelane', undefined, '/b.cuelane'].map(allowedTo)).toEqual([
    ['desk.invalid'],
    [],
    [],
  ]);
});

test('a withdrawn host is forgotten for the next run, and the others are kept', async () => {
  const file = settingsFile();
  const network = new NetworkSettings(file);
  const session = new Session(rethrow, network);
  session.open(emptyProject(), { path: '/a.cuelane', format: 'project' });
  session.allowHosts(['desk.invalid', 'node.invalid']);
  for (const [host, left] of [
    ['desk.invalid', ['node.invalid']],
    ['node.invalid', []],
  ] as const) {
    session.withdrawHosts([host]);
    expect(session.state.allowedHosts).toEqual(left);
    await network.settled();
    expect(new NetworkSettings(file).hostsOf('/a.cuelane')).toEqual(left);
  }
});

function editorOn(file, warn?) {
  const network = new NetworkSettings(file, warn);
  const session = new Session(rethrow, network);
  const open = () => session.open(emptyProject(), { path: '/a.cuelane', format: 'project' });
  open();
  return { network, session, open };
}

test.each([
  ['saves', ({ session }) => session.markSaved('/a.cuelane', {}), ['b.invalid']],
  ['saves a copy', ({ session }) => session.markSaved('/b.cuelane', {}), ['b.invalid']],
  ['opens the project again', ({ open }) => open(), ['b.invalid']],
  [
    'allows another',
    ({ session }) => session.allowHosts(['c.invalid']),
    ['b.invalid', 'c.invalid'],
  ],
  ['withdraws another', ({ session }) => session.withdrawHosts(['b.invalid']), []],
])('a withdrawn host stays withdrawn when a second editor %s', async (_, act, left) => {
  const file = settingsFile();
  const hostsByFile = { '/a.cuelane': ['a.invalid', 'b.invalid'] };
  fs.writeFileSync(file, JSON.stringify({ hostsByFile }));
  const [first, second] = [editorOn(file), editorOn(file)];
  first.session.withdrawHosts(['a.invalid']);
  await first.network.settled();
  act(second);
  await second.network.settled();
  for (const network of [second.network, new NetworkSettings(file)]) {
    expect(network.hostsOf(second.session.source.path)).toEqual(left);
  }
});

test('a change that cannot be written is reported, holds for the run, and goes out with the next', async () => {
  const file = settingsFile();
  fs.mkdirSync(file);
  const warn = vi.fn();
  const { network, session, open } = editorOn(file, warn);
  session.allowHosts(['desk.invalid']);
  await network.settled();
  expect(warn.mock.lastCall[0]).toMatch(/network.json: cannot be written: .* until you quit/);
  open();
  expect(session.state.allowedHosts).toEqual(['desk.invalid']);

  fs.rmdirSync(file);
  session.setRemote(NO_NETWORK_ACCESS.remote);
  await network.settled();
  expect(new NetworkSettings(file).hostsOf('/a.cuelane')).toEqual(['desk.invalid']);
  expect(warn).toHaveBeenCalledOnce();
});

test('withdrawing a host ends its stream at once, and the rest of the show plays on', () => {
  const outputs = [
    { id: 'acn', protocol: 'sacn', host: 'node.invalid' },
    { id: 'synth', protocol: 'midi', port: 'Synth 20:0' },
  ];
  const note = { time: 0, duration: 3, pitch: 60, velocity: 90 };
  const tracks = [
    ramp('dimmer', 0, 1, 10, { targets: [{ type: 'dmx', output: 'acn', channel: 1 }] }),
    { name: 'Piano', kind: 'notes', output: 'synth', items: [note] },
  ];
  const show = rig({ outputs, tracks });
  show.server.setAccess({ ...NO_NETWORK_ACCESS, allowedHosts: ['node.invalid'] });
  show.ask('play');
  show.run(1);
  show.server.setAccess(NO_NETWORK_ACCESS);
  show.run(4);

  const { packets } = show.wire;
  const isFarewell = ({ bytes }) => (bytes[112] & 0x40) !== 0;
  expect(packets.slice(-4).map(isFarewell)).toEqual([false, true, true, true]);
  expect(packets.at(-1).at).toBeLessThan(1.05);
  expect(show.outputs().statuses.find(({ id }) => id === 'acn').health).toBe('held');
  expect(show.midi()).toEqual(['0 90 60 90', '3 80 60 0']);
});

test.each([
  [false, [], ['nothing is sent to desk.invalid without --allow-network.']],
  [true, ['desk.invalid'], []],
])('with --allow-network %s, play opens %j', async (allowNetwork, opened, expected) => {
  const index = indexOf({ outputs: [{ id: 'desk', protocol: 'osc', host: 'desk.invalid' }] });
  const { host, wire } = recordingHost(new VirtualClock());
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await openOutputs({ index, sequence: index.project.sequences[0] }, host, { allowNetwork, warn });
  expect([wire.opened, warnings]).toEqual([opened, expected]);
});

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openOutputs } from '../../../main/cli/openOutputs';
import { NetworkSettings } from '../../../main/network/NetworkSettings';
import { Session } from '../../../main/Session';
import { emptyProject } from '../../../shared/model/project';
import { VirtualClock } from '../../../shared/playback/VirtualClock';
import { rethrow } from '../main/edits';
import { indexOf } from '../support/sequenceFiles';
import { recordingHost } from './rig';

test('allowed hosts follow a project to its file and the next run, and no other project', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'network.json');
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

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toBuffer } from 'osc-min';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { projectRoot } from '../../../build/paths.js';
import { checkLimits } from '../../../shared/document/checkLimits';
import { LIMITS } from '../../../shared/model/limits';
import { cue, jump, of } from '../flow/conduct';
import { sequenceJson, withCues } from '../formats/files';
import { osc, rig } from '../outputs/rig';
import { cues, indexOf, plays } from '../support/sequenceFiles';

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Each level plays the next `width` times over. */
const fanningOut = (width, depth) => {
  const level = (at) => (at < depth ? of(...many(width, () => plays(`s${at + 1}`, 0, 1))) : {});
  const sequences = Object.fromEntries(many(depth, (at) => [`s${at + 1}`, level(at + 1)]));
  return { ...level(0), sequences };
};

describe('in a process with 256 MB and ten seconds', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cuelane-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  beforeAll(async () => {
    const output = { format: 'cjs', entryFileNames: 'cli.cjs' };
    const ssr = path.join(projectRoot, 'main/cli/index.ts');
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr, outDir: folder, rolldownOptions: { output } },
    });
  });

  function run(command, contents) {
    fs.writeFileSync(path.join(folder, 'big'), contents);
    const args = ['--max-old-space-size=256', 'cli.cjs', command, 'big'];
    return spawnSync(process.execPath, args, { cwd: folder, timeout: 10_000, encoding: 'utf8' });
  }

  test.each([
    ['is larger than 20 MB', () => 'MThd\0\0\0\x06'.padEnd(LIMITS.fileBytes.midi + 1, '\0')],
    ['more than 10,000,000 objects', () => `[${'{},'.repeat(LIMITS.fileParts)}{}]`],
    ['more than 10,000,000 lines', () => `Time\n${'1\n'.repeat(LIMITS.fileParts)}`],
    ['10,000 tracks', () => sequenceJson({ tracks: many(LIMITS.tracks + 1, () => cues()) })],
    [
      '2,000 sequences',
      () => sequenceJson({ sequences: { ...many(LIMITS.sequences + 1, () => ({})) } }),
    ],
    ['100,000 characters', () => withCues([{ time: 0, label: 'x'.repeat(LIMITS.text + 1) }])],
    ['500', () => withCues([{ time: 0, data: 7 }]).replace('7', '['.repeat(1e5) + ']'.repeat(1e5))],
    ['8 deep', () => sequenceJson(fanningOut(1, 9))],
    ['1,000 nested sequences at once', () => sequenceJson(fanningOut(10, 8))],
  ])('a file is refused with “%s”', (words, make) => {
    const { status, stdout, stderr } = run('check', make());
    expect(stdout + stderr).toMatch(new RegExp(`big.*${words}`));
    expect(status).toBe(1);
  });

  test('playing an endless loop of a microsecond fails', () => {
    const { status, stderr } = run('play', sequenceJson({ duration: 1e-6, loops: -1 }));
    expect([status, stderr]).toEqual([1, expect.stringContaining('loops went round')]);
  });
});

describe('a command is refused', () => {
  const addTo = (show, count, fields) => {
    const { key: track } = show.document.index.project.sequences[0].tracks[0];
    show.edit({ type: 'addItems', items: many(count, (at) => ({ track, fields: fields(at) })) });
  };

  test('for a text that a file could not hold', () => {
    const show = rig(of());
    const long = 'x'.repeat(LIMITS.text + 1);
    expect(() => addTo(show, 1, () => ({ time: 0, label: long }))).toThrow('100,000 characters');
    expect(() => show.changeTrack(0, { name: long })).toThrow('100,000 characters');
    expect(show.document.undo()).toBeUndefined();
  });

  test('for too many nested sequences at once, though not for as many in turn', () => {
    const show = rig({ ...of(), sequences: { inner: {} } });
    const count = LIMITS.nestedAtOnce + 1;
    expect(() => addTo(show, count, () => plays('inner', 0, 5))).toThrow('at once');
    addTo(show, count, (at) => plays('inner', at * 5, 5));
    expect(show.document.index.referrers).toHaveLength(count);
  });

  test('for moving nested sequences onto too many others', () => {
    const show = rig({ ...of(), sequences: { inner: {} } });
    addTo(show, LIMITS.nestedAtOnce, () => plays('inner', 0, 5));
    addTo(show, 20, () => plays('inner', 10_000_000, 5));
    const later = show.document.index.referrers.filter(({ time }) => time > 0);
    const move = { type: 'moveItems', items: later.map(({ key }) => key), by: -later[0].time };
    expect(() => show.edit(move)).toThrow('at once');
  });

  test('for one item too many', () => {
    const index = indexOf(of(cue('a', 0)));
    const change = { before: undefined, after: {} };
    const changes = new Array(LIMITS.items).fill(change);
    expect(() => checkLimits(index, index.project, changes, [])).toThrow('2,000,000 items');
    checkLimits(index, index.project, changes.slice(1), []);
  });
});

test.each([
  ['an endless loop', { duration: 1e-6, loops: -1 }],
  ['a nested loop', { ...of(plays('in', 0, 9)), sequences: { in: { duration: 1e-6, loops: -1 } } }],
  ['a jump back', of(cue('J', 1e-6, jump({})))],
])('%s of a microsecond is stopped with a message', (_, fields) => {
  const show = rig(fields);
  show.ask('play');
  show.run(5);
  expect(show.of('state').at(-1).state.status).toBe('stopped');
  expect(show.problems()).toEqual([expect.stringContaining('loops went round')]);
});

test('a flood of requests is refused, but Pause is still obeyed', () => {
  const show = rig({});
  show.ask('play');
  many(LIMITS.perSecond.requests, () => show.ask('readClock', { sent: 0 }));
  show.ask('pause');
  expect(show.problems()).toEqual(['Playback takes 5,000 requests a second.']);
  expect(show.of('state').at(-1).state.status).toBe('paused');
});

test('a flood of remote messages is dropped and counted, until the next second', () => {
  const show = rig({});
  show.server.setAccess({ allowedHosts: [], remote: { enabled: true, port: 9001 } });
  const packet = new Uint8Array(toBuffer({ address: '/cuelane/stop' }).buffer);
  many(LIMITS.perSecond.remoteMessages + 5, () => show.wire.remote.onPacket(packet));
  show.run(1);
  show.wire.remote.onPacket(packet);
  expect(show.outputs().remote).toMatchObject({ received: 1001, dropped: 5 });
});

test('outputs drop a flood of actions, and say so', () => {
  const midi = { type: 'midi', output: 'synth', message: 'program', number: 1 };
  const burst = cue('Burst', 0, osc('/a'), ...many(999, () => midi));
  const show = rig({ ...of(burst), duration: 0.001, loops: 101 });
  show.ask('play');
  show.run(1);
  expect(show.wire.midi.length + show.wire.packets.length).toBe(LIMITS.perSecond.outputActions);
  expect(show.problems()).toEqual([expect.stringContaining('The rest were dropped')]);
});

import { expect, test } from 'vitest';
import { writeProject } from '../../../shared/formats/writeProject';
import { writeSequenceJson } from '../../../shared/formats/writeSequenceJson';
import { open, read, sequenceJson } from './files';

const osc = (output) => ({ type: 'osc', output, address: '/go' });
const clips = (asset) => ({ kind: 'audio', items: [{ time: 0, duration: 1, asset }] });
const cue = (action) => ({ kind: 'cues', items: [{ time: 0, duration: 1, actions: [action] }] });
const curve = (output) => ({ kind: 'curve', targets: [{ type: 'dmx', output, channel: 1 }] });

const RESOURCES = {
  outputs: [
    { id: 'desk', protocol: 'osc', port: 53000 },
    { id: 'keys', protocol: 'midi', port: 'Piano' },
    { id: 'rig', protocol: 'sacn' },
    { id: 'spare', protocol: 'osc' },
  ],
  assetFolder: 'media',
  assets: [
    { id: 'gulls', path: 'fx/gulls.wav' },
    { id: 'bell', path: 'bell.wav' },
  ],
};

const SHOW = sequenceJson({
  ...RESOURCES,
  tracks: [cue({ type: 'play', sequence: 'inner' }), curve('rig')],
  endEvents: [{ actions: [osc('desk')] }],
  sequences: {
    inner: { tracks: [clips('gulls'), { kind: 'notes', output: 'keys' }] },
    other: { tracks: [clips('bell'), cue(osc('spare'))] },
  },
});

test('a project keeps its outputs and assets, one a line', () => {
  const text = writeProject(open(SHOW));
  expect(JSON.parse(text)).toMatchObject(RESOURCES);
  expect(text).toContain('\n    {"id": "gulls", "path": "fx/gulls.wav"},\n');
  expect(writeProject(open(text))).toBe(text);
});

test('an export carries only what it and the sequences in it use', () => {
  const { project, warnings } = read(writeSequenceJson(open(SHOW), 'main'));
  expect(project.outputs.map(({ id }) => id)).toEqual(['desk', 'keys', 'rig']);
  expect(project).toMatchObject({ assetFolder: 'media', assets: [RESOURCES.assets[0]] });
  expect(warnings).toEqual([]);
});

test.each([
  [
    { assets: [RESOURCES.assets[0], RESOURCES.assets[0]] },
    /:\d+:\d+: assets\[1\]\.id repeats "gulls"/,
  ],
  [{ outputs: [RESOURCES.outputs[0], RESOURCES.outputs[0]] }, /outputs\[1\]\.id repeats "desk"/],
  [{ tracks: [clips('guls')] }, /tracks\[0\]\.items\[0\]\.asset is "guls".*Did you mean "gulls"/],
])('a repeated id or an unknown asset is refused with its place: %#', (fields, message) => {
  expect(() => read(sequenceJson({ ...RESOURCES, ...fields }))).toThrow(message);
});

test.each([
  [cue(osc('dsk')), /actions\[0\]\.output is "dsk", but no output.*slip for "desk"/],
  [curve('desk'), /targets\[0\]\.output is "desk", whose protocol is osc and not sacn or artnet/],
  [{ kind: 'notes', output: 'rig' }, /tracks\[0\]\.output is "rig", whose protocol is sacn/],
])('an unknown or unfitting output is a warning: %#', (track, message) => {
  const { warnings } = read(sequenceJson({ ...RESOURCES, tracks: [track] }));
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

import fc from 'fast-check';
import { toBuffer } from 'osc-min';
import { describe, expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { EXPORT_FORMATS } from '../../../shared/formats/exportFormats';
import { writeProject } from '../../../shared/formats/writeProject';
import { Refusal } from '../../../shared/model/Refusal';
import { checksum } from '../../../shared/progress/checksum';
import { readProgress, writeProgress } from '../../../shared/progress/progressText';
import { cue, jump, menu, of, wait } from '../flow/conduct';
import { read } from '../formats/files';
import { osc, OUTPUTS, rig } from '../outputs/rig';
import { question } from '../progress/lesson';
import { cues, indexOf, plays, ramp } from '../support/sequenceFiles';
import { RUNS, withBytesChanged, withTokensChanged, withValuesChanged } from './mutants';

const index = indexOf({
  outputs: OUTPUTS,
  assets: [{ id: 'bell', path: 'bell.wav' }],
  tracks: [
    cues(
      { ...cue('Open', 0, osc('/a'), wait('door', 2)), duration: 1, data: { level: [1] } },
      { ...cue('On', 2, menu('two'), jump({ cue: 'Open' })), duration: 0.5 },
      plays('two', 3, 1),
    ),
    ramp('lamp:level', 0, 1, 2, { target: { type: 'midi', output: 'synth', controller: 7 } }),
    { kind: 'notes', name: 'Keys', items: [{ time: 1, duration: 1, pitch: 60 }] },
    { kind: 'audio', name: 'Sound', items: [{ time: 1, duration: 1, asset: 'bell' }] },
  ],
  sequences: { two: of(cue('Q', 1, question())) },
});

const feature = (type, coordinates) => ({
  type: 'Feature',
  properties: { name: type, height: 3 },
  geometry: { type, coordinates },
});
const ring = JSON.parse('[[0, 0], [4, 1], [2, 5], [0, 0]]');
const features = [
  feature('Point', [1, 2]),
  feature('LineString', ring),
  feature('Polygon', [ring]),
];

const FILES = [
  ['Project', writeProject(index)],
  ['GeoJSON', JSON.stringify({ type: 'FeatureCollection', features })],
  ...EXPORT_FORMATS.map(({ name, write }) => [
    name,
    write(index, index.project.sequences[0], index.project).contents,
  ]),
];

function mutantsOf(contents) {
  const kinds = [['bytes', withBytesChanged(contents)]];
  if (typeof contents !== 'string') return kinds;
  kinds.push(['tokens', withTokensChanged(contents)]);
  return /^[[{]/.test(contents) ? [...kinds, ['values', withValuesChanged(contents)]] : kinds;
}

function unlessRefused(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

const saved = ({ project }) => writeProject(new ProjectIndex(project));

describe.each(FILES)('%s', (_, contents) => {
  test.each(mutantsOf(contents))(
    'with %s changed is refused, or saves and reopens',
    (_, mutants) => {
      expect(read(contents).project.sequences[0].tracks).not.toEqual([]);
      const law = fc.property(mutants, (mutant) => {
        const result = unlessRefused(() => read(mutant));
        if (result) expect(saved(read(saved(result)))).toBe(saved(result));
      });
      fc.assert(law, RUNS);
    },
  );
});

describe('saved progress', () => {
  const json = '[[["main",1,2,1.5,[["1",3]],["met"],[["Q",1,1,2]]]],[["main","On"]],"main"]';
  const sealed = (contents) => {
    const body = Buffer.from(contents).toString('base64url');
    return `cl1.${body}.${checksum(body).toString(36)}`;
  };

  test.each(mutantsOf(json))(
    'with %s changed under a good checksum is refused, or saves',
    (_, mutants) => {
      expect(readProgress(sealed(json)).resumesIn).toBe('main');
      const law = fc.property(mutants, (mutant) => {
        const state = unlessRefused(() => readProgress(sealed(mutant)));
        if (!state) return;
        const text = writeProgress(state);
        expect(writeProgress(readProgress(text))).toBe(text);
      });
      fc.assert(law, RUNS);
    },
  );
});

test('a remote command with any argument, and bytes changed, is either obeyed or dropped', () => {
  const names = fc.constantFrom('seek', 'rate', 'sequence', 'signal', 'choose', 'go');
  const argument = fc.oneof(fc.float(), fc.string(), fc.boolean());
  const packets = fc.tuple(names, argument).chain(([name, value]) => {
    const whole = new Uint8Array(toBuffer({ address: `/cuelane/${name}`, args: [value] }).buffer);
    return fc.oneof(fc.constant(whole), withBytesChanged(whole));
  });
  const show = rig({});
  show.server.setAccess({ allowedHosts: [], remote: { enabled: true, port: 9001 } });
  let count = 0;
  const law = fc.property(packets, (packet) => {
    show.wire.remote.onPacket(packet);
    show.run(0.1);
    const { received, dropped } = show.outputs().remote;
    expect(received + dropped).toBe(++count);
    expect(show.of('state').at(-1).state.position).toBeGreaterThanOrEqual(0);
  });
  fc.assert(law, RUNS);
  expect(show.problems()).toEqual([]);
});

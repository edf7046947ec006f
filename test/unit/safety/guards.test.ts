import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { EXPORT_FORMATS } from '../../../shared/formats/exportFormats';
import { writeProject } from '../../../shared/formats/writeProject';
import { SequencePlayer } from '../../../shared/library/SequencePlayer';
import { ManualClock } from '../../../shared/library/ManualClock';
import { cue, of, signal } from '../flow/conduct';
import { read } from '../formats/files';
import { osc, OUTPUTS, rig } from '../outputs/rig';
import { cues, plays, ramp } from '../support/sequenceFiles';

test.each(['__proto__', 'constructor'])('%s is a name, an id and a key like any other', (word) => {
  const inherited = Object.getOwnPropertyNames(Object.prototype);
  const data = { [word]: { polluted: true } };
  const sending = osc('/a', { output: word });
  const show = rig({
    id: 'main',
    name: word,
    duration: 3,
    outputs: [{ id: word, protocol: 'osc' }],
    assets: [{ id: word, path: 'a.wav' }],
    tracks: [
      { ...cues({ ...cue(word, 0, sending, signal(word)), data }, plays(word, 1, 1)), id: word },
      ramp(word, 0, 1, 1),
    ],
    sequences: { [word]: { ...of(cue(word, 0, sending)), completion: [{ custom: word }] } },
  });
  const saved = () => writeProject(show.document.index);
  const before = saved();
  show.changeTrack(0, { name: word });
  expect(() => show.changeTrack(0, { [word]: { polluted: true } })).toThrow(word);
  expect(writeProject(new ProjectIndex(read(saved()).project))).toBe(saved());
  show.document.undo();
  expect(saved()).toBe(before);

  show.ask('play');
  show.run(3);
  expect([show.osc(), show.problems()]).toEqual([['0 /a', '1 /a'], []]);
  expect(show.of('values').at(-1).live.get(word)).toBe(1);

  const { index } = show.document;
  const [json] = EXPORT_FORMATS.map(({ write, extension }) => {
    const { contents } = write(index, index.project.sequences[0], index.project);
    if (/csv|storyline/.test(extension)) expect(contents).toContain(word);
    return contents;
  });
  const clock = new ManualClock();
  const player = new SequencePlayer(json, { clock });
  const heard = [];
  player.on('cue', (event) => heard.push(JSON.stringify(event.data)));
  player.play();
  clock.advance(3);
  expect(heard[0]).toBe(JSON.stringify(data));
  expect(Object.entries(player.sample(1))).toEqual([[word, 1]]);
  const other = new SequencePlayer(json, { clock });
  expect(other.restoreProgress(player.saveProgress())).toEqual([]);
  expect(other.saveProgress()).toBe(player.saveProgress());

  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited);
  expect([{}.polluted, Object.polluted]).toEqual([undefined, undefined]);
});

test.each(['127.0.0.1.example', 'localhost.example', '192.0.2.1', '0.0.0.0', '127.999.0.1'])(
  'no protocol opens %s, or looks it up, before it is allowed',
  (host) => {
    const outputs = OUTPUTS.filter(({ protocol }) => protocol !== 'midi');
    const show = rig({
      ...of(cue('a', 0, osc('/a'))),
      outputs: outputs.map((o) => ({ ...o, host })),
    });
    show.ask('play');
    show.ask('testAction', { action: osc('/test') });
    show.run(1);
    expect([show.wire.opened, show.wire.packets]).toEqual([[], []]);
  },
);

test.each([
  [undefined],
  [[]],
  [{ type: '__proto__' }],
  [{ type: 'seek', time: NaN }],
  [{ type: 'setRate', rate: Infinity }],
  [{ type: 'setLive', live: 'no' }],
  [{ type: 'play', more: 1n }],
  [{ type: 'seek', time: 1n }],
  [{ type: 'testAction', action: { type: 'constructor' } }],
])('the playback port refuses %o, and the show goes on', (message) => {
  const show = rig(of(cue('a', 1, osc('/a'))));
  show.ask('play');
  const replies = [];
  show.server.connect((sent) => replies.push(...sent)).request(message);
  expect(replies.at(-1).message).toMatch(/^The playback request/);
  show.run(1);
  expect(show.osc()).toEqual(['1 /a']);
});

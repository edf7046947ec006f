import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../shared/document/ProjectIndex';
import { Progress } from '../../../shared/progress/Progress';
import { shuffledOrder } from '../../../shared/progress/questions';
import { resultsCsv } from '../../../shared/progress/resultsCsv';
import { spreadsheetCsv } from '../../../shared/formats/spreadsheetCsv';
import { lesson, menu, part, question } from './lesson';

test('a sequence without criteria is complete at its end, and says so once', () => {
  const { progress, completed } = lesson(part('a', ['x']));
  expect(progress.standing('a')).toBe('unvisited');
  progress.markCue('a', 'x');
  expect(progress.standing('a')).toBe('started');
  progress.finish('a');
  progress.finish('a');
  expect([progress.standing('a'), completed]).toEqual(['complete', ['a']]);
});

test('every criterion must hold, and muted tracks do not count', () => {
  const a = part('a', ['x', 'y'], {
    completion: ['cues', 'narration', { custom: 'signed' }],
    assets: [{ id: 'voice', path: 'voice.ogg' }],
  });
  a.tracks.push(
    { kind: 'cues', muted: true, items: [{ time: 0 }] },
    { kind: 'audio', items: [{ time: 1, duration: 2, asset: 'voice' }] },
  );
  const { progress, completed } = lesson(a);
  const unmet = () => progress.summary().sequences[0].unmet;
  progress.markCue('a', 'y');
  progress.reach('a', 2_999_999);
  expect(unmet()).toEqual(['cues', 'narration', { custom: 'signed' }]);
  progress.reach('a', 3_000_000);
  progress.meet('signed');
  expect([unmet(), completed]).toEqual([['cues'], []]);
  progress.markCue('a', 'x');
  expect(completed).toEqual(['a']);
});

test('menus that lead to each other are complete together once nothing else is missing', () => {
  const { progress, completed } = lesson(
    part('a', [['m', menu('b', 'c')]]),
    part('b', [['m', menu('a')]]),
    part('c', ['x']),
  );
  for (const id of 'abc') progress.visit(id);
  expect(completed).toEqual([]);
  progress.finish('c');
  expect(completed).toEqual(['a', 'b', 'c']);
});

test('a question refuses an empty response, locks when evaluated, and unlocks on a reset', () => {
  const { progress, answer, cueOf } = lesson(
    part('a', [['q', question()]], { completion: ['evaluated', 'correct'] }),
  );
  expect(progress.evaluate('a', cueOf('a', 'q'))).toBe(false);
  expect([' ', 'Five', 'Four'].map((text) => answer('a', 'q', text))).toEqual([false, true, false]);
  expect(progress.summary().sequences[0].unmet).toEqual(['correct']);
  progress.resetQuestion('a', cueOf('a', 'q'));
  answer('a', 'q', 'Four');
  expect(progress.standing('a')).toBe('complete');
});

test('a seed always gives the same order', () => {
  expect([1, 2, -7].map((seed) => shuffledOrder(question({ seed })).join(''))).toEqual([
    '0231',
    '2301',
    '1320',
  ]);
});

test('seeds put the answer in each place about equally often', () => {
  const counts = [0, 0, 0, 0];
  for (let seed = 0; seed < 2000; seed++) counts[shuffledOrder(question({ seed })).indexOf(0)]++;
  for (const count of counts) expect(Math.abs(count - 500)).toBeLessThan(75);
});

test('a snapshot is untouched by what follows it, however often it is rewound to', () => {
  const { progress } = lesson(part('a', ['x', 'y', 'z'], { completion: ['cues'] }));
  progress.markCue('a', 'x');
  const [snapshot, saved] = [progress.snapshot(), progress.save()];
  for (const cue of 'yzy') {
    progress.markCue('a', cue);
    expect(progress.summary().sequences[0]).toMatchObject({ completeCues: 2, standing: 'started' });
    progress.rewind(snapshot);
    expect(progress.save()).toBe(saved);
  }
});

test('practice is not scored, and a formula in the results stays text', () => {
  const { index, progress, answer } = lesson(
    part('a', [
      ['p', question({ practice: true })],
      ['q', question()],
      ['r', question()],
    ]),
  );
  answer('a', 'p', 'Four');
  answer('a', 'q', '=1+1');
  const { score, results } = progress.summary();
  expect(score).toEqual({ right: 0, answered: 1, total: 2 });
  expect(resultsCsv(index, results).split('\r\n')).toEqual([
    '\uFEFFSequence,Question,Response,Answer,Result,Practice,Score',
    'a,Two and two?,Four,Four,Right,Yes,',
    `a,Two and two?,"'=1+1",Four,Wrong,No,0`,
    'a,Two and two?,,Four,Unanswered,No,0',
    '',
  ]);
});

test.each(['+1', '-1', '@A1', '\tx', ' =1', '=1\n+1'])('the cell %j stays text', (cell) => {
  expect(spreadsheetCsv([[cell, -1]])).toBe(`\uFEFF"'${cell}",-1\r\n`);
});

test('results at one time come in track order, whichever cue was added first', () => {
  const asking = (prompt) => ({
    kind: 'cues',
    items: [{ time: 0, actions: [question({ prompt })] }],
  });
  const { project } = lesson({ id: 'quiz', tracks: [asking('Lower'), asking('Upper')] }).index;
  const sequences = project.sequences.map((one) => ({ ...one, tracks: [...one.tracks].reverse() }));
  const index = new ProjectIndex({ ...project, sequences });
  const { results } = new Progress(() => index).summary();
  expect(results.map(({ prompt }) => prompt)).toEqual(['Upper', 'Lower']);
});

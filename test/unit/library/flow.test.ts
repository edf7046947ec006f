import { expect, test } from 'vitest';
import { ManualClock, SequencePlayer } from '../../../shared';
import { lessonFile, menu, part, question } from '../progress/lesson';

const COURSE = lessonFile(
  part('home', [['m', menu('talk', 'quiz')]]),
  part('talk', ['x', ['p', { type: 'pause' }], 'y']),
  part('quiz', [['q', question()]]),
);

function start(file, ...types) {
  const clock = new ManualClock({ unit: 'seconds' });
  const player = new SequencePlayer(file, { clock });
  const log = [];
  for (const type of types)
    player.on(type, (e) => log.push(`${type} ${e?.id ?? e?.sequence ?? e}`));
  return { clock, player, log };
}

test('a lesson that is left halfway is resumed in another player, and finished', () => {
  const first = start(COURSE);
  first.player.play();
  first.clock.advance(1);
  first.player.choose(0);
  first.clock.advance(5);

  const { clock, player, log } = start(COURSE, 'hold', 'complete');
  expect(player.restoreProgress(first.player.saveProgress())).toEqual([]);
  player.play({ resume: true });
  clock.advance(1);
  player.go();
  expect(player.isPlaying()).toBe(true);
  clock.advance(5);
  expect(player.getHold().destinations.map((one) => one.standing)).toEqual([
    'complete',
    'unvisited',
  ]);
  expect(() => player.proceed()).toThrow('not complete');
  player.choose(1);
  clock.advance(1);
  player.choose(player.getHold().responses.findIndex(({ text }) => text === 'Four'));
  player.evaluate();
  player.proceed();
  clock.advance(1);
  expect(log.filter((line) => line.startsWith('hold')).join()).toBe('hold p,hold m,hold q,hold m');
  expect(log.filter((line) => line.startsWith('complete'))).toHaveLength(3);
  expect(player.getScore()).toEqual({ right: 1, answered: 1, total: 1 });
});

test('a handler can cancel a load or an unload, and nothing plays while nothing is loaded', () => {
  const { player, log } = start(COURSE, 'unload', 'load', 'loaded', 'status');
  for (const type of ['unload', 'load']) {
    const remove = player.on(type, (event) => event.cancel());
    player.nextSequence();
    expect(player.getSequence()).toBe('home');
    remove();
  }
  for (const id of ['home', 'quiz']) {
    log.length = 0;
    player.unload();
    expect(() => player.play()).toThrow('No sequence is loaded.');
    player.load(id);
    expect(log.join()).toBe(`unload home,status unloaded,load ${id},status stopped,loaded ${id}`);
  }
});

test('a declined cue keeps its sequence incomplete until it is completed after all', () => {
  const file = lessonFile(part('a', ['x'], { completion: ['cues'] }));
  const { clock, player, log } = start(file, 'complete');
  let complete;
  player.on('cue', (cue) => (complete = cue.decline()));
  player.play();
  clock.advance(1);
  expect(log).toEqual([]);
  complete();
  expect(log).toEqual(['complete a']);
});

test('a sequence is complete at the moment that its narration ends', () => {
  const { clock, player, log } = start(
    lessonFile({
      id: 'a',
      duration: 9,
      completion: ['narration'],
      assets: [{ id: 'voice', path: 'voice.ogg' }],
      tracks: [{ kind: 'audio', items: [{ time: 1, duration: 2, asset: 'voice' }] }],
    }),
    'complete',
  );
  player.play();
  clock.advance(2.999);
  expect(log).toEqual([]);
  clock.advance(0.001);
  expect(log).toEqual(['complete a']);
});

test('go fires cues with no clock running, and back steps back', () => {
  const { player, log } = start(lessonFile(part('a', ['x', 'y'])), 'cue', 'listEnd');
  for (const call of ['go', 'back', 'go', 'go']) player[call]();
  expect(log).toEqual(['cue x', 'cue x', 'cue y', 'listEnd undefined']);
});

test('a damaged string does not even stop playback', () => {
  const { player } = start(lessonFile(part('a', ['x', 'y'])));
  player.play();
  expect(() => player.restoreProgress('cl1.x.y')).toThrow('damaged');
  expect(player.getStatus()).toBe('playing');
});

test('a menu and a question in end events count, and their progress is restored', () => {
  const file = lessonFile(
    part('home', ['x'], { endEvents: [{ actions: [menu('quiz')] }] }),
    part('quiz', ['y'], { endEvents: [{ actions: [question()] }], completion: ['correct'] }),
  );
  const first = start(file, 'complete');
  first.player.play();
  expect(first.player.isPlaying()).toBe(false);
  first.player.choose(0);
  expect(first.log).not.toContain('complete quiz');
  first.player.choose(first.player.getHold().responses.findIndex(({ text }) => text === 'Four'));
  first.player.evaluate();
  expect(first.log).toContain('complete quiz');

  const { player } = start(file);
  expect(player.restoreProgress(first.player.saveProgress())).toEqual([]);
  expect(player.getScore()).toEqual({ right: 1, answered: 1, total: 1 });
});

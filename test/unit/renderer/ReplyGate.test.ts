import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ReplyGate } from '../../../renderer/editor/ReplyGate';

test('each reply waits for an event of its own, whichever comes first', async () => {
  const gate = new ReplyGate();
  const passed = [];
  gate.admit();
  for (const reply of ['a', 'b', 'c']) void gate.pass().then(() => passed.push(reply));
  await setImmediate();
  expect(passed).toEqual(['a']);
  gate.admit();
  await setImmediate();
  expect(passed).toEqual(['a', 'b']);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { Notices } from '../../../renderer/editor/Notices.svelte';

test('a notice that stays outlasts time and later notices, until it is dismissed', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const notices = new Notices();
  const shown = () => notices.shown.map(({ message }) => message);
  notices.show({ level: 'error', message: 'Missed', stays: true });
  for (const message of 'abcd') notices.show({ level: 'error', message });
  expect(shown()).toEqual(['Missed', 'c', 'd']);
  vi.runAllTimers();
  expect(shown()).toEqual(['Missed']);
  notices.dismiss(notices.shown[0]);
  expect(shown()).toEqual([]);
});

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

test('only a notice that stays pushes out another, and the window is told', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const gone = [];
  const notices = new Notices(({ message }) => gone.push(message));
  const shown = () => notices.shown.map(({ message }) => message).join('');
  for (const message of 'ABC') notices.show({ level: 'error', message, stays: true });
  for (const message of 'xy') notices.show({ level: 'info', message });
  expect([shown(), gone]).toEqual(['ABCy', []]);
  notices.show({ level: 'error', message: 'D', stays: true });
  expect([shown(), gone]).toEqual(['BCD', ['A']]);
});

test('a save takes the place of the failure before it', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const notices = new Notices();
  notices.show({ level: 'error', message: 'Not saved', subject: 'saving' });
  notices.show({ level: 'warning', message: 'Other' });
  notices.show({ level: 'info', message: 'Saved', subject: 'saving' });
  expect(notices.shown.map(({ message }) => message)).toEqual(['Other', 'Saved']);
});

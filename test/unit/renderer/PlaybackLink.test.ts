import { expect, onTestFinished, test, vi } from 'vitest';
import { Notices } from '../../../renderer/editor/Notices.svelte';
import { PlaybackLink } from '../../../renderer/editor/PlaybackLink.svelte';
import { PLAYBACK_PORT_CHANNEL } from '../../../shared/ipc/bridge';

function linked() {
  vi.stubGlobal('cancelAnimationFrame', () => {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const link = new PlaybackLink(new Notices());
  const taken = [];
  let onMessage;
  const window = { addEventListener: (_, listener) => (onMessage = listener) };
  link.listen(window, (sequence) => taken.push(sequence));

  /** Returns a function by which the new process says which sequence it has. */
  function startProcess() {
    const port = { postMessage() {}, close() {}, onmessage: undefined };
    onMessage({ data: PLAYBACK_PORT_CHANNEL, source: window, ports: [port] });
    return (sequence) =>
      port.onmessage({ data: [{ type: 'state', state: { ...link.state, sequence } }] });
  }
  return { link, taken, startProcess };
}

test('the window hears of the sequences that it did not ask for, and of no others', () => {
  const { link, taken, startProcess } = linked();
  const has = startProcess();
  has('first');
  link.load('asked');
  ['first', 'asked', 'jumped to'].forEach(has);
  expect(taken).toEqual(['first', 'jumped to']);
});

test('a load that is lost with its process does not stop the window following the show', () => {
  const { link, taken, startProcess } = linked();
  startProcess()('first');
  link.load('lost');
  ['first', 'jumped to'].forEach(startProcess());
  expect(taken).toEqual(['first', 'first', 'jumped to']);
});

import type { Behaviours } from '../editor/commands/Behaviour';
import type { Editor } from '../editor/Editor.svelte';

export const progressCommands = {
  showProgress: { run: ({ workspace }) => (workspace.panel = 'progress') },
  resume: {
    run: ({ playback }) => playback.send({ type: 'resume' }),
    enabled: ({ playback }) => playback.progress?.resumesIn !== undefined && !playback.isPlaying,
  },
  resetProgress: { run: reset },
  copyProgress: { run: (editor) => editor.request('copyProgress', undefined) },
  restoreProgress: { run: (editor) => editor.request('restoreProgress', undefined) },
  exportResults: {
    run: (editor) => editor.request('exportResults', undefined),
    enabled: ({ playback }) => Boolean(playback.progress?.results.length),
  },
} satisfies Behaviours;

async function reset(editor: Editor): Promise<void> {
  const reply = await editor.request('confirmProgressReset', undefined);
  if (!reply.ok || !reply.value) return;
  editor.playback.send({ type: 'stop' });
  editor.playback.send({ type: 'resetProgress' });
}

import type { Behaviours } from '../editor/commands/Behaviour';
import type { Editor } from '../editor/Editor.svelte';

export const stageCommands = {
  stageWindow: {
    run: (editor) =>
      editor.stageWindow.isOpen
        ? editor.request('closeStage', undefined)
        : editor.request('showStage', {}),
    checked: ({ stageWindow }) => stageWindow.isOpen,
  },
  stageFullScreen: {
    run: (editor) => editor.request('showStage', { fullScreen: !isFullScreen(editor) }),
    checked: isFullScreen,
  },
} satisfies Behaviours;

function isFullScreen({ stageWindow }: Editor): boolean {
  return stageWindow.fullScreenOn !== undefined;
}

import path from 'node:path';
import { clipboard } from 'electron';
import { readProgress } from '../../shared/progress/progressText';
import { resultsCsv } from '../../shared/progress/resultsCsv';
import { summarise } from '../../shared/progress/summarise';
import { confirmRisk } from '../window/askUser';
import { chooseDestination } from '../files/chooseDestination';
import { nativeFileDialogs } from '../files/nativeFileDialogs';
import type { ProjectFiles } from '../files/ProjectFiles';
import { writeWholeFile } from '../files/writeWholeFile';
import type { Session } from '../Session';
import type { RequestHandlers } from '../window/answerRequest';
import type { EditorWindow } from '../window/EditorWindow';
import type { KeptProgress } from './KeptProgress';

type ProgressRequest =
  'confirmProgressReset' | 'copyProgress' | 'restoreProgress' | 'exportResults';

/** What the Progress menu asks of main. */
export function progressRequests(
  progress: KeptProgress,
  session: Session,
  files: ProjectFiles,
  window: EditorWindow,
): Pick<RequestHandlers, ProgressRequest> {
  function confirm(verb: string, message: string): Promise<boolean> {
    return confirmRisk(window.native, verb, {
      title: `${verb} Progress`,
      message,
      detail: 'Playback will stop, and the present answers and score will be lost.',
    });
  }

  async function restore(): Promise<void> {
    session.refuseIfLocked();
    const text = await clipboard.readText();
    // Text that would be refused is not worth a question.
    readProgress(text);
    if (await confirm('Restore', 'Restore the progress on the clipboard?')) progress.restore(text);
  }

  async function exportResults(): Promise<void> {
    const file = await chooseDestination(nativeFileDialogs(window.native), {
      title: 'Export Results',
      types: [{ name: 'Spreadsheet', extension: 'csv' }],
      name: `${session.state.name} results`,
      folder: session.source && path.dirname(session.source.path),
      spare: session.source?.path,
    });
    if (!file) return;
    const state = readProgress(await progress.latest());
    const { index } = session.document;
    await writeWholeFile(file, resultsCsv(index, summarise(index, state).results));
    window.notify({ level: 'info', message: `Exported “${path.basename(file)}”.` });
  }

  return {
    confirmProgressReset() {
      session.refuseIfLocked();
      return confirm('Reset', `Reset the progress of “${session.state.name}”?`);
    },
    async copyProgress() {
      await clipboard.writeText(await progress.latest());
      window.notify({ level: 'info', message: 'Copied the progress.' });
    },
    restoreProgress: () => files.withProject(restore),
    exportResults: () => files.withProject(exportResults),
  };
}

import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, type JSHandle } from '@playwright/test';
import { projectRoot } from '../../../build/paths.js';
import type { Command } from '../../../shared/document/commands';
import type { Editor } from '../../e2e/harness/Editor';

/** Long enough for the redraw and the menu that follow an edit to be out of the next one's way. */
const REST_MS = 70;

type Playback = JSHandle<{ child?: Electron.UtilityProcess }>;

/** Times edits, in milliseconds, from the window's request until both replicas hold the change. */
export class EditTimer {
  private constructor(
    private readonly editor: Editor,
    private readonly playback: Playback,
    private readonly heard: JSHandle<{ at: number }>,
  ) {}

  /** Launches the editor, and has it start playback again inside `timedPlayback.cjs`. */
  static async launch(editor: Editor): Promise<EditTimer> {
    const page = await editor.launch();
    await page.getByRole('application', { name: 'Lanes' }).waitFor();
    const playback: Playback = await editor.app.evaluateHandle(
      ({ app, utilityProcess }, wrapper) => {
        const forked: { child?: Electron.UtilityProcess } = {};
        const { fork } = utilityProcess;
        utilityProcess.fork = (script, _, options) => {
          utilityProcess.fork = fork;
          return (forked.child = fork(wrapper, [script], options));
        };
        const running = app
          .getAppMetrics()
          .find(({ name, serviceName }) =>
            /Cuelane Playback|NodeService/.test(`${name} ${serviceName}`),
          );
        process.kill(running!.pid, 'SIGKILL');
        return forked;
      },
      path.join(projectRoot, 'test/bench/support/timedPlayback.cjs'),
    );
    await expect.poll(() => playback.evaluate(({ child }) => child?.pid)).toBeDefined();
    // The editor's own listener came first, so this one hears when that has finished.
    const heard = await page.evaluateHandle(() => {
      const heard = { at: 0 };
      window.cuelane.onEvent(({ type }) => {
        if (type === 'document') heard.at = performance.timeOrigin + performance.now();
      });
      return heard;
    });
    return new EditTimer(editor, playback, heard);
  }

  /** The command's items go with it as the selection. */
  async time(step: Command | 'undo'): Promise<number> {
    await this.whenPlaybackApplied();
    await setTimeout(REST_MS);
    const sent = await this.editor.page.evaluate(async (json) => {
      const command = JSON.parse(json);
      const selection = { sequence: 'show', tracks: [], items: command.items ?? [] };
      await new Promise((resolve) => window.setTimeout(resolve, 5));
      const sent = performance.timeOrigin + performance.now();
      const reply = await (command === 'undo'
        ? window.cuelane.request('travel', { steps: -1 })
        : window.cuelane.request('execute', { command, selection }));
      if (!reply.ok) throw new Error(reply.message);
      return sent;
    }, JSON.stringify(step));
    const inPlayback = await this.whenPlaybackApplied();
    const inWindow = await this.heard.evaluate(({ at }) => at);
    expect(Math.min(inPlayback, inWindow), 'the change reached both replicas').toBeGreaterThan(
      sent,
    );
    return Math.max(inPlayback, inWindow) - sent;
  }

  /** A request that main answers without any work, after the same rest: the crossings alone. */
  async timeEmptyRequest(): Promise<number> {
    await setTimeout(REST_MS);
    return this.editor.page.evaluate(async () => {
      await new Promise((resolve) => window.setTimeout(resolve, 5));
      const sent = performance.now();
      await window.cuelane.request('typingFinished', undefined);
      return performance.now() - sent;
    });
  }

  private whenPlaybackApplied(): Promise<number> {
    return this.playback.evaluate(
      ({ child }) =>
        new Promise<number>((resolve) => {
          child!.on('message', function hear({ type, applied }) {
            if (type !== 'applied') return;
            child!.off('message', hear);
            resolve(applied);
          });
          child!.postMessage({ type: 'whenApplied' });
        }),
    );
  }
}

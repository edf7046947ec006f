import { setTimeout } from 'node:timers/promises';
import { expect, type JSHandle } from '@playwright/test';
import type { PlaybackReport, PlaybackRequest } from '../../../shared/ipc/playbackPort';
import type { Editor } from '../../e2e/harness/Editor';
import { TimelinePage } from '../../e2e/harness/TimelinePage';
import { generateProject, oscAction } from './generateProject';

export const CUES_A_SECOND = 75;

const ITEMS = 100_000;
const DURATION = 4000;
const FRAME_MS = 16;

type Reports = MessageEvent<PlaybackReport[]>;

/** Evenly spaced, in seconds. The first is late enough for playback to have set off. */
export function cueTimes(seconds: number, perSecond = CUES_A_SECOND): number[] {
  const timeOf = (cue: number) => Math.round((0.25 + cue / perSecond) * 1e6) / 1e6;
  return Array.from({ length: seconds * perSecond }, (_, cue) => timeOf(cue));
}

/** A project of 100,000 items in the real editor, which starts with the cues to be measured. */
export class Show {
  private constructor(
    private readonly editor: Editor,
    /** The window's own line to the playback process. */
    private readonly port: JSHandle<MessagePort>,
  ) {}

  /** With a `port`, each cue sends its number there. `moreTracks` are as a file has them. */
  static async open(
    editor: Editor,
    times: readonly number[],
    port?: number,
    moreTracks: readonly object[] = [],
  ): Promise<Show> {
    const cues = times.map((time, cue) => ({
      time,
      label: `Cue ${cue}`,
      ...(port && { actions: [oscAction('/cue', cue)] }),
    }));
    const handle = { time: DURATION / 4, duration: DURATION / 2, label: 'Drag me' };
    const tracks = [
      { kind: 'cues', name: 'Measured', items: cues },
      { kind: 'cues', name: 'Dragged', items: [handle] },
      ...moreTracks,
    ];
    const loopRange = { from: 0, to: times.at(-1)! + times[0] };
    const recipe = { duration: DURATION, from: 60, port, tracks, loopRange };
    const project = generateProject(ITEMS - cues.length - 1, recipe);
    const page = await editor.launch(editor.file('Show.cuelane', project));
    await new TimelinePage(page).header('Measured').waitFor({ timeout: 60_000 });

    const spy = await page.evaluateHandle(() => ({
      port: new Promise<MessagePort>((resolve) => {
        const { postMessage } = MessagePort.prototype;
        MessagePort.prototype.postMessage = function (message) {
          MessagePort.prototype.postMessage = postMessage;
          this.postMessage(message);
          resolve(this);
        };
      }),
    }));
    await page.keyboard.press('Home');
    const show = new Show(editor, await spy.evaluateHandle(({ port }) => port));
    await show.request({ type: 'stop' }, 'stopped');
    return show;
  }

  /** Resolves to when it was sent, and when the window had that status back: in Unix milliseconds. */
  request(request: PlaybackRequest, status: string): Promise<{ sent: number; answered: number }> {
    return this.port.evaluate(
      (port, { request, status }) =>
        new Promise<{ sent: number; answered: number }>((resolve) => {
          const now = () => performance.timeOrigin + performance.now();
          const sent = now();
          port.addEventListener('message', function hear({ data }: Reports) {
            if (!data.some((one) => one.type === 'state' && one.state.status === status)) return;
            port.removeEventListener('message', hear);
            resolve({ sent, answered: now() });
          });
          port.postMessage(request);
        }),
      { request, status },
    );
  }

  /** Resolves to the keys of the next so many cues that fire. */
  keysOfNextCues(count: number): Promise<number[]> {
    return this.port.evaluate(
      (port, count) =>
        new Promise<number[]>((resolve) => {
          const keys: number[] = [];
          port.addEventListener('message', function hear({ data }: Reports) {
            const fired = data.flatMap((one) => (one.type === 'fired' ? one.fired : []));
            for (const { dispatch } of fired) if ('cue' in dispatch) keys.push(dispatch.cue.key);
            if (keys.length < count) return;
            port.removeEventListener('message', hear);
            resolve(keys.slice(0, count));
          });
        }),
      count,
    );
  }

  /** Plays the cues, and pauses. Resolves to the lateness of each, in microseconds. */
  async play(times: readonly number[]): Promise<number[]> {
    const lateness = await this.port.evaluateHandle((port) => {
      const all: number[] = [];
      port.addEventListener('message', ({ data }: Reports) => {
        const fired = data.flatMap((one) => (one.type === 'fired' ? one.fired : []));
        all.push(...fired.map(({ late }) => late));
      });
      return all;
    });
    await this.request({ type: 'playFromStart' }, 'playing');
    await setTimeout(times.at(-1)! * 1000 + 200);
    await this.request({ type: 'pause' }, 'paused');
    const all = await lateness.jsonValue();
    expect(all, 'cues that fired').toHaveLength(times.length);
    return all;
  }

  /** Drags a cue to and fro, with the whole project in view, for as long as `work` takes. */
  async whileDragging<T>(work: () => Promise<T>): Promise<T> {
    const { page } = this.editor;
    await page.keyboard.press('f');
    const { x, y } = await new TimelinePage(page).pointAt(['Dragged', DURATION / 2]);
    await page.mouse.move(x, y);
    await page.mouse.down();
    let isOver = false;
    const drag = async () => {
      for (let step = 0; !isOver; step++) {
        await Promise.all([
          page.mouse.move(x + 60 + 40 * Math.sin(step / 5), y),
          setTimeout(FRAME_MS),
        ]);
      }
    };
    const [result] = await Promise.all([work().finally(() => (isOver = true)), drag()]);
    await page.mouse.up();
    await expect(page.getByRole('banner'), 'the drag was an edit').toContainText('edited');
    return result;
  }
}

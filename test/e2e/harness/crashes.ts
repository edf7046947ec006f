import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, type Page } from '@playwright/test';
import type { Bridge } from '../../../shared/ipc/bridge';
import type { RequestInput, RequestName } from '../../../shared/ipc/requests';
import { allItems } from '../../../shared/model/itemPages';
import type { Project } from '../../../shared/model/project';
import type { Editor } from './Editor';
import { NativeDialogs } from './NativeDialogs';

export const OFFER = 'Recover Unsaved Work';

/** Enough for the journal to be kept on standby, and for a save to take a while. */
const FILLER_CUES = 3000;
const LONGEST_LIFE_MS = 500;

type EditorGlobal = typeof globalThis & { cuelane: Bridge<unknown> };

interface KillTally {
  acknowledged: number;
  restores: number;
  killsInSaves: number;
}

export function journalsOf({ journalFolder }: Editor): string[] {
  const names = fs.existsSync(journalFolder) ? fs.readdirSync(journalFolder) : [];
  return names.filter((name) => name.endsWith('.journal'));
}

/** Sends a request as the window does, and resolves once it is acknowledged. */
async function request<Name extends RequestName>(
  page: Page,
  name: Name,
  input: RequestInput<Name>,
): Promise<void> {
  const reply = await page.evaluate(
    ([name, input]) => (globalThis as EditorGlobal).cuelane.request(name as never, input as never),
    [name, input] as unknown[],
  );
  expect(reply).toMatchObject({ ok: true });
}

async function projectIn(page: Page): Promise<Project> {
  const json = await page.evaluate(
    () =>
      new Promise<string>((resolve) => {
        const { cuelane } = globalThis as EditorGlobal;
        cuelane.onEvent((event) => {
          if (event.type === 'document' && event.json.includes('"project":')) resolve(event.json);
        });
        void cuelane.request('resync', undefined);
      }),
  );
  return (JSON.parse(json) as { project: Project }).project;
}

/**
 * Adds cues, undoes, redoes and saves until a kill at a random moment, `kills` times over. Throws
 * unless each next start has every acknowledged edit, and the project's file is whole.
 */
export async function survivesKills(
  editor: Editor,
  kills: number,
  random: () => number,
): Promise<KillTally> {
  const items = Array.from({ length: FILLER_CUES }, (_, time) => ({ time, label: 'Filler' }));
  const sequences = [{ id: 'main', tracks: [{ name: 'Lights', kind: 'cues', items }] }];
  const file = editor.file(
    'Show.cuelane',
    JSON.stringify({ format: 'cuelane-project', version: 1, sequences }),
  );
  const tally = { acknowledged: 0, restores: 0, killsInSaves: 0 };
  editor.keepsJournals = true;
  let possible: string[][] = [[]];

  for (let killed = 0; ; killed++) {
    const page = await startAndRestore(editor, file, tally);
    const project = await projectIn(page);
    const labels = allItems(project.items).map((item) => ('label' in item ? item.label : ''));
    const added = labels.filter((label) => label !== 'Filler').sort();
    expect(labels.length - added.length).toBe(FILLER_CUES);
    expect(possible, `the cues after kill ${killed}`).toContainEqual(added);
    if (killed === kills) return tally;

    const track = project.sequences[0]!.tracks[0]!.key;
    possible = await editUntilKilled(editor, track, added, random, tally);
    expect(() => JSON.parse(fs.readFileSync(file, 'utf8'))).not.toThrow();
  }
}

async function startAndRestore(editor: Editor, file: string, tally: KillTally): Promise<Page> {
  const journals = journalsOf(editor).length;
  expect(journals).toBeLessThanOrEqual(1);
  const page = await editor.launch(file);
  await page.getByRole('listitem', { name: 'Lights', exact: true }).waitFor();
  if (journals === 0) return page;

  const dialogs = new NativeDialogs(editor);
  await dialogs.answer(OFFER, 'Restore');
  const notice = await page.getByText('Restored the unsaved work').first().innerText();
  tally.restores++;
  if (notice.includes('changed since')) {
    // The kill came just as a save had replaced the file.
    await Promise.all([
      request(page, 'save', undefined),
      dialogs.answer('File Changed', 'Overwrite'),
    ]);
  }
  return page;
}

/** Resolves to the labels without, and with, the request that the kill cut off. */
async function editUntilKilled(
  editor: Editor,
  track: number,
  initial: string[],
  random: () => number,
  tally: KillTally,
): Promise<string[][]> {
  const { page } = editor;
  const selection = { sequence: 'main', tracks: [], items: [] };
  let isKilled = false;
  const killed = setTimeout(random() * LONGEST_LIFE_MS).then(() => {
    isKilled = true;
    return editor.kill();
  });

  const history = [initial];
  for (let done = 0; ;) {
    const [before, roll] = [history[done]!, random()];
    const isSave = roll < 0.08;
    const steps = roll < 0.25 ? -1 : roll < 0.5 ? 1 : 0;
    let reply: Promise<void>;
    if (isSave) {
      reply = request(page, 'save', undefined);
    } else if (steps !== 0 && history[done + steps]) {
      done += steps;
      reply = request(page, 'travel', { steps });
    } else {
      const label = `Cue ${String(tally.acknowledged).padStart(6, '0')}`;
      history.splice(++done, Infinity, [...before, label]);
      const items = [{ track, fields: { time: 0, label } }];
      reply = request(page, 'execute', { command: { type: 'addItems', items }, selection });
    }
    try {
      await reply;
      if (!isSave) tally.acknowledged++;
    } catch (error) {
      const isUnexpected = !isKilled;
      await killed;
      if (isUnexpected) throw error;
      if (isSave) tally.killsInSaves++;
      return [before, history[done]!];
    }
  }
}

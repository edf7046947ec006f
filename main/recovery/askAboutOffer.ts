import type { BrowserWindow } from 'electron';
import { askUser } from '../window/askUser';
import type { Offer } from './Recovery';

export async function askAboutOffer(
  window: BrowserWindow,
  { name, file, changed, others, fault }: Offer,
): Promise<'restore' | 'discard' | 'later'> {
  const choices = [
    ...(fault ? [] : ([['restore', '&Restore']] as const)),
    ['discard', '&Discard'],
    ['later', '&Later'],
  ] as const;
  const details = [
    fault ?? file,
    `Last changed ${changed.toLocaleString()}.`,
    'Later keeps it under File ▸ Recover Unsaved Work.',
    others > 0 && `${others} more to come.`,
  ];
  const response = await askUser(window, {
    title: 'Recover Unsaved Work',
    message: fault
      ? 'Some unsaved work cannot be restored.'
      : `Cuelane ended with unsaved changes to “${name}”. Restore them?`,
    detail: details.filter(Boolean).join('\n'),
    buttons: choices.map(([, label]) => label),
    defaultId: fault ? choices.length - 1 : 0,
    cancelId: choices.length - 1,
  });
  return choices[response]?.[0] ?? 'later';
}

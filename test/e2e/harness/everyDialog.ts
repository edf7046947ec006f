import type { DialogId } from '../../../renderer/dialogs/DialogId';

/** The way through the menu bar to each dialog. A new one does not compile until it is here. */
export const DIALOG_MENUS: Record<DialogId, readonly [menu: string, item: string]> = {
  palette: ['Help', 'Command Palette'],
  shortcuts: ['Help', 'Keyboard Shortcuts'],
  about: ['Help', 'About Cuelane'],
  insertCue: ['Timeline', 'Insert Cue and Push'],
  insertTime: ['Timeline', 'Insert Time'],
  removeTime: ['Timeline', 'Remove Time'],
  scale: ['Timeline', 'Scale Timing'],
  deleteKeys: ['Timeline', 'Delete Keys After or Between'],
  deleteAsset: ['File', 'Delete Asset'],
  sendSignal: ['Playback', 'Send Signal'],
  nestSequence: ['Sequence', 'Nest a Sequence at Playhead'],
  deleteOutput: ['Output', 'Delete Output'],
  deleteSequence: ['Sequence', 'Delete Sequence'],
};

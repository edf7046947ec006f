import type { DialogId } from '../../dialogs/DialogId';
import type { Behaviour, Behaviours } from './Behaviour';

export const help = {
  welcome: { run: ({ workspace }) => (workspace.showsWelcome = true) },
  palette: opens('palette'),
  shortcuts: opens('shortcuts'),
  about: opens('about'),
} satisfies Behaviours;

function opens(dialog: DialogId): Behaviour {
  return {
    run: ({ workspace }) => (workspace.dialog = dialog),
    enabled: ({ waitingImport }) => !waitingImport,
  };
}

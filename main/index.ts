// Electron's main process.
import path from 'node:path';
import { app } from 'electron';
import { registerAssetScheme } from './assets/assetProtocol';
import { Editor } from './Editor';
import { fileArgument } from './fileArgument';

registerAssetScheme();

const editor = app.whenReady().then(() => new Editor());

function open(file: string): void {
  void editor.then((started) => started.open(file));
}

const file = fileArgument(process.argv, process.defaultApp === true);
if (file !== undefined) open(file);

void editor.then((started) => started.offerRecovery());

// macOS hands over files this way, even before the app is ready.
app.on('open-file', (event, handedOver) => {
  event.preventDefault();
  open(handedOver);
});

// On macOS the icon belongs to the app, and windows have none.
app.on('browser-window-created', (_, window) => {
  if (process.platform !== 'darwin') window.setIcon(path.join(__dirname, 'icon.png'));
});

app.on('window-all-closed', () => app.quit());

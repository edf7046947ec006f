import path from 'node:path';
import { app, BrowserWindow, type WebContents } from 'electron';

/** Where the page is served from during development. A packaged app ignores it. */
export const developmentUrl = app.isPackaged ? undefined : process.env.CUELANE_DEV_URL;

/** A sandboxed window that shows the editor's page once that is ready, and can go nowhere else. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    useContentSize: true,
    backgroundColor: '#14161a',
    show: false,
    webPreferences: {
      preload: path.join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      backgroundThrottling: false,
      spellcheck: false,
    },
  });
  confine(window.webContents);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.once('ready-to-show', () => window.show());

  const loading = developmentUrl
    ? window.loadURL(developmentUrl)
    : window.loadFile(path.join(__dirname, '../renderer/index.html'));
  loading.then(() => window.webContents.setVisualZoomLevelLimits(1, 1)).catch(console.error);
  return window;
}

function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    const isReload = event.url === contents.getURL();
    if (!isReload) event.preventDefault();
  });
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  contents.session.setPermissionCheckHandler(() => false);
  // With a language set, Chromium downloads its dictionary even though nothing is checked.
  contents.session.setSpellCheckerLanguages([]);
}

import path from 'node:path';
import {
  app,
  BrowserWindow,
  type BrowserWindowConstructorOptions,
  type WebContents,
} from 'electron';

/** Where the pages are served from during development. A packaged app ignores it. */
export const developmentUrl = app.isPackaged ? undefined : process.env.CUELANE_DEV_URL;

/** The only permission that any page has. */
const mayGoFullScreen = new WeakSet<WebContents>();

/** A sandboxed window that shows a page once that is ready, and can go nowhere else. */
export function createWindow(
  page: 'index.html' | 'stage.html',
  looks: Omit<BrowserWindowConstructorOptions, 'webPreferences'>,
): BrowserWindow {
  const window = new BrowserWindow({
    ...looks,
    useContentSize: true,
    show: false,
    webPreferences: {
      preload: path.join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      backgroundThrottling: false,
      spellcheck: false,
    },
  });
  if (page === 'stage.html') mayGoFullScreen.add(window.webContents);
  confine(window.webContents);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.once('ready-to-show', () => window.show());

  const loading = developmentUrl
    ? window.loadURL(new URL(page, developmentUrl).href)
    : window.loadFile(path.join(__dirname, '../renderer', page));
  loading.then(() => window.webContents.setVisualZoomLevelLimits(1, 1)).catch(console.error);
  return window;
}

function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    const isReload = event.url === contents.getURL();
    if (!isReload) event.preventDefault();
  });
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.session.setPermissionRequestHandler((asker, permission, grant) =>
    grant(permission === 'fullscreen' && mayGoFullScreen.has(asker)),
  );
  contents.session.setPermissionCheckHandler(() => false);
  // With a language set, Chromium downloads its dictionary even though nothing is checked.
  contents.session.setSpellCheckerLanguages([]);
}

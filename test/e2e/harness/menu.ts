import type { ElectronApplication } from '@playwright/test';

/**
 * Clicks an item of the application menu, found by the labels that lead to it. Mnemonics and a
 * closing ellipsis may be left out. Throws if the item is missing or disabled.
 */
export async function clickMenuItem(app: ElectronApplication, labels: string[]): Promise<void> {
  await app.evaluate(({ BrowserWindow, Menu }, labels) => {
    const plain = (label: string): string => label.replace(/&(.)/g, '$1').replace(/(…|\.{3})$/, '');

    let item: Electron.MenuItem | undefined;
    let choices = Menu.getApplicationMenu()?.items ?? [];
    for (const label of labels) {
      item = choices.find((choice) => choice.visible && plain(choice.label) === plain(label));
      if (!item) {
        const offered = choices.map((choice) => plain(choice.label)).filter(Boolean);
        throw new Error(`The menu has no "${label}", only ${JSON.stringify(offered)}.`);
      }
      if (!item.enabled) throw new Error(`The menu's "${label}" is disabled.`);
      choices = item.submenu?.items ?? [];
    }

    const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows()[0];
    item?.click({}, window, window?.webContents);
  }, labels);
}

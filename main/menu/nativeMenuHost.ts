import { Menu } from 'electron';
import { developmentUrl } from '../window/createWindow';
import type { MenuHost } from './ApplicationMenu';

export const nativeMenuHost: MenuHost = {
  isMac: process.platform === 'darwin',
  hasDevTools: Boolean(developmentUrl),
  install(template) {
    const menu = Menu.buildFromTemplate(template);
    Menu.setApplicationMenu(menu);
    return menu;
  },
};

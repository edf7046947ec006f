import { contextBridge, ipcRenderer, webUtils } from 'electron';
import {
  EVENT_CHANNEL,
  PLAYBACK_PORT_CHANNEL,
  REQUEST_CHANNEL,
  type Bridge,
  type MainEvent,
} from '../shared/ipc/bridge';

const bridge: Bridge<File> = {
  isMac: process.platform === 'darwin',
  request: (name, input) => ipcRenderer.invoke(REQUEST_CHANNEL, name, input),
  onEvent(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: MainEvent) => listener(event));
  },
  // Older versions of Electron have no `webUtils`, and put the path on the file.
  pathOf: (file) =>
    webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path,
};

contextBridge.exposeInMainWorld('cuelane', bridge);

// A port cannot cross the context bridge, but a window message can carry it.
ipcRenderer.on(PLAYBACK_PORT_CHANNEL, ({ ports }) => {
  window.postMessage(PLAYBACK_PORT_CHANNEL, '*', ports);
});

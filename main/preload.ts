import { contextBridge, ipcRenderer, webUtils } from 'electron';
import {
  LINE_CHANNEL,
  PLAYBACK_PORT_CHANNEL,
  type Bridge,
  type FromMain,
  type MainEvent,
  type ToMain,
} from '../shared/ipc/bridge';
import type { Reply } from '../shared/ipc/requests';

const { port1: line, port2: mainsEnd } = new MessageChannel();
const listeners: ((event: MainEvent) => void)[] = [];
const awaitedReplies = new Map<unknown, (reply: Reply<never>) => void>();
let lastId = 0;

line.onmessage = ({ data, ports }: MessageEvent<FromMain>): void => {
  if (data.type === 'reply') {
    awaitedReplies.get(data.id)?.(data.reply as Reply<never>);
    awaitedReplies.delete(data.id);
  } else if (data.type === 'ping') {
    line.postMessage('pong' satisfies ToMain);
  } else if (data.type === 'playbackPort') {
    // A port cannot cross the context bridge, but a window message can carry it.
    window.postMessage(PLAYBACK_PORT_CHANNEL, '*', [...ports]);
  } else {
    for (const listener of listeners) listener(data);
  }
};
ipcRenderer.postMessage(LINE_CHANNEL, null, [mainsEnd]);

const bridge: Bridge<File> = {
  isMac: process.platform === 'darwin',
  request: (name, input) =>
    new Promise((resolve) => {
      line.postMessage([++lastId, name, input] satisfies ToMain);
      awaitedReplies.set(lastId, resolve);
    }),
  onEvent: (listener) => void listeners.push(listener),
  // Older versions of Electron have no `webUtils`, and put the path on the file.
  pathOf: (file) =>
    webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path,
};

contextBridge.exposeInMainWorld('cuelane', bridge);

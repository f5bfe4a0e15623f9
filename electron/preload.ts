// All that the page can reach of Electron. It never sees `ipcRenderer` or an IPC event object.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ApiEvent, Bridge } from '../core/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const listeners: ((event: ApiEvent) => void)[] = [];
ipcRenderer.on(EVENT_CHANNEL, (_, event: ApiEvent) => listeners.forEach((each) => each(event)));

const bridge: Bridge = {
  call: (name, args) => ipcRenderer.invoke(CALL_CHANNEL, name, args),
  onEvent: (listener) => void listeners.push(listener),
  pathOfDroppedFile: (file) => webUtils.getPathForFile(file as File),
};
contextBridge.exposeInMainWorld('inkgrid', bridge);

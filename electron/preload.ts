// All that the page can reach of Electron. It never sees `ipcRenderer` or an IPC event object.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopPort } from '../core/api/desktop';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const port: DesktopPort = {
  call: (name, packedArgs) => ipcRenderer.invoke(CALL_CHANNEL, name, packedArgs),
  onEvent: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_, packed) => listener(packed)),
  pathOfDroppedFile: (file) => webUtils.getPathForFile(file as File),
};
contextBridge.exposeInMainWorld('inkgrid', port);

import type { ApiEvent, Bridge, Reply } from '../core/api';
import type { DesktopPort } from '../core/api/desktop';
import { pack, unpack } from '../core/packing';
import { connectSocket } from './socket-bridge';

declare global {
  interface Window {
    /** Set by the desktop shell's preload script. */
    readonly inkgrid?: DesktopPort;
  }
}

function connectPort(port: DesktopPort): Bridge {
  const listeners: ((event: ApiEvent) => void)[] = [];
  port.onEvent((packedEvent) => {
    const event = unpack(packedEvent) as ApiEvent;
    for (const listener of listeners) listener(event);
  });
  return {
    call: async (name, args) => unpack(await port.call(name, pack(args))) as Reply,
    onEvent: (listener) => void listeners.push(listener),
    pathOfDroppedFile: (file) => port.pathOfDroppedFile(file),
  };
}

export function connectBridge(): Bridge {
  return window.inkgrid ? connectPort(window.inkgrid) : connectSocket();
}

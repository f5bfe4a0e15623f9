import type { Bridge } from '../core/api';
import { connectSocket } from './socket-bridge';

declare global {
  interface Window {
    /** Set by the desktop shell's preload script. */
    readonly inkgrid?: Bridge;
  }
}

export function connectBridge(): Bridge {
  return window.inkgrid ?? connectSocket();
}

import { decode, encode } from '@msgpack/msgpack';
import type { ApiEvent, Bridge, Reply } from '../core/api';
import {
  type BackendMessage,
  type CallMessage,
  EXPLAINED_CLOSE_CODE,
  SOCKET_PATH,
} from '../core/api/socket';

const CONNECTION_LOST = 'Inkgrid is no longer running, or this page has lost its connection to it.';

/** The bridge to `inkgrid serve`. */
export function connectSocket(): Bridge {
  const socket = new WebSocket(new URL(SOCKET_PATH, location.href).href.replace(/^http/, 'ws'));
  const unsent: Uint8Array<ArrayBuffer>[] = [];
  const unanswered = new Map<number, (reply: Reply) => void>();
  const eventListeners: ((event: ApiEvent) => void)[] = [];
  let nextId = 0;
  let closeReason: string | undefined;

  socket.binaryType = 'arraybuffer';
  socket.onopen = () => unsent.splice(0).forEach((bytes) => socket.send(bytes));
  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
    const message = decode(data) as BackendMessage;
    if ('event' in message) return eventListeners.forEach((listener) => listener(message.event));
    unanswered.get(message.id)?.(message.reply);
    unanswered.delete(message.id);
  };
  const closed = new Promise<string>((resolve) => {
    socket.onclose = ({ code, reason }) => {
      closeReason = code === EXPLAINED_CLOSE_CODE ? reason : CONNECTION_LOST;
      resolve(closeReason);
      for (const answer of unanswered.values()) answer({ ok: false, message: closeReason });
      unanswered.clear();
    };
  });

  return {
    call: (name, args) =>
      new Promise((resolve) => {
        if (closeReason) return resolve({ ok: false, message: closeReason });
        const message: CallMessage = { id: nextId++, name, args };
        const bytes = encode(message, { ignoreUndefined: true });
        unanswered.set(message.id, resolve);
        if (socket.readyState === WebSocket.CONNECTING) unsent.push(bytes);
        else socket.send(bytes);
      }),
    onEvent: (listener) => void eventListeners.push(listener),
    onDisconnect: (listener) => void closed.then(listener),
  };
}

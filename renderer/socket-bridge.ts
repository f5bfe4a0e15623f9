import type { ApiEvent, Bridge, Connection, Reply } from '../core/api';
import { type BackendMessage, EXPLAINED_CLOSE_CODE, SOCKET_PATH } from '../core/api/socket';
import { pack, unpack } from '../core/packing';

const FIRST_RETRY_MS = 100;
const MAX_RETRY_MS = 2000;
/** After this long the server is taken for gone, though the page keeps trying. */
const PATIENCE_MS = 3000;
/** Sending that message again would only drop the connection again. */
const TOO_BIG_CLOSE_CODE = 1009;
const CONNECTION_LOST = 'This page has lost its connection to Inkgrid.';

interface UnansweredCall {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  answer(reply: Reply): void;
}

/** The bridge to `inkgrid serve`. It reconnects by itself; cli/server/tab.ts is its other half. */
export function connectSocket(): Bridge {
  const tabId = crypto.randomUUID();
  const unanswered = new Map<number, UnansweredCall>();
  const eventListeners: ((event: ApiEvent) => void)[] = [];
  const connectionListeners: ((connection: Connection) => void)[] = [];
  let socket: WebSocket;
  let nextId = 0;
  let received = 0;
  let hasConnected = false;
  let droppedAtMs: number | undefined;
  let closeReason: string | undefined;

  function announce(connection: Connection): void {
    for (const listener of connectionListeners) listener(connection);
  }

  function end(reason: string): void {
    closeReason = reason;
    announce({ state: 'closed', reason });
    for (const { answer } of unanswered.values()) answer({ ok: false, message: reason });
    unanswered.clear();
  }

  function retry(): void {
    droppedAtMs ??= performance.now();
    const downMs = performance.now() - droppedAtMs;
    const hasUnsentEdits = [...unanswered.values()].some(({ name }) => name === 'edit');
    announce(
      downMs < PATIENCE_MS
        ? { state: 'reconnecting' }
        : { state: 'lost', reason: CONNECTION_LOST, hasUnsentEdits },
    );
    setTimeout(connect, Math.min(FIRST_RETRY_MS + downMs / 4, MAX_RETRY_MS));
  }

  function connect(): void {
    const query = hasConnected ? `tab=${tabId}&received=${received}` : `tab=${tabId}`;
    const address = new URL(`${SOCKET_PATH}?${query}`, location.href);
    socket = new WebSocket(address.href.replace(/^http/, 'ws'));
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      hasConnected = true;
      droppedAtMs = undefined;
      for (const { bytes } of unanswered.values()) socket.send(bytes);
      announce({ state: 'open' });
    };
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      received++;
      const message = unpack(new Uint8Array(data)) as BackendMessage;
      if ('event' in message) return eventListeners.forEach((listener) => listener(message.event));
      unanswered.get(message.id)?.answer(message.reply);
      unanswered.delete(message.id);
    };
    socket.onclose = ({ code, reason }) => {
      if (code === EXPLAINED_CLOSE_CODE) end(reason);
      else if (hasConnected && code !== TOO_BIG_CLOSE_CODE) retry();
      else end(CONNECTION_LOST);
    };
  }

  connect();
  return {
    call: (name, args) =>
      new Promise((answer) => {
        if (closeReason) return answer({ ok: false, message: closeReason });
        const id = nextId++;
        const bytes = pack({ id, name, args, received });
        unanswered.set(id, { name, bytes, answer });
        if (socket.readyState === WebSocket.OPEN) socket.send(bytes);
      }),
    onEvent: (listener) => void eventListeners.push(listener),
    onConnection: (listener) => void connectionListeners.push(listener),
  };
}

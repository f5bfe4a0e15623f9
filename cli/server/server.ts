// The browser shell: the window's files over HTTP and the API over a WebSocket, on loopback only.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { type RawData, type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import { BUNDLED_FONT_FOLDER } from '../../backend/app-files';
import { createBackend } from '../../backend/backend';
import { readPageFile } from '../../backend/page-files';
import { EXPLAINED_CLOSE_CODE, SOCKET_PATH } from '../../core/api/socket';
import { UserError, messageOf } from '../../core/errors';
import { MAX_FILE_BYTES } from '../../core/limits';
import { unpack } from '../../core/packing';
import { Gate } from './gate';
import { Tab } from './tab';

const CLOSE_GRACE_MS = 500;
const TAKEN_OVER = 'Inkgrid is now open in another tab.';
const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program is using it',
  EACCES: 'permission is denied',
};

const callMessageSchema = z.object({
  id: z.int(),
  name: z.string(),
  args: z.unknown(),
  /** How many messages the page has had. */
  received: z.int().default(0),
});

export interface EditorServer {
  /** With the secret. */
  readonly address: string;
  hasUnsavedWork(): boolean;
  /** Unsaved work stays in its journal. */
  stop(): void;
}

/** Port 0 means any free port. */
export async function startServer(port: number, startPath?: string): Promise<EditorServer> {
  const server = await listen(port);
  const gate = new Gate((server.address() as AddressInfo).port);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FILE_BYTES });
  /** Two tabs would each hold a copy of the font, so only the newest is served. */
  let tab: Tab | undefined;
  const backend = createBackend({
    // After the reply has gone out.
    shell: { quit: () => void setImmediate(stop) },
    emit: (event) => tab?.send({ event }),
    bundledFontFolder: BUNDLED_FONT_FOLDER,
    startPath,
  });

  function stop(): void {
    void backend.close();
    tab?.socket.close(EXPLAINED_CLOSE_CODE, 'Inkgrid has quit. You can close this tab.');
    server.close();
    server.closeAllConnections();
    // A sleeping tab never answers the close.
    setTimeout(() => sockets.clients.forEach((each) => each.terminate()), CLOSE_GRACE_MS).unref();
  }

  function adopt(socket: WebSocket, request: http.IncomingMessage): void {
    socket.on('error', () => socket.terminate());
    const query = new URLSearchParams(request.url?.split('?')[1]);
    if (!query.has('received')) {
      tab?.socket.close(EXPLAINED_CLOSE_CODE, TAKEN_OVER);
      tab = new Tab(query.get('tab'), socket);
    } else if (tab?.id === query.get('tab')) {
      tab.resume(socket, Number(query.get('received')));
    } else {
      return socket.close(EXPLAINED_CLOSE_CODE, TAKEN_OVER);
    }
    const caller = tab;
    socket.on('message', async (data) => {
      if (socket !== tab?.socket) return;
      const call = parseCall(data);
      if (!call)
        return socket.close(
          EXPLAINED_CLOSE_CODE,
          'Inkgrid could not read a message from this page.',
        );
      caller.confirm(call.received);
      if (caller.admitCall(call.id))
        caller.send({ id: call.id, reply: await backend.handle(call.name, call.args) });
    });
  }

  server.on('request', (request, response) => {
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${text}\n`);
    };
    const urlPath = gate.admit(request);
    if (!urlPath) return refuse(403, 'Open the whole address that Inkgrid printed as it started.');
    const file = request.method === 'GET' ? readPageFile(urlPath) : undefined;
    if (!file) return refuse(404, 'There is no such file.');
    response.writeHead(200, file.headers).end(file.body);
  });
  server.on('upgrade', (request, stream, head) => {
    if (gate.admit(request) === `/${SOCKET_PATH}`) {
      return sockets.handleUpgrade(request, stream, head, adopt);
    }
    stream.on('error', () => stream.destroy());
    stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
  });

  return { address: gate.address, hasUnsavedWork: backend.hasUnsavedWork, stop };
}

async function listen(port: number): Promise<http.Server> {
  const server = http.createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    const cause = LISTEN_CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new UserError(`Cannot serve on port ${port}: ${cause}.`, { cause: error });
  }
}

function parseCall(data: RawData): z.infer<typeof callMessageSchema> | undefined {
  try {
    return callMessageSchema.parse(unpack(data as Buffer));
  } catch {
    return undefined;
  }
}

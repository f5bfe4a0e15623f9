// How the browser shell carries the API: one MessagePack value in each WebSocket message.
import type { ApiEvent, Reply } from '.';

/** Relative to the page. */
export const SOCKET_PATH = 'api';

/** Closes a socket on purpose; the close frame's reason is a sentence for the user. */
export const EXPLAINED_CLOSE_CODE = 4000;

export interface CallMessage {
  readonly id: number;
  readonly name: string;
  readonly args: unknown;
}

export type BackendMessage =
  { readonly id: number; readonly reply: Reply } | { readonly event: ApiEvent };

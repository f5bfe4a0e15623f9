import type { WebSocket } from 'ws';
import type { BackendMessage } from '../../core/api/socket';
import { pack } from '../../core/packing';

/**
 * One load of the page, which may go through several sockets. Each side keeps what it has sent
 * until the other has it, so a dropped connection neither loses a message nor repeats one.
 */
export class Tab {
  readonly #unconfirmed: Uint8Array[] = [];
  #confirmedCount = 0;
  #lastCallId = -1;

  /** A client without an id never comes back, so nothing is kept for it. */
  constructor(
    readonly id: string | null,
    public socket: WebSocket,
  ) {}

  send(message: BackendMessage): void {
    const bytes = pack(message);
    if (this.id !== null) this.#unconfirmed.push(bytes);
    this.socket.send(bytes);
  }

  /** The page has had this many messages in all. */
  confirm(receivedCount: number): void {
    const newlyCount = receivedCount - this.#confirmedCount;
    this.#confirmedCount += this.#unconfirmed.splice(0, newlyCount).length;
  }

  resume(socket: WebSocket, receivedCount: number): void {
    this.socket.terminate();
    this.socket = socket;
    this.confirm(receivedCount);
    for (const bytes of this.#unconfirmed) socket.send(bytes);
  }

  /** False for a call that the page has sent again, though it had arrived. */
  admitCall(callId: number): boolean {
    if (this.id !== null && callId <= this.#lastCallId) return false;
    this.#lastCallId = callId;
    return true;
  }
}

import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * Decides who may talk to the server. The secret is the first part of the address's path, so that
 * every request from the page carries it and no cookie leaks it to another port.
 */
export class Gate {
  readonly #prefix = Buffer.from(`/${randomBytes(24).toString('hex')}/`);
  readonly #host: string;
  readonly #origin: string;

  constructor(port: number) {
    ({ host: this.#host, origin: this.#origin } = new URL(`http://127.0.0.1:${port}`));
  }

  get address(): string {
    return this.#origin + this.#prefix.toString();
  }

  /** The path that is asked for, without the secret. Undefined if the request is refused. */
  admit({ url = '', headers }: IncomingMessage): string | undefined {
    // A browser names no origin when it loads a page, but always does when it opens a socket.
    const isPageLoad = headers.origin === undefined && headers.upgrade === undefined;
    if (headers.host !== this.#host || !(isPageLoad || headers.origin === this.#origin)) return;
    const given = Buffer.from(url).subarray(0, this.#prefix.length);
    if (given.length !== this.#prefix.length || !timingSafeEqual(given, this.#prefix)) return;
    return url.slice(this.#prefix.length - 1).split('?')[0];
  }
}

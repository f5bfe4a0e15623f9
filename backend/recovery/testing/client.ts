// Speaks to the built editor as its page does.
import assert from 'node:assert';
import { once } from 'node:events';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocket } from 'ws';
import type { Serving } from '../../../cli/testing/inkgrid';
import type { CallArgs, CallName, CallResult, Reply } from '../../../core/api';

export type Call = <Name extends CallName>(
  name: Name,
  args: CallArgs<Name>,
) => Promise<CallResult<Name>>;

/** A call that the kill cuts off is never answered. */
export async function connect({ address }: Serving): Promise<Call> {
  const { origin } = new URL(address);
  const socket = new WebSocket(`${address.replace('http', 'ws')}api`, { origin });
  const waiting: ((reply: Reply) => void)[] = [];
  socket.on('message', (data: Buffer) => {
    const { id, reply } = decode(new Uint8Array(data)) as { id?: number; reply: Reply };
    if (id !== undefined) waiting[id](reply);
  });
  await once(socket, 'open');
  socket.on('error', () => socket.terminate());
  return async (name, args) => {
    const reply = await new Promise<Reply>((resolve) =>
      socket.send(encode({ id: waiting.push(resolve) - 1, name, args })),
    );
    assert(reply.ok, reply.ok ? '' : reply.message);
    return reply.value as never;
  };
}

/** Lehmer's generator. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

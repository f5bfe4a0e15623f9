import type { ApiEvent, Bridge, CallArgs, CallName, CallResult, Events } from '../core/api';
import { UserError } from '../core/errors';
import { connectBridge } from './bridge';

export const bridge: Bridge = connectBridge();

/** Calls the backend. A refusal becomes a `UserError`. */
export async function call<Name extends CallName>(
  name: Name,
  args: CallArgs<Name>,
): Promise<CallResult<Name>> {
  const reply = await bridge.call(name, args);
  if (!reply.ok) throw new UserError(reply.message);
  return reply.value as CallResult<Name>;
}

export function onEvent<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  bridge.onEvent((event: ApiEvent) => {
    if (event.name === name) listener(event.payload as Events[Name]);
  });
}

// The one contract between the window and the backend, whichever shell carries it. Arguments,
// answers and events hold only JSON values and Uint8Arrays, which both transports keep intact.
import type { ArgsOf, ResultOf } from './call';
import { exportCalls } from './export';
import { fontCalls } from './fonts';
import { importCalls } from './import';
import { type JobEvents, jobCalls } from './jobs';
import { type OutsideEvents, outsideCalls } from './outside';
import { previewCalls } from './preview';
import { type ProjectEvents, projectCalls } from './project';
import { type ShellEvents, shellCalls } from './shell';
import { unicodeCalls } from './unicode';

export const calls = {
  ...projectCalls,
  ...shellCalls,
  ...previewCalls,
  ...outsideCalls,
  ...importCalls,
  ...exportCalls,
  ...unicodeCalls,
  ...fontCalls,
  ...jobCalls,
};

export type CallName = keyof typeof calls;
export type CallArgs<Name extends CallName> = ArgsOf<(typeof calls)[Name]>;
export type CallResult<Name extends CallName> = ResultOf<(typeof calls)[Name]>;

export type Events = ProjectEvents & OutsideEvents & ShellEvents & JobEvents;
export type ApiEvent = {
  [Name in keyof Events]: { name: Name; payload: Events[Name] };
}[keyof Events];

/** Failures travel as values, since Electron rewrites the message of a thrown error. */
export type Reply =
  | { readonly ok: true; readonly value?: unknown }
  | { readonly ok: false; readonly message: string };

/** A lost connection may still come back; a closed one will not. A reason is a sentence. */
export type Connection =
  | { readonly state: 'open' | 'reconnecting' }
  | { readonly state: 'lost'; readonly reason: string; readonly hasUnsentEdits: boolean }
  | { readonly state: 'closed'; readonly reason: string };

/** What a shell gives the page. Calls reach the backend in the order made. */
export interface Bridge {
  call(name: string, args: unknown): Promise<Reply>;
  onEvent(listener: (event: ApiEvent) => void): void;
  /** Desktop only: where a dropped file or folder lies. */
  pathOfDroppedFile?(file: unknown): string;
  /** Browser only: whether the backend can be reached. */
  onConnection?(listener: (connection: Connection) => void): void;
}

import { type ApiEvent, type CallName, type Reply, calls } from '../core/api';
import type { Handlers } from '../core/api/call';
import type { StartFailure } from '../core/api/project';
import { messageOf } from '../core/errors';
import { exportHandlers } from './handlers/export';
import { fontHandlers } from './handlers/fonts';
import { importHandlers } from './handlers/import';
import { outsideHandlers } from './handlers/outside';
import { previewHandlers } from './handlers/preview';
import { projectHandlers } from './handlers/project';
import { type Shell, shellHandlers } from './handlers/shell';
import { unicodeHandlers } from './handlers/unicode';
import { Preferences, settingsFolder } from './preferences';
import { Workspace } from './workspace';

export interface BackendOptions {
  readonly shell: Shell;
  readonly emit: (event: ApiEvent) => void;
  readonly bundledFontFolder: string;
  /** What to open first. Without it, the last project. */
  readonly startPath?: string;
  readonly settingsFolder?: string;
}

/** Everything behind the window. A shell checks who is calling; this checks what they send. */
export interface Backend {
  /** Never rejects. */
  handle(name: unknown, args: unknown): Promise<Reply>;
  hasUnsavedWork(): boolean;
  /** Resolves once any unsaved work is in its journal. */
  close(): Promise<void>;
}

/** These touch no font and may take long, so they do not wait their turn or hold up others. */
const UNORDERED_CALLS: readonly CallName[] = [
  'choosePath',
  'characterName',
  'characterNames',
  'searchNames',
  'referenceLetter',
  'scanText',
  'scanTextFile',
];

export function createBackend(options: BackendOptions): Backend {
  const preferences = new Preferences(options.settingsFolder ?? settingsFolder());
  const workspace = new Workspace(preferences, options.emit);
  let startFailure: StartFailure | null = null;
  let lastTurn: Promise<unknown> = workspace
    .start(options.bundledFontFolder, options.startPath)
    .catch((error: unknown) => ({ path: options.bundledFontFolder, message: messageOf(error) }))
    .then((failure) => (startFailure = failure));

  const takeStartFailure = (): StartFailure | null => {
    const failure = startFailure;
    startFailure = null;
    return failure;
  };
  const handlers: Handlers<typeof calls> = {
    ...projectHandlers(workspace, preferences, takeStartFailure),
    ...shellHandlers(options.shell, preferences, workspace),
    ...previewHandlers(workspace),
    ...importHandlers(workspace),
    ...exportHandlers(workspace),
    ...outsideHandlers(workspace, options.emit),
    ...unicodeHandlers(),
    ...fontHandlers(),
    cancelJob: ({ jobId }) => void workspace.jobs.cancel(jobId),
  };

  async function run(name: CallName, args: unknown): Promise<Reply> {
    try {
      const parsed = calls[name].schema.safeParse(args);
      if (!parsed.success) {
        const [{ path, message }] = parsed.error.issues;
        return { ok: false, message: `Bad argument "${path.join('.')}" to ${name}: ${message}.` };
      }
      return { ok: true, value: await handlers[name](parsed.data as never) };
    } catch (error) {
      return { ok: false, message: messageOf(error) };
    }
  }

  return {
    handle(name, args) {
      if (typeof name !== 'string' || !Object.hasOwn(calls, name)) {
        return Promise.resolve({ ok: false, message: 'There is no such call.' });
      }
      const callName = name as CallName;
      if (UNORDERED_CALLS.includes(callName)) return run(callName, args);
      // In turn, so that a save sees every edit made before it and none made after.
      const reply = lastTurn.then(() => run(callName, args));
      // A job takes what it needs of the font as it starts, and an edit made during a preview
      // brings another preview. So nothing waits for the end of either.
      const isJob = typeof args === 'object' && args !== null && 'jobId' in args;
      lastTurn = isJob || callName === 'preview' ? lastTurn.then(() => undefined) : reply;
      return reply;
    },
    hasUnsavedWork: () => workspace.hasUnsavedWork,
    close: () => workspace.close(),
  };
}

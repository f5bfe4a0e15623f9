import { isFontFile } from '../../backend/fonts/is-font-file';
import { locateProject } from '../../backend/project/locate';
import { hasDisplay } from '../desktop-runtime';
import { type EditorServer, startServer } from '../server/server';
import { print, tell } from '../terminal';

/** npm passes Ctrl+C on to its child, so one press can arrive twice. */
const SAME_PRESS_MS = 250;
/** After this long, the warning may be about other work than what is unsaved now. */
const WARNING_LASTS_MS = 30_000;

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

export async function serve(startPath: string | undefined, options: ServeOptions): Promise<void> {
  // A mistyped path fails here, in the terminal where it was typed.
  if (startPath !== undefined && !isFontFile(startPath)) locateProject(startPath);
  const server = await startServer(options.port ?? 0, startPath);
  stopOnInterrupt(server);
  print(server.address);
  if (options.open && hasDisplay()) await openBrowser(server.address);
}

function stopOnInterrupt(server: EditorServer): void {
  let warnedAtMs = -Infinity;
  process.on('SIGINT', () => {
    const sinceWarningMs = performance.now() - warnedAtMs;
    if (sinceWarningMs < SAME_PRESS_MS) return;
    if (!server.hasUnsavedWork() || sinceWarningMs < WARNING_LASTS_MS) return server.stop();
    warnedAtMs = performance.now();
    tell(`\nThe font has unsaved changes. Save them at ${server.address}`);
    tell('or press Ctrl+C again to quit. They will come back at the next start.');
  });
}

async function openBrowser(address: string): Promise<void> {
  const explain = (): void => tell('No browser could be started. Open the address above in one.');
  try {
    const { default: open } = await import('open');
    (await open(address)).on('error', explain).on('exit', (code) => code && explain());
  } catch {
    explain();
  }
}

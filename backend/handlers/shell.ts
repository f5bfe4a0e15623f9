import type { Handlers } from '../../core/api/call';
import type { shellCalls } from '../../core/api/shell';
import { UserError } from '../../core/errors';
import { version } from '../../package.json';
import { listFolder } from '../list-folder';
import type { Preferences } from '../preferences';
import type { Workspace } from '../workspace';

type ShellHandlers = Handlers<typeof shellCalls>;

/** What a shell does for the backend. */
export interface Shell {
  quit(): void;
  /** Absent in the browser shell, whose page draws its own menus and file chooser. */
  readonly desktop?: Pick<ShellHandlers, 'choosePath' | 'setMenus' | 'setTheme' | 'editText'>;
}

function refuse(): never {
  throw new UserError('Only the desktop window can do that.');
}

export function shellHandlers(
  shell: Shell,
  preferences: Preferences,
  workspace: Workspace,
): ShellHandlers {
  return {
    ...(shell.desktop ?? {
      choosePath: refuse,
      setMenus: refuse,
      setTheme: refuse,
      editText: refuse,
    }),
    environment: () => ({
      shell: shell.desktop ? 'desktop' : 'browser',
      isMac: process.platform === 'darwin',
      version,
      preferences: preferences.values.window,
    }),
    setPreferences(patch) {
      preferences.update({ window: { ...preferences.values.window, ...patch } });
    },
    listFolder: ({ path }) => listFolder(path),
    quit() {
      workspace.discardJournal();
      shell.quit();
    },
  };
}

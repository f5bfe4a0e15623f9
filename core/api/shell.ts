import { z } from 'zod';
import { nothing, pathSchema, returns } from './call';

export interface MenuItem {
  /** Absent on a separator and on a submenu. */
  readonly commandId?: string;
  /** Absent on a separator. */
  readonly label?: string;
  /** In Electron's accelerator syntax. The page handles the key; a menu only shows it. */
  readonly shortcut?: string;
  readonly enabled?: boolean;
  /** Present only on items that show a tick. */
  readonly checked?: boolean;
  readonly items?: readonly MenuItem[];
}

const menuItemSchema: z.ZodType<MenuItem> = z.object({
  commandId: z.string().optional(),
  label: z.string().optional(),
  shortcut: z.string().max(40).optional(),
  enabled: z.boolean().optional(),
  checked: z.boolean().optional(),
  get items() {
    return z.array(menuItemSchema).max(100).optional();
  },
});

const pathRequestSchema = z.object({
  /**
   * `project`: a folder of sheets, or a sheet in one. `folder`: a folder to write into, which need
   * not exist yet. `openFile`: an existing file. `saveFile`: a file to write.
   */
  purpose: z.enum(['project', 'folder', 'openFile', 'saveFile']),
  title: z.string(),
  /** The folder to start in; the user's home if absent. */
  startFolder: pathSchema.optional(),
  suggestedName: z.string().optional(),
  /** With their dots. Absent means any file. */
  extensions: z.array(z.string()).optional(),
});
export type PathRequest = z.infer<typeof pathRequestSchema>;

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly kind: 'folder' | 'project' | 'file';
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly separator: string;
  readonly isProject: boolean;
  readonly entries: readonly FolderEntry[];
}

export interface Environment {
  readonly shell: 'desktop' | 'browser';
  readonly isMac: boolean;
  readonly version: string;
  /** Whatever the window last passed to `setPreferences`. */
  readonly preferences: Readonly<Record<string, unknown>>;
}

export const shellCalls = {
  environment: returns<Environment>().given(nothing),
  /** Merges into the stored values. */
  setPreferences: returns().given(z.record(z.string(), z.json())),
  /** For the file chooser that the browser shell draws. Without a path, the user's home. */
  listFolder: returns<FolderListing>().given(z.object({ path: pathSchema.optional() })),
  /** Desktop only: a native dialog. Null if cancelled. */
  choosePath: returns<string | null>().given(pathRequestSchema),
  /** Desktop only. */
  setMenus: returns().given(z.object({ menus: z.array(menuItemSchema).max(20) })),
  /** Desktop only: for the title bar, menus and native dialogs. */
  setTheme: returns().given(z.object({ theme: z.enum(['system', 'light', 'dark']) })),
  /** Desktop only: performs a menu's edit command on the focused text field. */
  editText: returns().given(
    z.object({ action: z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']) }),
  ),
  /** Ends the application without asking: the window has dealt with unsaved work. */
  quit: returns().given(nothing),
};

export interface ShellEvents {
  /** A native menu item was chosen, or (`file.quit`) the window was closed with unsaved work. */
  command: { commandId: string };
  /** The system or a second launch asked for a path. The window asks about unsaved work first. */
  openRequested: { path: string };
}

// Joins one window to one backend.
import { Menu, app, ipcMain, nativeTheme } from 'electron';
import { BUNDLED_FONT_FOLDER } from '../backend/app-files';
import { createBackend } from '../backend/backend';
import type { ApiEvent, Reply } from '../core/api';
import type { MenuItem } from '../core/api/shell';
import { pack, unpack } from '../core/packing';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { choosePath } from './choose-path';
import { guardClosing } from './closing';
import { isMacSystemKey, menuTemplate } from './menu';
import { PAGE_URL, isOwnUrl } from './protocol';
import { createWindow } from './window';

const REFUSAL: Reply = { ok: false, message: "Only Inkgrid's own page may make calls." };

export interface Editor {
  /** Brings the window forward, and asks its page to open the path, if there is one. */
  reveal(path?: string): void;
}

export function startEditor(startPath?: string): Editor {
  const window = createWindow();
  const { webContents } = window;
  /** The page is listening once it has sent its menus. */
  let isPageReady = false;
  let waitingPath: string | undefined;

  function emit(event: ApiEvent): void {
    if (!window.isDestroyed()) webContents.send(EVENT_CHANNEL, pack(event));
  }

  function runCommand(commandId: string): void {
    emit({ name: 'command', payload: { commandId } });
  }

  function showMenus(menus: readonly MenuItem[]): void {
    const template = menuTemplate(menus, process.platform === 'darwin', runCommand);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  function offerWaitingPath(): void {
    if (!isPageReady || !waitingPath) return;
    emit({ name: 'openRequested', payload: { path: waitingPath } });
    waitingPath = undefined;
  }

  const backend = createBackend({
    emit,
    startPath,
    bundledFontFolder: BUNDLED_FONT_FOLDER,
    shell: {
      // After the reply has gone out.
      quit: () => void setImmediate(quit),
      desktop: {
        choosePath: (request) => choosePath(window, request),
        editText: ({ action }) => void webContents[action](),
        setTheme: ({ theme }) => void (nativeTheme.themeSource = theme),
        setMenus({ menus }) {
          showMenus(menus);
          isPageReady = true;
          offerWaitingPath();
        },
      },
    },
  });
  const quit = guardClosing(window, backend, () => runCommand('file.quit'));

  ipcMain.handle(CALL_CHANNEL, async ({ senderFrame }, name: unknown, packedArgs: Uint8Array) => {
    const isOwnPage = senderFrame === webContents.mainFrame && isOwnUrl(senderFrame.url);
    return pack(isOwnPage ? await backend.handle(name, unpack(packedArgs)) : REFUSAL);
  });
  webContents.on('before-input-event', (event, input) => {
    if (process.platform !== 'darwin' || !isMacSystemKey(input)) return;
    event.preventDefault();
    if (input.key.toUpperCase() === 'M') window.minimize();
    else app.hide();
  });
  webContents.on('did-navigate', () => (isPageReady = false));
  webContents.on('render-process-gone', () => (isPageReady = false));
  window.on('closed', () => void backend.close());
  showMenus([]);
  void window.loadURL(PAGE_URL);

  return {
    reveal(path) {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.focus();
      waitingPath = path ?? waitingPath;
      offerWaitingPath();
    },
  };
}

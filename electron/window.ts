import path from 'node:path';
import { BrowserWindow, app, nativeTheme, screen, session } from 'electron';
import { APP_FOLDER, DIST_FOLDER } from '../backend/app-files';
import { fitInto, keepWindowState, readWindowState } from './window-state';

/** The clipboard is all that the page needs a permission for. */
function isGranted(permission: string): boolean {
  return permission === 'clipboard-sanitized-write' || permission === 'clipboard-read';
}

/** A sandboxed window that can go nowhere but to the page that it is told to load. */
export function createWindow(): BrowserWindow {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(isGranted(permission)),
  );
  defaultSession.setPermissionCheckHandler((_, permission) => isGranted(permission));

  const stateFile = path.join(app.getPath('userData'), 'window.json');
  const state = readWindowState(stateFile);
  const { workArea } = state ? screen.getDisplayMatching(state.bounds) : screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: 'Inkgrid',
    icon: path.join(APP_FOLDER, 'assets', 'icon.png'),
    width: Math.min(1360, workArea.width),
    height: Math.min(860, workArea.height),
    ...(state && fitInto(workArea, state.bounds)),
    minWidth: Math.min(1100, workArea.width),
    minHeight: Math.min(700, workArea.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#18181b' : '#f4f4f5',
    webPreferences: {
      preload: path.join(DIST_FOLDER, 'electron-preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // It would download dictionaries, and sample text is rarely words.
      spellcheck: false,
    },
  });
  keepWindowState(window, stateFile);
  if (state?.isMaximized) window.maximize();

  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-attach-webview', (event) => event.preventDefault());
  webContents.on('will-navigate', (event) => {
    // The page may reload itself.
    if (event.url !== webContents.getURL()) event.preventDefault();
  });
  return window;
}

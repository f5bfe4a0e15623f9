// A stand-in for the `electron` module in the main process: the parts that Inkgrid uses, typed
// against Electron's declarations, and strict about the order of calls that Electron documents.
import assert from 'node:assert';
import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import { type StandInHost, StandInWindow } from './window';

type AppPart =
  'isPackaged' | 'whenReady' | 'quit' | 'getPath' | 'setPath' | 'requestSingleInstanceLock';

class StandInApp extends EventEmitter implements Pick<Electron.App, AppPart> {
  readonly isPackaged = false;
  readonly paths = new Map<string, string>();
  readonly windows: StandInWindow[] = [];
  isReady = false;
  hasQuit = false;
  /** What this launch would hand to an earlier one. */
  launchData?: Record<string, unknown>;

  constructor(private readonly isFirstInstance: boolean) {
    super();
  }

  async whenReady(): Promise<void> {
    await new Promise(setImmediate);
    this.isReady = true;
  }

  getPath(name: string): string {
    return this.paths.get(name) ?? assert.fail(`the stand-in has no ${name} folder`);
  }

  setPath(name: string, path: string): void {
    this.paths.set(name, path);
  }

  requestSingleInstanceLock(data?: Record<string, unknown>): boolean {
    this.launchData = structuredClone(data);
    return this.isFirstInstance;
  }

  /** A window that refuses to close cancels it. */
  quit(): void {
    for (const window of this.windows) window.close();
    this.hasQuit = this.windows.every((window) => window.isDestroyed());
  }
}

type MenuItemPart = Pick<Electron.MenuItem, 'label' | 'enabled' | 'checked' | 'click'>;
interface StandInMenu {
  readonly items: (MenuItemPart & { submenu?: StandInMenu })[];
}

function buildMenu(template: Electron.MenuItemConstructorOptions[]): StandInMenu {
  return {
    items: template.map(({ click, submenu, ...options }) => {
      assert(options.label ?? options.role ?? options.type, 'a menu item needs a label');
      const item = {
        label: '',
        enabled: true,
        checked: false,
        ...options,
        submenu: Array.isArray(submenu) ? buildMenu(submenu) : undefined,
        click() {
          if (options.type === 'checkbox') item.checked = !item.checked;
          click?.(item as unknown as Electron.MenuItem, undefined, {});
        },
      };
      return item;
    }),
  };
}

export function createStandIn(host: StandInHost, isFirstInstance = true) {
  const app = new StandInApp(isFirstInstance);
  const permissions: {
    request?: Parameters<Electron.Session['setPermissionRequestHandler']>[0];
    check?: Parameters<Electron.Session['setPermissionCheckHandler']>[0];
  } = {};
  let applicationMenu: StandInMenu | null = null;
  let schemes: Electron.CustomScheme[] = [];
  function display(): Electron.Display {
    assert(app.isReady, 'the screen cannot be used before the application is ready');
    return { workArea: { x: 0, y: 30, width: 1920, height: 1050 } } as Electron.Display;
  }
  const unexpected = () => Promise.reject(new Error('The test did not expect a native dialog.'));

  const electron = {
    app,
    BrowserWindow: class extends StandInWindow {
      static getAllWindows = () => app.windows.filter((window) => !window.isDestroyed());

      constructor(options: Electron.BrowserWindowConstructorOptions) {
        assert(app.isReady, 'a window cannot be made before the application is ready');
        super(options, host);
        app.windows.push(this);
        this.on('closed', () => setImmediate(() => app.emit('window-all-closed')));
      }
    },
    Menu: {
      buildFromTemplate: buildMenu,
      setApplicationMenu: (menu: StandInMenu) => void (applicationMenu = menu),
      getApplicationMenu: () => applicationMenu,
    },
    dialog: {
      showOpenDialog: unexpected,
      showSaveDialog: unexpected,
      showMessageBox: unexpected,
    } satisfies Partial<Electron.Dialog>,
    ipcMain: {
      handle: (channel, handler) => void host.ipcHandlers.set(channel, handler),
    } satisfies Partial<Electron.IpcMain>,
    nativeTheme: {
      shouldUseDarkColors: false,
      themeSource: 'system',
    } satisfies Partial<Electron.NativeTheme>,
    protocol: {
      registerSchemesAsPrivileged(declared) {
        assert(!app.isReady, 'schemes must be declared before the application is ready');
        schemes = declared;
      },
      handle(scheme, handler) {
        assert(app.isReady, 'a scheme cannot be handled before the application is ready');
        const isStandard = schemes.some((it) => it.scheme === scheme && it.privileges?.standard);
        assert(isStandard, 'relative addresses resolve only in a standard scheme');
        host.protocolHandlers.set(`${scheme}:`, handler);
      },
    } satisfies Partial<Electron.Protocol>,
    screen: {
      getPrimaryDisplay: display,
      getDisplayMatching: display,
    } satisfies Partial<Electron.Screen>,
    session: {
      defaultSession: {
        setPermissionRequestHandler: (handler) => void (permissions.request = handler),
        setPermissionCheckHandler: (handler) => void (permissions.check = handler),
      } satisfies Partial<Electron.Session>,
    },
  };
  return { ...electron, host, permissions };
}

export type StandIn = ReturnType<typeof createStandIn>;

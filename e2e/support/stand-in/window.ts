// The stand-in's window: a Chromium page with the built preload script.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import type { Page } from '@playwright/test';
import type * as Electron from 'electron';
import { runPreload } from './preload-world';

/** Chromium knows no custom scheme, so the page gets this origin. Playwright answers for it. */
const PAGE_ORIGIN = 'http://inkgrid.localhost';

export interface StandInHost {
  readonly page: Page;
  readonly ipcHandlers: Map<string, Parameters<Electron.IpcMain['handle']>[1]>;
  readonly protocolHandlers: Map<string, Parameters<Electron.Protocol['handle']>[1]>;
}

type ContentsPart =
  | 'send'
  | 'getURL'
  | 'reload'
  | 'isCrashed'
  | 'executeJavaScript'
  | 'setWindowOpenHandler'
  | 'undo'
  | 'redo'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'selectAll';

class StandInContents extends EventEmitter implements Pick<Electron.WebContents, ContentsPart> {
  readonly mainFrame = { url: '' } satisfies Partial<Electron.WebFrameMain>;
  windowOpenHandler?: Parameters<Electron.WebContents['setWindowOpenHandler']>[0];
  #isCrashed = false;

  constructor(private readonly page: Page) {
    super();
    this.on('render-process-gone', () => (this.#isCrashed = true));
    page.on('framenavigated', () => this.emit('did-navigate'));
  }

  send(channel: string, ...args: unknown[]): void {
    const message = structuredClone({ channel, args });
    this.page
      .evaluate((detail) => dispatchEvent(new CustomEvent('stand-in-ipc', { detail })), message)
      // Electron too drops a message to a page that is gone.
      .catch(() => undefined);
  }

  reload(): void {
    this.#isCrashed = false;
    void this.page.reload();
  }

  setWindowOpenHandler(handler: NonNullable<typeof this.windowOpenHandler>): void {
    this.windowOpenHandler = handler;
  }

  getURL = () => this.mainFrame.url;
  isCrashed = () => this.#isCrashed;
  executeJavaScript = (code: string) => this.page.evaluate(code);
  undo = () => this.#edit('undo');
  redo = () => this.#edit('redo');
  cut = () => this.#edit('cut');
  copy = () => this.#edit('copy');
  paste = () => this.#edit('paste');
  selectAll = () => this.#edit('selectAll');

  #edit(command: string): void {
    void this.page.evaluate((name) => document.execCommand(name), command);
  }
}

type WindowPart =
  | 'loadURL'
  | 'close'
  | 'destroy'
  | 'isDestroyed'
  | 'isMinimized'
  | 'restore'
  | 'focus'
  | 'getNormalBounds'
  | 'setBounds'
  | 'isMaximized'
  | 'maximize';

export class StandInWindow
  extends EventEmitter
  implements Pick<Electron.BrowserWindow, WindowPart>
{
  readonly webContents: StandInContents;
  /** Settles when the page has loaded. */
  loaded?: Promise<void>;
  focusCount = 0;
  #isDestroyed = false;
  #isMinimized = false;
  #isMaximized = false;
  #bounds: Electron.Rectangle;

  constructor(
    readonly options: Electron.BrowserWindowConstructorOptions,
    private readonly host: StandInHost,
  ) {
    super();
    this.webContents = new StandInContents(host.page);
    const { x = 0, y = 0, width = 800, height = 600 } = options;
    this.#bounds = { x, y, width, height };
  }

  loadURL(url: string): Promise<void> {
    return (this.loaded = this.#load(url));
  }

  close(): void {
    if (this.#isDestroyed) return;
    const event = new Event('close', { cancelable: true });
    this.emit('close', event);
    if (!event.defaultPrevented) this.destroy();
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.emit('closed');
  }

  setBounds(bounds: Partial<Electron.Rectangle>): void {
    this.#bounds = { ...this.#bounds, ...bounds };
    this.emit('resize');
  }

  maximize(): void {
    this.#isMaximized = true;
    this.emit('maximize');
  }

  getNormalBounds = () => this.#bounds;
  isMaximized = () => this.#isMaximized;
  isDestroyed = () => this.#isDestroyed;
  isMinimized = () => this.#isMinimized;
  minimize = () => void (this.#isMinimized = true);
  restore = () => void (this.#isMinimized = false);
  focus = () => void this.focusCount++;

  async #load(url: string): Promise<void> {
    const { page, ipcHandlers, protocolHandlers } = this.host;
    const { protocol, host, pathname } = new URL(url);
    const { mainFrame } = this.webContents;
    mainFrame.url = url;
    await page.route(`${PAGE_ORIGIN}/**`, async (route) => {
      const address = route.request().url().replace(PAGE_ORIGIN, `${protocol}//${host}`);
      const response = await protocolHandlers.get(protocol)!(new Request(address));
      await route.fulfill({
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: Buffer.from(await response.arrayBuffer()),
      });
    });
    await page.exposeBinding('standInInvoke', async ({ frame }, channel: string, args: []) => {
      const senderFrame = frame === page.mainFrame() ? mainFrame : { url: frame.url() };
      const event = { sender: this.webContents, senderFrame } as unknown;
      const handler = ipcHandlers.get(channel)!;
      return structuredClone(await handler(event as Electron.IpcMainInvokeEvent, ...args));
    });
    const preload = fs.readFileSync(this.options.webPreferences!.preload!, 'utf8');
    await page.addInitScript(`(${runPreload})((require, exports) => {\n${preload}\n})`);
    await page.goto(PAGE_ORIGIN + pathname);
  }
}

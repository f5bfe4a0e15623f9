import type * as Electron from 'electron';

declare function standInInvoke(channel: string, args: unknown[]): Promise<unknown>;

/**
 * Runs in the page, so it can use nothing from outside itself. Gives a preload script what a
 * sandboxed one gets: a `require` for `electron` alone.
 */
export function runPreload(preload: (require: (id: string) => unknown, exports: object) => void) {
  const electron = {
    contextBridge: {
      exposeInMainWorld(name, api) {
        Object.defineProperty(window, name, { value: Object.freeze({ ...api }) });
      },
    } satisfies Partial<Electron.ContextBridge>,
    ipcRenderer: {
      invoke: async (channel, ...args) => standInInvoke(channel, structuredClone(args)),
      on(channel, listener) {
        addEventListener('stand-in-ipc', (event) => {
          const { detail } = event as CustomEvent<{ channel: string; args: unknown[] }>;
          if (detail.channel === channel) listener({} as Electron.IpcRendererEvent, ...detail.args);
        });
        return this as Electron.IpcRenderer;
      },
    } satisfies Partial<Electron.IpcRenderer>,
    // Chromium hides a file's path, so a test that drops one gives the path as its name.
    webUtils: { getPathForFile: (file) => file.name } satisfies Electron.WebUtils,
  };
  preload((id) => {
    if (id !== 'electron') throw new Error(`A sandboxed preload script cannot require ${id}.`);
    return electron;
  }, {});
}

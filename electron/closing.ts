// No way of closing the window loses work without asking, even if the page is dead: the backend
// holds every edit.
import { setTimeout as delay } from 'node:timers/promises';
import { type BrowserWindow, app, dialog } from 'electron';
import type { Backend } from '../backend/backend';
import type { CallResult } from '../core/api';
import { choosePath } from './choose-path';

const PAGE_PATIENCE_MS = 2000;

/** Returns the function that quits without asking. */
export function guardClosing(
  window: BrowserWindow,
  backend: Backend,
  askInPage: () => void,
): () => void {
  const { webContents } = window;
  let isSettled = false;
  let isAsking = false;

  function quit(): void {
    isSettled = true;
    // A hung page would never let the window close.
    window.destroy();
    app.quit();
  }

  async function isPageAlive(): Promise<boolean> {
    if (webContents.isCrashed()) return false;
    const answer = webContents.executeJavaScript('document.body.innerText.trim() !== ""');
    return Promise.race([answer.catch(() => false), delay(PAGE_PATIENCE_MS, false)]);
  }

  async function ask(): Promise<void> {
    if (await isPageAlive()) return askInPage();
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Save your changes before quitting?',
      detail: 'The window is not responding, but your changes can still be saved.',
      buttons: ['Save', "Don't Save", 'Cancel'],
      defaultId: 0,
      cancelId: 2,
    });
    // Through the backend, which discards the journal first.
    if (response === 1 || (response === 0 && (await saveWithoutPage(window, backend))))
      await backend.handle('quit', {});
  }

  function holdIfUnsaved(event: { preventDefault(): void }): void {
    if (isSettled || !backend.hasUnsavedWork()) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    void ask().finally(() => (isAsking = false));
  }

  window.on('close', holdIfUnsaved);
  // Windows is shutting down.
  window.on('query-session-end', holdIfUnsaved);
  webContents.on('render-process-gone', async (_, { reason }) => {
    if (isSettled || reason === 'clean-exit') return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: "Inkgrid's window has crashed.",
      detail: 'Your font is safe, with its unsaved changes.',
      buttons: ['Reopen', 'Quit'],
      cancelId: 0,
    });
    if (response === 0) webContents.reload();
    else window.close();
  });
  return quit;
}

/** Returns whether the font was saved. */
async function saveWithoutPage(window: BrowserWindow, backend: Backend): Promise<boolean> {
  const current = await backend.handle('currentProject', {});
  if (!current.ok) return false;
  const { font, status } = (current.value as CallResult<'currentProject'>).project;
  let reply = status.folder ? await backend.handle('save', {}) : undefined;
  while (!reply?.ok) {
    if (reply) await dialog.showMessageBox(window, { type: 'error', message: reply.message });
    const suggestedName = font.info.name;
    const folder = await choosePath(window, { purpose: 'folder', title: 'Save As', suggestedName });
    if (!folder) return false;
    reply = await backend.handle('saveAs', { folder });
  }
  return true;
}

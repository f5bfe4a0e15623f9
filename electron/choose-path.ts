import os from 'node:os';
import path from 'node:path';
import { type BrowserWindow, type OpenDialogOptions, dialog } from 'electron';
import type { PathRequest } from '../core/api/shell';

const OPEN_PROPERTIES: Record<string, OpenDialogOptions['properties']> = {
  // Only macOS has a dialog that takes either.
  project: process.platform === 'darwin' ? ['openDirectory', 'openFile'] : ['openDirectory'],
  folder: ['openDirectory', 'createDirectory', 'promptToCreate'],
  openFile: ['openFile'],
};

/** Null if the dialog is cancelled. */
export async function choosePath(
  window: BrowserWindow,
  { purpose, title, startFolder = os.homedir(), suggestedName, extensions }: PathRequest,
): Promise<string | null> {
  const filters = extensions && [
    { name: extensions.join(', '), extensions: extensions.map((each) => each.slice(1)) },
    // A font is recognised by its content, whatever it is called.
    ...(purpose === 'openFile' ? [{ name: 'All files', extensions: ['*'] }] : []),
  ];
  // A folder with a name to suggest is a new one, and only a save dialog has a field for a name.
  if (purpose === 'saveFile' || (purpose === 'folder' && suggestedName)) {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      filters,
      defaultPath: path.join(startFolder, path.basename(suggestedName ?? '')),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? null : filePath;
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    // macOS shows no title on an open dialog.
    message: title,
    filters,
    defaultPath: startFolder,
    properties: OPEN_PROPERTIES[purpose],
  });
  return canceled ? null : filePaths[0];
}

import path from 'node:path';
import type { FSWatcher } from 'chokidar';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { statOf } from '../files';
import { FONT_JSON, type ProjectLocation } from '../project/locate';

/** Long enough for a checkout or a save of several files to arrive as one change. */
const QUIET_MS = 150;
const FOLDER_CHECK_MS = 1000;

/** Calls back when a project's files may have changed. Returns what stops it. */
export function watchFolder(location: ProjectLocation, onChange: () => void): () => void {
  const folders = [...new Set([location.folder, location.sheetFolder])];
  let watcher: FSWatcher | undefined;
  let quietTimer: NodeJS.Timeout | undefined;
  let watchedIdentity: string | undefined;
  let isStopped = false;

  const isIgnored = (filePath: string): boolean => {
    const name = path.basename(filePath);
    return (
      !folders.includes(path.resolve(filePath)) &&
      name.toLowerCase() !== FONT_JSON &&
      parseSheetFileName(name) === undefined
    );
  };
  const noteChange = (): void => {
    clearTimeout(quietTimer);
    if (!isStopped) quietTimer = setTimeout(onChange, QUIET_MS).unref();
  };
  // A watch ends with its folder, so a folder that is moved, deleted or made anew needs another.
  const keepWatching = async (): Promise<void> => {
    const { watch } = await import('chokidar');
    // With the time, since a new folder may be given the old one's inode.
    const identity = folders
      .map(statOf)
      .map((stats) => `${stats?.ino} ${stats?.ctimeMs}`)
      .join();
    if (isStopped || identity === watchedIdentity) return;
    watchedIdentity = identity;
    void watcher?.close();
    watcher = watch(folders, { depth: 0, ignoreInitial: true, ignored: isIgnored })
      .on('all', noteChange)
      .on('ready', noteChange)
      // Without a watch, changes are still found when the window gets the focus, and at a save.
      .on('error', noteChange);
    noteChange();
  };
  const folderTimer = setInterval(() => void keepWatching(), FOLDER_CHECK_MS).unref();
  void keepWatching();

  return () => {
    isStopped = true;
    clearInterval(folderTimer);
    clearTimeout(quietTimer);
    void watcher?.close();
  };
}

import { exportAbf, exportAgain } from '../actions/export';
import { chooseAndOpen, newProject, openPath, quit, save, saveAs } from '../actions/project';
import { call } from '../api';
import { editFontInfo } from '../dialogs/font-info';
import { showExportDialog } from '../export/export-dialog';
import { baseName } from '../paths';
import { isDesktop } from '../state/environment';
import { useProject } from '../state/project';
import type { Command, Menu } from './command';
import { importCommands } from './import';

const EXPORT_KEY = 'CmdOrCtrl+E';

export const saveCommand: Command = {
  id: 'file.save',
  label: 'Save',
  shortcuts: ['CmdOrCtrl+S'],
  run: save,
};
export const fontInfoCommand: Command = {
  id: 'file.info',
  label: 'Font Info…',
  shortcuts: ['CmdOrCtrl+I'],
  run: editFontInfo,
};

function recentMenu(folders: readonly string[]): Menu {
  const clear: Command = {
    id: 'file.clearRecent',
    label: 'Clear Recent',
    isEnabled: () => folders.length > 0,
    run: () => call('clearRecentFolders', {}),
  };
  const recent = folders.map((folder): Command => ({
    id: `file.recent:${folder}`,
    label: folder,
    run: () => openPath(folder),
  }));
  return { label: 'Open Recent', sections: [recent, [clear]] };
}

function exportAgainLabel(paths: readonly string[]): string {
  if (paths.length === 0) return 'Export Again';
  return `Export Again to ${paths.length === 1 ? baseName(paths[0]) : `${paths.length} Targets`}`;
}

export function fileMenu(): Menu {
  const { recentFolders, exportPaths } = useProject.getState().status;
  // A browser keeps Ctrl+N and Ctrl+Q for itself.
  const reserved = isDesktop() ? 'CmdOrCtrl' : 'Alt';
  return {
    label: 'File',
    sections: [
      [
        { id: 'file.new', label: 'New…', shortcuts: [`${reserved}+N`], run: newProject },
        { id: 'file.open', label: 'Open…', shortcuts: ['CmdOrCtrl+O'], run: chooseAndOpen },
        recentMenu(recentFolders),
      ],
      [
        saveCommand,
        { id: 'file.saveAs', label: 'Save As…', shortcuts: ['CmdOrCtrl+Shift+S'], run: saveAs },
      ],
      [
        {
          id: 'file.export',
          label: 'Export…',
          // One key exports, whether or not there is anything to repeat yet.
          shortcuts: exportPaths.length > 0 ? [] : [EXPORT_KEY],
          run: showExportDialog,
        },
        {
          id: 'file.export:abf',
          label: 'Export .abf…',
          shortcuts: ['CmdOrCtrl+Shift+E'],
          run: exportAbf,
        },
        {
          id: 'file.exportAgain',
          label: exportAgainLabel(exportPaths),
          shortcuts: exportPaths.length > 0 ? [EXPORT_KEY] : [],
          isEnabled: () => exportPaths.length > 0,
          run: exportAgain,
        },
      ],
      importCommands,
      [fontInfoCommand],
      [{ id: 'file.quit', label: 'Quit', shortcuts: [`${reserved}+Q`], run: quit }],
    ],
  };
}

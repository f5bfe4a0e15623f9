import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { importFile } from '../import/actions';
import type { Command } from './command';

async function chooseAndImport(): Promise<void> {
  const path = await choosePath({
    purpose: 'openFile',
    title: 'Import a font file or a PNG grid',
    startFolder: nearbyFolder(),
  });
  if (path) await importFile(path);
}

export const importCommands: readonly Command[] = [
  { id: 'file.import', label: 'Import…', shortcuts: ['CmdOrCtrl+Shift+O'], run: chooseAndImport },
];

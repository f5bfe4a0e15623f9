import type { ExportTarget } from '../../core/api/project';
import { countOf } from '../../core/words';
import { call } from '../api';
import { choosePath } from '../dialogs/file-chooser';
import { baseName, fileNameFor, parentFolder } from '../paths';
import { notify } from '../state/notices';
import { currentFont, useProject } from '../state/project';
import { nearbyFolder } from './project';

async function exportTo(target: ExportTarget): Promise<void> {
  const { path, byteLength, warnings } = await call('exportFont', target);
  notify(
    warnings.length > 0 ? 'warning' : 'success',
    `Exported ${baseName(path)} (${countOf(byteLength, 'byte')}).`,
    warnings,
  );
}

export async function exportAbf(): Promise<void> {
  const { lastExport } = useProject.getState().status;
  const previous = lastExport?.formatId === 'abf' ? lastExport.path : undefined;
  const path = await choosePath({
    purpose: 'saveFile',
    title: 'Export .abf',
    startFolder: previous ? parentFolder(previous) : nearbyFolder(),
    suggestedName: previous ? baseName(previous) : fileNameFor(currentFont().info.name) + '.abf',
    extensions: ['.abf'],
  });
  if (path) await exportTo({ formatId: 'abf', path });
}

export async function exportAgain(): Promise<void> {
  const { lastExport } = useProject.getState().status;
  if (lastExport) await exportTo(lastExport);
}

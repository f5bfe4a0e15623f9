import type { ExportTarget } from '../../core/api/project';
import type { ExportFormat } from '../../core/formats/format';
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

export async function exportAs(format: ExportFormat): Promise<void> {
  const { lastExport } = useProject.getState().status;
  const previous = lastExport?.formatId === format.id ? lastExport.path : undefined;
  const path = await choosePath({
    purpose: 'saveFile',
    title: `Export ${format.label}`,
    startFolder: previous ? parentFolder(previous) : nearbyFolder(),
    suggestedName: previous
      ? baseName(previous)
      : fileNameFor(currentFont().info.name) + format.extension,
    extensions: [format.extension],
  });
  if (path) await exportTo({ formatId: format.id, path });
}

export async function exportAgain(): Promise<void> {
  const { lastExport } = useProject.getState().status;
  if (lastExport) await exportTo(lastExport);
}

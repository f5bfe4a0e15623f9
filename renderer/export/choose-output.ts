import type { ExportTarget, FormatChoice } from '../../core/api/export';
import { fileStemOf } from '../../core/formats/file-stem';
import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { baseName, parentFolder } from '../paths';
import { currentFont } from '../state/project';

/** Starts from where the format last went. */
export function chooseOutput(
  { id, label, output, extension }: Pick<FormatChoice, 'id' | 'label' | 'output' | 'extension'>,
  targets: readonly ExportTarget[],
): Promise<string | undefined> {
  const previous = targets.findLast(({ formatId }) => formatId === id)?.path;
  const isFolder = output === 'folder';
  const newName = fileStemOf(currentFont().info.name) + (isFolder ? `-${id}` : extension);
  return choosePath({
    purpose: isFolder ? 'folder' : 'saveFile',
    title: `Export ${label}`,
    startFolder: previous ? parentFolder(previous) : nearbyFolder(),
    suggestedName: previous ? baseName(previous) : newName,
    ...(!isFolder && { extensions: [extension] }),
  });
}

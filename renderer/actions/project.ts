import type { OpenedProject } from '../../core/api/project';
import { messageOf } from '../../core/errors';
import { call } from '../api';
import { choosePath } from '../dialogs/file-chooser';
import { ask } from '../dialogs/frame';
import { askNewFont } from '../dialogs/new-font';
import { importFile } from '../import/actions';
import { mergeBeforeSaving } from '../outside/follow';
import { fileNameFor, parentFolder } from '../paths';
import { dismissNotice, notify, useNotices } from '../state/notices';
import { savePreferences } from '../state/preferences';
import { currentFont, hasUnsavedWork, showProject, useProject } from '../state/project';

/** Where a file chooser starts: beside the open project, or else beside the last one. */
export function nearbyFolder(): string | undefined {
  const { folder, recentFolders } = useProject.getState().status;
  const project = folder ?? recentFolders.at(0);
  return project && parentFolder(project);
}

/** Resolves to whether the work was saved. */
async function saveOrOfferElsewhere(
  write: () => Promise<unknown>,
  retry?: () => Promise<boolean>,
): Promise<boolean> {
  try {
    await write();
    return true;
  } catch (error) {
    const answer = await ask(
      'The font was not saved',
      `${messageOf(error)} Your work is still open.`,
      ['Try Again', 'Save As…'],
    );
    if (answer === 'Try Again') return retry ? retry() : saveOrOfferElsewhere(write);
    return answer !== undefined && saveAs();
  }
}

export async function save(): Promise<boolean> {
  if (!useProject.getState().status.folder) return saveAs();
  try {
    // At once: a merge waits for strokes and dialogs, and a save must not.
    await call('save', {});
    return true;
  } catch {
    // Perhaps refused for a change from outside. Any other cause recurs, and is reported then.
    const mayGoOn = await mergeBeforeSaving().catch(() => true);
    return mayGoOn && saveOrOfferElsewhere(() => call('save', {}), save);
  }
}

export async function saveAs(): Promise<boolean> {
  const folder = await choosePath({
    purpose: 'folder',
    title: 'Save the font as a folder of sheets',
    startFolder: nearbyFolder(),
    suggestedName: fileNameFor(currentFont().info.name),
  });
  if (folder === undefined) return false;
  return saveOrOfferElsewhere(async () => {
    const { warning } = await call('saveAs', { folder });
    if (warning) notify('warning', 'The font is saved, but its export targets are not.', [warning]);
  });
}

/** Resolves to whether the open font may now be closed. */
export async function settleUnsavedWork(): Promise<boolean> {
  if (!hasUnsavedWork()) return true;
  if (useProject.getState().status.isMissingOnDisk) {
    const answer = await ask(
      `Save ${currentFont().info.name} before closing it?`,
      'Some of its files have gone or cannot be read, so this window may hold the only copy.',
      ['Don’t Save', 'Save As…'],
    );
    return answer === 'Save As…' ? saveAs() : answer !== undefined;
  }
  const title = `Save the changes to ${currentFont().info.name}?`;
  const answer = await ask(title, 'They will be lost if you don’t save them.', [
    'Don’t Save',
    'Save',
  ]);
  return answer === 'Save' ? save() : answer !== undefined;
}

/** The window takes no input meanwhile, since a stroke would go into the font that is leaving. */
export async function switchProject(opening: Promise<OpenedProject>): Promise<void> {
  const earlierNotices = useNotices.getState().notices;
  document.body.inert = true;
  try {
    const opened = await opening;
    // Those from before speak of the font that is leaving.
    earlierNotices.forEach(({ id }) => dismissNotice(id));
    showProject(opened);
  } finally {
    document.body.inert = false;
  }
}

export async function newProject(): Promise<void> {
  const wanted = await askNewFont();
  if (wanted && (await settleUnsavedWork())) await switchProject(call('newProject', wanted));
}

/** A font file leads to the import dialog. */
export async function openPath(path: string): Promise<void> {
  if (await call('isFontFile', { path })) return importFile(path);
  if (await settleUnsavedWork()) await switchProject(call('openProject', { path }));
}

export async function chooseAndOpen(): Promise<void> {
  const path = await choosePath({
    purpose: 'project',
    title: 'Open a folder of sheets',
    startFolder: nearbyFolder(),
  });
  if (path) await openPath(path);
}

export async function quit(): Promise<void> {
  if (!(await settleUnsavedWork())) return;
  savePreferences();
  await call('quit', {});
}

import { ArrowUp, File, Folder, FolderPen, House } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { FolderEntry, FolderListing, PathRequest } from '../../core/api/shell';
import { messageOf } from '../../core/errors';
import { call } from '../api';
import { baseName, parentFolder } from '../paths';
import { isDesktop } from '../state/environment';
import { DialogFrame, ask } from './frame';
import { type Close, showDialog } from './host';

const ICONS = { folder: Folder, project: FolderPen, file: File };
const SUBMIT_LABELS = { project: 'Open', openFile: 'Open', folder: 'Save', saveFile: 'Save' };
const MAX_LISTED_ENTRIES = 1000;

/** Undefined if cancelled. The desktop shows the system's dialog, the browser shell our own. */
export async function choosePath(request: PathRequest): Promise<string | undefined> {
  if (isDesktop()) return (await call('choosePath', request)) ?? undefined;
  return showDialog<string>((close) => <FileChooser request={request} close={close} />);
}

function within({ path, separator }: FolderListing, name: string): string {
  return path.endsWith(separator) ? path + name : path + separator + name;
}

function isShown({ purpose, extensions }: PathRequest, { kind, name }: FolderEntry): boolean {
  if (kind !== 'file') return true;
  if (purpose === 'project' || purpose === 'folder') return false;
  return extensions?.some((extension) => name.toLowerCase().endsWith(extension)) ?? true;
}

function holds({ entries }: FolderListing, name: string): boolean {
  return entries.some((entry) => entry.name === name);
}

/** The deepest folder of a path that exists, and the names that follow it. */
async function nearestFolder(
  path: string,
): Promise<{ parent: FolderListing; absentNames: string[] }> {
  try {
    return { parent: await call('listFolder', { path }), absentNames: [] };
  } catch (error) {
    if (parentFolder(path) === path) throw error;
    const { parent, absentNames } = await nearestFolder(parentFolder(path));
    // It is there, so it failed for another reason.
    if (absentNames.length === 0 && holds(parent, baseName(path))) throw error;
    return { parent, absentNames: [...absentNames, baseName(path)] };
  }
}

/** The path to answer with, a folder to go into, or nothing if the designer thinks again. */
async function interpret(
  request: PathRequest,
  typed: string,
): Promise<string | FolderListing | undefined> {
  const { purpose, extensions } = request;
  const asFolder = await call('listFolder', { path: typed }).catch(() => undefined);
  if (asFolder) {
    const isAnswer = purpose === 'folder' || (purpose === 'project' && asFolder.isProject);
    return isAnswer ? asFolder.path : asFolder;
  }
  const { parent, absentNames } = await nearestFolder(parentFolder(typed));
  let name = baseName(typed);
  if (purpose === 'saveFile' && extensions && !name.includes('.')) name += extensions[0];
  const exists = absentNames.length === 0 && holds(parent, name);
  if (!exists && (purpose === 'project' || purpose === 'openFile'))
    throw new Error(`There is no ${absentNames.at(0) ?? name} in ${parent.path}.`);
  if (absentNames.length > 0) {
    const folder = within(parent, absentNames.join(parent.separator));
    const answer = await ask('Make a new folder?', `${folder} does not exist yet.`, [
      'Make Folder',
    ]);
    return answer && folder + parent.separator + name;
  }
  if (
    exists &&
    purpose === 'saveFile' &&
    !(await ask(`Replace ${name}?`, `It already exists in ${parent.path}.`, ['Replace']))
  ) {
    return undefined;
  }
  return within(parent, name);
}

function FileChooser({
  request,
  close,
}: {
  request: PathRequest;
  close: Close<string>;
}): ReactNode {
  const [listing, setListing] = useState<FolderListing>();
  const [path, setPath] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const suggestion = listing ? within(listing, request.suggestedName ?? '') : '';
  const text = path ?? suggestion;

  const show = useCallback((folder: FolderListing) => {
    setListing(folder);
    setPath(undefined);
    setFailure(undefined);
  }, []);
  const fail = (error: unknown): void => setFailure(messageOf(error));
  const browse = (folder?: string): void =>
    void call('listFolder', { path: folder }).then(show, fail);
  const submit = (typed: string): void => {
    const isAbsolute = /^([\\/~]|[a-z]:)/i.test(typed);
    interpret(request, isAbsolute || !listing ? typed : within(listing, typed)).then((answer) => {
      if (typeof answer === 'string') close(answer);
      else if (answer) show(answer);
    }, fail);
  };

  useEffect(() => {
    call('listFolder', { path: request.startFolder })
      .catch(() => call('listFolder', {}))
      .then(setListing, (error: unknown) => setFailure(messageOf(error)));
  }, [request]);

  // Typing replaces the suggested name and nothing else.
  useEffect(() => {
    if (path !== undefined) return;
    const name = request.suggestedName ?? '';
    const start = suggestion.length - name.length;
    input.current?.setSelectionRange(start, start + name.replace(/\.\w+$/, '').length);
  }, [path, request, suggestion]);

  const entries =
    listing?.entries.filter((entry) => isShown(request, entry)).slice(0, MAX_LISTED_ENTRIES) ?? [];
  const open = (entry: FolderEntry): void => {
    const isAnswer =
      entry.kind === 'file' || (entry.kind === 'project' && request.purpose === 'project');
    if (isAnswer) submit(entry.path);
    else browse(entry.path);
  };
  return (
    <DialogFrame
      title={request.title}
      className="file-chooser"
      submitLabel={SUBMIT_LABELS[request.purpose]}
      onSubmit={() => submit(text)}
      onCancel={close}
    >
      <div className="row">
        <button
          type="button"
          className="icon"
          aria-label="Up"
          title="Up"
          disabled={!listing?.parent}
          onClick={() => browse(listing?.parent ?? undefined)}
        >
          <ArrowUp aria-hidden />
        </button>
        <button
          type="button"
          className="icon"
          aria-label="Home"
          title="Home"
          onClick={() => browse()}
        >
          <House aria-hidden />
        </button>
        <span className="ellipsis">{listing?.path}</span>
      </div>
      <ListBox
        className="list"
        aria-label="Folder contents"
        selectionMode="single"
        selectionBehavior="replace"
        selectedKeys={[text]}
        onSelectionChange={(keys) => [...keys].forEach((key) => setPath(String(key)))}
        renderEmptyState={() => (
          <p className="quiet-text">
            {listing?.isProject ? 'This folder holds a font.' : 'Nothing to choose here.'}
          </p>
        )}
      >
        {entries.map((entry) => {
          const Icon = ICONS[entry.kind];
          return (
            <ListBoxItem
              key={entry.path}
              id={entry.path}
              textValue={entry.name}
              onAction={() => open(entry)}
            >
              <Icon aria-hidden />
              <span className="ellipsis spacer">{entry.name}</span>
              {entry.kind === 'project' && <span className="quiet-text">Font</span>}
            </ListBoxItem>
          );
        })}
      </ListBox>
      <label className="field">
        <span>Path</span>
        <input
          ref={input}
          autoFocus
          required
          spellCheck={false}
          value={text}
          onChange={(event) => setPath(event.target.value)}
        />
      </label>
      {failure && (
        <p className="error-text" role="alert">
          {failure}
        </p>
      )}
    </DialogFrame>
  );
}

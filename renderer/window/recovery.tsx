// What the window shows of recovered work and of a lost connection.
import { History, Unplug, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Connection } from '../../core/api';
import type { LeftWork } from '../../core/api/project';
import { settleUnsavedWork, switchProject } from '../actions/project';
import { bridge, call, onEvent } from '../api';
import { ask } from '../dialogs/frame';
import { isDialogOpen } from '../dialogs/host';
import { createStore } from '../state/live';
import { notify, reportFailure } from '../state/notices';
import { hasUnsavedWork, useProject } from '../state/project';

export const useConnection = createStore<{ connection: Connection }>({
  connection: { state: 'open' },
});
const useRecovery = createStore({
  leftWork: [] as readonly LeftWork[],
  postponedIds: [] as readonly string[],
  journalFolder: '',
  isJournalFailing: false,
});

function fetchNews(): Promise<void> {
  return call('recoveryNews', {}).then(({ notices, ...rest }) => {
    useRecovery.setState(rest);
    for (const { text, details } of notices) notify('warning', text, details);
  }, reportFailure);
}

export function followRecovery(): Promise<void> {
  onEvent('recoveryNews', () => void fetchNews());
  bridge.onConnection?.((connection) => useConnection.setState({ connection }));
  return fetchNews();
}

async function recover({ id }: LeftWork): Promise<void> {
  if (await settleUnsavedWork()) await switchProject(call('recoverWork', { id }));
}

async function discard({ id, name }: LeftWork): Promise<void> {
  const title = `Discard the unsaved changes to ${name}?`;
  if (await ask(title, 'They cannot be brought back.', ['Discard']))
    await call('discardWork', { id });
}

/** Offers the work left on another font than the open one, a font at a time. */
export function LeftWorkNotice(): ReactNode {
  const leftWork = useRecovery((state) => state.leftWork);
  const postponedIds = useRecovery((state) => state.postponedIds);
  const work = leftWork.find(({ id }) => !postponedIds.includes(id));
  if (!work) return null;
  const run = (action: typeof recover) => (): void => {
    if (!isDialogOpen()) void action(work).catch(reportFailure).then(fetchNews);
  };
  const editedAt = new Date(work.editedAtMs).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <div className="notice">
      <History aria-hidden />
      <div className="spacer">
        <p>Unsaved changes to {work.name} can be recovered.</p>
        <p className="quiet-text">
          {work.folder ?? 'Untitled'}, {editedAt}
        </p>
        <div className="notice-actions">
          <button type="button" className="primary" onClick={run(recover)}>
            Recover
          </button>
          <button type="button" onClick={run(discard)}>
            Discard…
          </button>
        </div>
      </div>
      <button
        type="button"
        className="icon"
        aria-label="Decide later"
        onClick={() => useRecovery.setState({ postponedIds: [...postponedIds, work.id] })}
      >
        <X aria-hidden />
      </button>
    </div>
  );
}

export function ReconnectingNotice(): ReactNode {
  if (useConnection(({ connection }) => connection.state) !== 'reconnecting') return null;
  return (
    <div className="notice">
      <Unplug aria-hidden />
      <p>The connection to Inkgrid has dropped. Reconnecting…</p>
    </div>
  );
}

/** Stands in for the editor, so that nothing is drawn that could not be kept. */
export function Disconnected({
  connection,
}: {
  connection: Extract<Connection, { reason: string }>;
}): ReactNode {
  const { folder } = useProject((state) => state.status);
  const isUnsaved = useProject(hasUnsavedWork);
  const journalFolder = useRecovery((state) => state.journalFolder);
  const isUnprotected = useRecovery((state) => state.isJournalFailing);
  const lines: string[] = [];
  if (connection.state === 'lost') {
    if (isUnsaved && isUnprotected)
      lines.push(`Your unsaved changes could not be written to ${journalFolder}.`);
    else if (isUnsaved)
      lines.push(`Your unsaved changes are in ${journalFolder}. Start Inkgrid to get them back.`);
    else if (folder) lines.push(`Your font is saved in ${folder}.`);
    if (connection.hasUnsentEdits)
      lines.push('What you changed after the connection dropped is only in this page.');
    lines.push('If Inkgrid is still running, this page will reconnect by itself.');
  }
  return (
    <main className="start-failure" role="alert">
      <p>{connection.reason}</p>
      {lines.map((line) => (
        <p key={line} className="quiet-text">
          {line}
        </p>
      ))}
    </main>
  );
}

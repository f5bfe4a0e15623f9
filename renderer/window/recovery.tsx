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
import { notify, reportFailure, withdrawNotice } from '../state/notices';
import { hasUnsavedWork, useProject } from '../state/project';

const INPUT_EVENTS = ['pointerdown', 'click', 'keydown', 'beforeinput', 'paste', 'cut'];

export const useConnection = createStore<{ connection: Connection }>({
  connection: { state: 'open' },
});
const useRecovery = createStore({
  leftWork: [] as readonly LeftWork[],
  postponedIds: [] as readonly string[],
  journalFolder: '',
  isJournalFailing: false,
});

function withdrawAtSave(text: string): void {
  const stop = useProject.subscribe(({ status }, { status: earlier }) => {
    if (status.projectId !== earlier.projectId || status.savedStateId === earlier.savedStateId)
      return;
    withdrawNotice(text);
    stop();
  });
}

function fetchNews(): Promise<void> {
  return call('recoveryNews', {}).then(({ notices, ...rest }) => {
    useRecovery.setState(rest);
    for (const { text, details, endsAtSave } of notices) {
      notify('warning', text, details);
      if (endsAtSave) withdrawAtSave(text);
    }
  }, reportFailure);
}

/** An edit that cannot reach the journal would be lost if the server has been killed. */
function holdInput(event: Event): void {
  if (useConnection.getState().connection.state === 'open') return;
  event.stopImmediatePropagation();
  if (event.type === 'beforeinput' || event.type === 'click') event.preventDefault();
}

export function followRecovery(): Promise<void> {
  onEvent('recoveryNews', () => void fetchNews());
  bridge.onConnection?.((connection) => useConnection.setState({ connection }));
  for (const type of INPUT_EVENTS) addEventListener(type, holdInput, { capture: true });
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
        <p>Recover unsaved changes to {work.name}?</p>
        <p className="quiet-text">{work.folder ?? 'An untitled font'}</p>
        <p className="quiet-text">Last edited {editedAt}</p>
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
      <div>
        <p>The connection to Inkgrid has dropped. Reconnecting…</p>
        <p className="quiet-text">Editing is paused, so that nothing is lost.</p>
      </div>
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
  const isLost = connection.state === 'lost';
  const whereWorkIs = isUnprotected
    ? `Your unsaved changes could not be written to ${journalFolder}.`
    : 'Your unsaved changes are kept. Start Inkgrid again to get them back.';
  return (
    <main className="start-failure disconnected" role="alert">
      <Unplug aria-hidden />
      <h1>{connection.reason}</h1>
      {isLost && (
        <>
          {isUnsaved ? <p>{whereWorkIs}</p> : folder && <p>Your font is saved in {folder}.</p>}
          {connection.hasUnsentEdits && (
            <p>What you changed as the connection dropped is only in this page.</p>
          )}
          <p className="quiet-text">If Inkgrid is still running, this page reconnects by itself.</p>
          {isUnsaved && !isUnprotected && (
            <p className="quiet-text">The recovery journal is in {journalFolder}.</p>
          )}
        </>
      )}
    </main>
  );
}

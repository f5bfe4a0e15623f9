import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isDialogOpen } from '../dialogs/host';
import { useAppearance } from '../state/appearance';
import { useLive } from '../state/live';
import { type NoticeAction, dismissNotice, reportFailure, useNotices } from '../state/notices';
import { LeftWorkNotice, ReconnectingNotice, useConnection } from './recovery';

const ICONS = { success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const MAX_DETAILS = 4;

function Details({ lines }: { lines: readonly string[] }): ReactNode {
  return lines.map((line, index) => (
    <p key={index} className="quiet-text">
      {line}
    </p>
  ));
}

function ActionButton({ action }: { action: NoticeAction }): ReactNode {
  // An open dialog holds values of the font that it would write back.
  if (useLive(isDialogOpen)) return null;
  const run = async (): Promise<unknown> => action.run();
  return (
    <div className="notice-actions">
      <button type="button" onClick={() => run().catch(reportFailure)}>
        {action.label}
      </button>
    </div>
  );
}

/** Older notices would cover a dialog's buttons, but what is said while it is open must be seen. */
function useIsBehindDialog(newestId: number): boolean {
  const hasDialog = useLive(isDialogOpen);
  const isConnected = useConnection(({ connection }) => connection.state === 'open');
  const [idBeforeDialog, setIdBeforeDialog] = useState(newestId);
  if (!hasDialog && idBeforeDialog !== newestId) setIdBeforeDialog(newestId);
  return hasDialog && isConnected && newestId <= idBeforeDialog;
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  const isBehindDialog = useIsBehindDialog(notices.at(-1)?.id ?? 0);
  // Clear of the previews, which a designer watches while acting on a notice.
  const marginBottom = useAppearance((state) => state.previewsPx);
  return (
    // The attribute keeps notices readable and clickable while a dialog is open.
    <section
      className={isBehindDialog ? 'notices behind' : 'notices'}
      style={{ marginBottom }}
      aria-label="Notices"
      aria-live="polite"
      data-react-aria-top-layer
    >
      <ReconnectingNotice />
      <LeftWorkNotice />
      {notices.map(({ id, tone, text, details, action }) => {
        const Icon = ICONS[tone];
        return (
          <div key={id} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
            <Icon aria-hidden />
            <div className="spacer">
              <p>{text}</p>
              <Details lines={details.slice(0, MAX_DETAILS)} />
              {details.length > MAX_DETAILS && (
                <details>
                  <summary>{details.length - MAX_DETAILS} more</summary>
                  <Details lines={details.slice(MAX_DETAILS)} />
                </details>
              )}
              {action && <ActionButton action={action} />}
            </div>
            <button
              type="button"
              className="icon"
              aria-label="Dismiss"
              onClick={() => dismissNotice(id)}
            >
              <X aria-hidden />
            </button>
          </div>
        );
      })}
    </section>
  );
}

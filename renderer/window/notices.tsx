import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAppearance } from '../state/appearance';
import { dismissNotice, useNotices } from '../state/notices';
import { LeftWorkNotice, ReconnectingNotice } from './recovery';

const ICONS = { success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const MAX_DETAILS = 4;

function Details({ lines }: { lines: readonly string[] }): ReactNode {
  return lines.map((line, index) => (
    <p key={index} className="quiet-text">
      {line}
    </p>
  ));
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  // Clear of the previews, which a designer watches while acting on a notice.
  const marginBottom = useAppearance((state) => state.previewsPx);
  return (
    // The attribute keeps notices readable and clickable while a dialog is open.
    <section
      className="notices"
      style={{ marginBottom }}
      aria-label="Notices"
      aria-live="polite"
      data-react-aria-top-layer
    >
      <ReconnectingNotice />
      <LeftWorkNotice />
      {notices.map(({ id, tone, text, details }) => {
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

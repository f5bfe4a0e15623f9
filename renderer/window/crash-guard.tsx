import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/errors';

interface Props {
  readonly children: ReactNode;
}

interface State {
  readonly failure?: string;
}

/** React leaves a blank window after a fault. The backend holds every edit, so a reload mends it. */
export class CrashGuard extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <main className="start-failure disconnected" role="alert">
        <CircleAlert aria-hidden />
        <h1>Inkgrid’s window has met a fault.</h1>
        <p>Your font is safe, with its unsaved changes.</p>
        <p className="quiet-text">{this.state.failure}</p>
        <button type="button" className="primary" autoFocus onClick={() => location.reload()}>
          Reopen
        </button>
      </main>
    );
  }
}

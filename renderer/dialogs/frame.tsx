import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react';
import { Dialog, Heading } from 'react-aria-components';
import { showDialog } from './host';

interface FrameProps {
  readonly title: string;
  readonly className?: string;
  /** The main button. Enter presses it. Without it the dialog has only Close. */
  readonly submitLabel?: string;
  readonly onSubmit?: () => void;
  readonly onCancel: () => void;
  /** Why the form cannot be submitted as it stands. */
  readonly objection?: string;
  readonly otherButtons?: ReactNode;
  readonly focusSubmit?: boolean;
  readonly children: ReactNode;
}

export function DialogFrame(props: FrameProps): ReactNode {
  const { title, className = '', submitLabel, onSubmit, onCancel, objection } = props;
  // A dialog underneath takes the focus back from an `autoFocus` field, until it has been made inert.
  const firstFocused = useRef<HTMLElement>(null);
  useEffect(() => queueMicrotask(() => firstFocused.current?.focus()), []);
  return (
    <Dialog className={`dialog ${className}`}>
      <form
        onFocus={({ target }) => (firstFocused.current ??= target)}
        onSubmit={(event) => {
          event.preventDefault();
          if (!objection) onSubmit?.();
        }}
      >
        <Heading slot="title">{title}</Heading>
        <div className="dialog-body">{props.children}</div>
        <div className="dialog-buttons">
          <p className="error-text spacer" aria-live="polite">
            {objection}
          </p>
          {props.otherButtons}
          <button type="button" onClick={() => onCancel()}>
            {submitLabel ? 'Cancel' : 'Close'}
          </button>
          {submitLabel && (
            <button
              type="submit"
              className="primary"
              disabled={!!objection}
              autoFocus={props.focusSubmit}
            >
              {submitLabel}
            </button>
          )}
        </div>
      </form>
    </Dialog>
  );
}

export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<'input'>): ReactNode {
  return (
    <div className="field">
      <label>
        <span>{label}</span>
        <input spellCheck={false} onFocus={(event) => event.target.select()} {...input} />
      </label>
      {hint && <p className="quiet-text">{hint}</p>}
    </div>
  );
}

/** A question with Cancel and the given answers, of which the last is the default. */
export function ask<Answer extends string>(
  title: string,
  message: string,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => (
    <DialogFrame
      title={title}
      submitLabel={answers.at(-1)}
      focusSubmit
      onSubmit={() => close(answers.at(-1))}
      onCancel={close}
      otherButtons={answers.slice(0, -1).map((answer) => (
        <button key={answer} type="button" onClick={() => close(answer)}>
          {answer}
        </button>
      ))}
    >
      <p>{message}</p>
    </DialogFrame>
  ));
}

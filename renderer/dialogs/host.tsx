import './dialogs.css';
import type { ReactNode } from 'react';
import { Modal, ModalOverlay } from 'react-aria-components';
import { createStore } from '../state/live';

/** Ends a dialog: with its result, or with nothing if cancelled. */
export type Close<Result> = (result?: Result) => void;

interface OpenDialog {
  readonly id: number;
  readonly content: ReactNode;
  readonly cancel: () => void;
}

const useDialogs = createStore<{ stack: readonly OpenDialog[] }>({ stack: [] });
let lastId = 0;

export function isDialogOpen(): boolean {
  return useDialogs.getState().stack.length > 0;
}

export function cancelDialogs(): void {
  for (const { cancel } of useDialogs.getState().stack) cancel();
}

export function showDialog<Result>(
  render: (close: Close<Result>) => ReactNode,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close: Close<Result> = (result) => {
      useDialogs.setState(({ stack }) => ({ stack: stack.filter((dialog) => dialog.id !== id) }));
      resolve(result);
    };
    useDialogs.setState(({ stack }) => ({
      stack: [...stack, { id, content: render(close), cancel: () => close() }],
    }));
  });
}

export function DialogHost(): ReactNode {
  return useDialogs((state) => state.stack).map(({ id, content, cancel }) => (
    <ModalOverlay key={id} className="dialog-overlay" isOpen onOpenChange={cancel}>
      <Modal className="dialog-box">{content}</Modal>
    </ModalOverlay>
  ));
}

import { create } from 'zustand';
import { messageOf } from '../../core/errors';

export interface NoticeAction {
  readonly label: string;
  run(): unknown;
}

export interface Notice {
  readonly id: number;
  readonly tone: 'success' | 'warning' | 'error';
  readonly text: string;
  readonly details: readonly string[];
  readonly action?: NoticeAction;
}

const SUCCESS_SHOWN_MS = 4000;
const MAX_NOTICES = 3;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));
let lastId = 0;

/** Good news fades; warnings and errors stay until dismissed. */
export function notify(
  tone: Notice['tone'],
  text: string,
  details: readonly string[] = [],
  action?: NoticeAction,
): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter((notice) => notice.text !== text),
      { id, tone, text, details, action },
    ].slice(-MAX_NOTICES),
  }));
  if (tone === 'success') setTimeout(() => dismissNotice(id), SUCCESS_SHOWN_MS);
}

export function reportFailure(error: unknown): void {
  notify('error', messageOf(error));
}

export function withdrawNotice(text: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each.text !== text) }));
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

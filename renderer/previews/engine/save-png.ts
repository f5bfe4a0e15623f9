import type { PreviewView } from '../../../core/preview/settings';
import { call } from '../../api';

/** Saves a view, with whatever is scrolled out of it. Rejects with a `UserError`. */
export async function savePreviewPng(view: PreviewView, path: string): Promise<void> {
  await call('savePreview', { view, path });
}

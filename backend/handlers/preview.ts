import type { Handlers } from '../../core/api/call';
import type { previewCalls } from '../../core/api/preview';
import type { Workspace } from '../workspace';

export function previewHandlers(workspace: Workspace): Handlers<typeof previewCalls> {
  void workspace;
  return {};
}

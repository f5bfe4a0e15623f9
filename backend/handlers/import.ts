import type { Handlers } from '../../core/api/call';
import type { importCalls } from '../../core/api/import';
import type { Workspace } from '../workspace';

export function importHandlers(workspace: Workspace): Handlers<typeof importCalls> {
  void workspace;
  return {};
}

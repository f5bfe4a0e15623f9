import type { ApiEvent } from '../../core/api';
import type { Handlers } from '../../core/api/call';
import type { outsideCalls } from '../../core/api/outside';
import type { Workspace } from '../workspace';

export function outsideHandlers(
  workspace: Workspace,
  emit: (event: ApiEvent) => void,
): Handlers<typeof outsideCalls> {
  void [workspace, emit];
  return {};
}

import type { Handlers } from '../../core/api/call';
import type { previewCalls } from '../../core/api/preview';
import { Previewer } from '../preview/previewer';
import type { Workspace } from '../workspace';

export function previewHandlers(workspace: Workspace): Handlers<typeof previewCalls> {
  const previewer = new Previewer();
  return {
    preview: ({ views, heldFrameId }) =>
      previewer.frame(workspace.project.pixelFont, views, heldFrameId),
    async savePreview({ view, path }) {
      const font = workspace.project.pixelFont;
      await previewer.savePng(font, await previewer.unscrolled(font, view), path);
    },
  };
}

import type { Handlers } from '../../core/api/call';
import type { importCalls } from '../../core/api/import';
import { type FontData, FontDocument } from '../../core/document/document';
import { UserError } from '../../core/errors';
import { isFontFile } from '../fonts/is-font-file';
import type { runImportJob } from '../import/job';
import type { Workspace } from '../workspace';

export function importHandlers(workspace: Workspace): Handlers<typeof importCalls> {
  /** Kept so that what is opened is just what was shown, even if the file has changed since. */
  let last: { previewId: string; data?: FontData } | undefined;
  return {
    isFontFile: ({ path }) => isFontFile(path),

    async previewImport({ jobId, path, options }) {
      const held: typeof last = (last = { previewId: jobId });
      const preview = await workspace.jobs.run<typeof runImportJob>(jobId, 'import', {
        path,
        options,
      });
      held.data = preview.font?.data;
      return preview;
    },

    openImported({ previewId }) {
      if (last?.previewId !== previewId || !last.data)
        throw new UserError('That import is no longer at hand. Import the file again.');
      const font = new FontDocument(last.data);
      last = undefined;
      workspace.openImported(font);
      return workspace.snapshot();
    },

    endImport() {
      last = undefined;
    },
  };
}

import type { Handlers } from '../../core/api/call';
import type { previewCalls } from '../../core/api/preview';
import { RasterCache } from '../../core/preview/raster-cache';
import { buildFrame } from '../preview/build-frame';
import type { Workspace } from '../workspace';

export function previewHandlers(workspace: Workspace): Handlers<typeof previewCalls> {
  const cache = new RasterCache();
  return { preview: (request) => buildFrame(workspace.project.pixelFont, request, cache) };
}

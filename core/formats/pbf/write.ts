import type { Font } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { kerningWarnings } from '../shared/cannot-hold';
import type { Output, WriteJob, Writer } from '../writer';
import { FAMILIES_FILE, INDEX_FILE, describeFace, familiesText, indexText } from './naming';

export interface FaceToRender {
  /** The stack's name, and its folder. */
  readonly id: string;
  /** The first that has a glyph wins. */
  readonly fonts: readonly Font[];
  /** Ascending. */
  readonly codePoints: readonly number[];
}

/** Its files are `{id}/{start}-{end}.pbf`. */
export type RenderedFace = Pick<Output, 'files' | 'warnings'>;

/** Lent by the backend, which has the threads. It reports the job's progress. */
export interface RendersMapGlyphs {
  renderMapGlyphs(face: FaceToRender): Promise<RenderedFace>;
}

export const pbfWriter: Writer = {
  async write(job: WriteJob & RendersMapGlyphs) {
    const { font, name, codePoints } = job;
    const face = describeFace({ ...font.style, familyName: name }, codePoints);
    const { files, warnings } = await job.renderMapGlyphs({
      id: face.id,
      fonts: [font],
      codePoints,
    });
    const encoder = new TextEncoder();
    const lists = [
      { path: INDEX_FILE, bytes: encoder.encode(indexText([face.id])) },
      { path: FAMILIES_FILE, bytes: encoder.encode(familiesText([face])) },
    ];
    const unkerned =
      font instanceof PixelFont ? kerningWarnings('A set of map glyphs', { font, codePoints }) : [];
    return { files: [...files, ...lists], warnings: [...warnings, ...unkerned] };
  },
};

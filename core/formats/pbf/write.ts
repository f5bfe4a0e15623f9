import { listCodePoints } from '../../unicode/ranges';
import type { OutputFile, Writer } from '../writer';
import { FAMILIES_FILE, INDEX_FILE, describeFace, familiesText, indexText } from './naming';
import { rangesOf, renderRange } from './ranges';

export const pbfWriter: Writer = {
  write(job) {
    const { font, name, codePoints } = job;
    const face = describeFace({ ...font.style, familyName: name }, codePoints);
    const pictures: number[] = [];
    let doneCount = 0;
    const files = rangesOf(codePoints).map((range): OutputFile => {
      const bytes = renderRange(face.id, [font], range, (codePoint) => pictures.push(codePoint));
      doneCount += range.codePoints.length;
      if (range.codePoints.length > 0) job.reportProgress(doneCount / codePoints.length);
      return { path: `${face.id}/${range.name}.pbf`, bytes };
    });
    const encoder = new TextEncoder();
    files.push(
      { path: INDEX_FILE, bytes: encoder.encode(indexText([face.id])) },
      { path: FAMILIES_FILE, bytes: encoder.encode(familiesText([face])) },
    );
    const warning = `Map glyphs cannot hold pictures, so these are blank: ${listCodePoints(pictures)}.`;
    return Promise.resolve({ files, warnings: pictures.length > 0 ? [warning] : [] });
  },
};

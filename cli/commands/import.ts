import { importFontFile } from '../../backend/import/run';
import { saveProjectAs } from '../../backend/project/save';
import type { Point, Size } from '../../core/bitmap';
import { FontDocument } from '../../core/document/document';
import type { GridOrder } from '../../core/formats/grid/settings';
import { countOf } from '../../core/words';
import { tell, warn } from '../terminal';

export interface ImportFlags {
  readonly output: string;
  readonly cell?: Size;
  readonly name?: string;
  readonly size?: number;
  readonly threshold?: number;
  readonly charset?: string;
  readonly grid?: Size;
  readonly margin?: Point;
  readonly gap?: Point;
  readonly ink?: string;
  readonly first?: number;
  readonly chars?: string;
}

function orderOf({ first, chars }: ImportFlags): GridOrder | undefined {
  if (chars !== undefined) return { kind: 'list', characters: chars };
  return first === undefined ? undefined : { kind: 'from', firstCodePoint: first };
}

export async function importFont(filePath: string, flags: ImportFlags): Promise<void> {
  const { output, cell, size, threshold, charset, margin, gap, ink } = flags;
  const { data, glyphCount, warnings } = await importFontFile(filePath, {
    sizePx: size,
    threshold,
    charset,
    cellSize: cell,
    grid: { cellSize: flags.grid ?? cell, margin, gap, ink, order: orderOf(flags) },
  });
  warnings.forEach(warn);
  const info = { ...data.info, name: flags.name ?? data.info.name };
  saveProjectAs(new FontDocument({ ...data, info }), output);
  const { width, height } = info.cellSize;
  tell(`Imported ${countOf(glyphCount, 'glyph')} into ${output}, with a ${width}x${height} cell.`);
}

import { importFontFile } from '../../backend/import/run';
import { saveProjectAs } from '../../backend/project/save';
import type { Point, Size } from '../../core/bitmap';
import { FontDocument } from '../../core/document/document';
import type { GridOrder, GridSettings } from '../../core/formats/grid/settings';
import { OUTLINE_FORMAT_IDS } from '../../core/import/preview';
import { toHex } from '../../core/unicode/code-point';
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

const GRID_FLAGS = ['grid', 'margin', 'gap', 'ink', 'first', 'chars'] as const;

/** So that a wrong guess can be seen, and mended by changing one flag. */
function flagsOf({ cellSize, margin, gap, ink, order }: GridSettings): string {
  const layout = `--grid ${cellSize.width}x${cellSize.height} --margin ${margin.x},${margin.y} --gap ${gap.x},${gap.y} --ink ${ink.replace('#', '')}`;
  if (order.kind === 'cp437') return `${layout} --first 0 --charset cp437`;
  return order.kind === 'from' ? `${layout} --first ${toHex(order.firstCodePoint)}` : layout;
}

function orderOf({ first, chars }: ImportFlags): GridOrder | undefined {
  if (chars !== undefined) return { kind: 'list', characters: chars };
  return first === undefined ? undefined : { kind: 'from', firstCodePoint: first };
}

export async function importFont(filePath: string, flags: ImportFlags): Promise<void> {
  const { output, cell, size, threshold, charset, margin, gap, ink } = flags;
  const { data, glyphCount, warnings, formatId, grid } = await importFontFile(filePath, {
    sizePx: size,
    threshold,
    charset,
    cellSize: cell,
    grid: { cellSize: flags.grid ?? cell, margin, gap, ink, order: orderOf(flags) },
  });
  if (grid) tell(`Read as a grid with ${flagsOf(grid.settings)}`);
  const unused = [
    ...(grid ? [] : GRID_FLAGS),
    ...(OUTLINE_FORMAT_IDS.includes(formatId) ? [] : (['size'] as const)),
  ].filter((flag) => flags[flag] !== undefined);
  for (const flag of unused) warn(`--${flag} is not used for a file of this format.`);
  warnings.forEach(warn);
  const info = { ...data.info, name: flags.name ?? data.info.name };
  saveProjectAs(new FontDocument({ ...data, info }), output);
  const { width, height } = info.cellSize;
  tell(`Imported ${countOf(glyphCount, 'glyph')} into ${output}, in ${width}x${height} cells.`);
}

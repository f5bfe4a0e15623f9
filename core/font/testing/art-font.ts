import { fromTextArt } from '../../bitmap';
import type { Change } from '../../document/change';
import { FontDocument } from '../../document/document';
import { defaultInfo } from '../../document/info';
import { type Marker, createSheet } from '../../sheets/sheet';
import { PixelFont } from '../pixel-font';

/** A font of the glyphs given as text art, all one size, with one row below the baseline. */
export function artFont(glyphs: Record<string, string[]>) {
  const { width, height } = fromTextArt(Object.values(glyphs)[0]);
  const cellSize = { width, height };
  const sheet = createSheet(0, 8, cellSize, 'blue');
  const info = { ...defaultInfo(''), name: 'Art', cellSize, baseline: height - 1 };
  const source = new FontDocument({ info, sheets: [sheet] });
  const font = new PixelFont(source);
  const draw = (character: string, rows: string[], marker: Marker = 'none'): Change[] => {
    const address = { fileName: sheet.fileName, codePoint: character.charCodeAt(0) };
    return source.apply([{ kind: 'cell', address, cell: { bitmap: fromTextArt(rows), marker } }]);
  };
  for (const [character, rows] of Object.entries(glyphs)) draw(character, rows);
  return { source, font, draw };
}

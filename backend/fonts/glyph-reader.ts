import type { Glyph } from '../../core/font/font';
import type { Outline } from '../../core/outline/outline';
import { type Face, advanceOf, hasOutlines, hasTable, hideColourTables, transientGlyphOf } from '../../core/formats/truetype/read/face';
import { imageReader } from './images';
import { outlineOfPath } from '../../core/formats/truetype/read/path-outline';

/** Damage to a glyph makes the reader throw. */
export function glyphReader(face: Face): (glyphId: number) => Glyph {
  const readImage = imageReader(face);
  const layers = face.COLR;
  hideColourTables(face);

  return (glyphId) => {
    if (glyphId >= face.numGlyphs) throw new RangeError('There is no such glyph.');
    const image = readImage(glyphId);
    if (!hasOutlines(face)) {
      return { advance: advanceOf(face, glyphId), outline: [], image };
    }
    const source = transientGlyphOf(face, glyphId);
    const outline = outlineOfPath(source.path.commands);
    return {
      advance: source.advanceWidth,
      outline: outline.length > 0 ? outline : silhouetteOfLayers(face, layers, glyphId),
      vertical: hasTable(face, 'vmtx')
        ? { advance: source.advanceHeight, topBearing: source._getMetrics().topBearing }
        : undefined,
      image,
    };
  };
}

/** A colour glyph may have no outline of its own, and would otherwise vanish. */
function silhouetteOfLayers(face: Face, layers: Face['COLR'], glyphId: number): Outline {
  const { baseGlyphRecord, layerRecords } = layers ?? {};
  const base = baseGlyphRecord?.find(({ gid }) => gid === glyphId);
  if (!base || !layerRecords) return [];
  return layerRecords
    .slice(base.firstLayerIndex, base.firstLayerIndex + base.numLayers)
    .flatMap(({ gid }) => outlineOfPath(transientGlyphOf(face, gid).path.commands));
}

// Pictures in a font: https://learn.microsoft.com/typography/opentype/spec/sbix and /svg.
import zlib from 'node:zlib';
import type { GlyphImage } from '../../core/font/font';
import { tagAt, viewOf } from '../../core/formats/truetype/read/container';
import { type Face, tableBytes } from '../../core/formats/truetype/read/face';
import { type PlacedPng, strikePng } from './strikes';

const MAX_SVG_BYTES = 32 * 1024 * 1024;

/** Of several sizes, a glyph's largest picture. Damage makes the reader throw. */
export function imageReader(face: Face): (glyphId: number) => GlyphImage | undefined {
  const [sbix, svg, cblc, cbdt, eblc, ebdt] = ['sbix', 'SVG ', 'CBLC', 'CBDT', 'EBLC', 'EBDT'].map((tag) => tableBytes(face, tag));
  const readSvg = svg && svgReader(svg);
  return (glyphId) => {
    const colourPng = (sbix && sbixPng(sbix, glyphId)) ?? (cblc && cbdt && strikePng(cblc, cbdt, glyphId));
    const svgImage = colourPng ? undefined : readSvg?.(glyphId);
    if (svgImage) return svgImage;
    const png = colourPng ?? (eblc && ebdt && strikePng(eblc, ebdt, glyphId));
    return png && inFontUnits(png, face.unitsPerEm);
  };
}

function inFontUnits(png: PlacedPng, unitsPerEm: number): GlyphImage {
  const { bytes, pxPerEm, leftPx, bottomPx } = png;
  if (tagAt(bytes, 0) !== '\x89PNG' || pxPerEm === 0) throw new RangeError('It is no PNG.');
  const [widthPx, heightPx] = [viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20)];
  const [xMin, yMin, xMax, yMax] = [leftPx, bottomPx, leftPx + widthPx, bottomPx + heightPx].map(
    (px) => (px * unitsPerEm) / pxPerEm,
  );
  return { format: 'png', bytes, widthPx, heightPx, bounds: { xMin, yMin, xMax, yMax } };
}

function sbixPng(table: Uint8Array, glyphId: number): PlacedPng | undefined {
  const view = viewOf(table);
  const strikes: number[] = [];
  for (let i = 0; i < view.getUint32(4); i++) strikes.push(view.getUint32(8 + 4 * i));
  for (const strike of strikes.sort((a, b) => view.getUint16(b) - view.getUint16(a))) {
    const recordOf = (id: number): Uint8Array => {
      const [start, end] = [id, id + 1].map((each) => strike + view.getUint32(strike + 4 + 4 * each));
      if (end > table.length) throw new RangeError('The picture is cut short.');
      return table.subarray(start, end);
    };
    let record = recordOf(glyphId);
    if (tagAt(record, 4) === 'dupe') record = recordOf(viewOf(record).getUint16(8));
    if (tagAt(record, 4) !== 'png ') continue;
    const [leftPx, bottomPx] = [viewOf(record).getInt16(0), viewOf(record).getInt16(2)];
    return { bytes: record.subarray(8), pxPerEm: view.getUint16(strike), leftPx, bottomPx };
  }
  return undefined;
}

function svgReader(table: Uint8Array): (glyphId: number) => GlyphImage | undefined {
  const view = viewOf(table);
  /** One document may draw thousands of glyphs. */
  const documents = new Map<number, Uint8Array>();
  return (glyphId) => {
    const list = view.getUint32(2);
    for (let i = 0, at = list + 2; i < view.getUint16(list); i++, at += 12) {
      if (glyphId < view.getUint16(at) || glyphId > view.getUint16(at + 2)) continue;
      const start = list + view.getUint32(at + 4);
      const end = start + view.getUint32(at + 8);
      if (end > table.length) throw new RangeError('The picture is cut short.');
      const stored = table.subarray(start, end);
      const isGzip = stored[0] === 0x1f && stored[1] === 0x8b;
      const bytes = documents.get(start) ?? (isGzip ? zlib.gunzipSync(stored, { maxOutputLength: MAX_SVG_BYTES }) : stored);
      documents.set(start, bytes);
      return { format: 'svg', bytes, elementId: `glyph${glyphId}` };
    }
    return undefined;
  };
}

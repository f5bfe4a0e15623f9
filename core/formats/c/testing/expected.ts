// What a header should draw, from the font by core's rasterisers and compositor, in floating point.
import type { Glyph } from '../../../font/font';
import { composite } from '../../../preview/composite';
import type { Quad, Scene, SceneRaster } from '../../../preview/scene';
import { rasterizeCoverage } from '../../../raster/coverage';
import { rasterizeSdf } from '../../../raster/sdf';
import { codePointsOf, penPositions } from '../../../text/pen-positions';
import { thresholdedKeepingStems } from '../../shared/threshold';
import type { WriteJob } from '../../writer';
import { settingsOf } from '../settings';
import { type Drawing, type Request, SCREEN } from './program';

export function expectedDrawing(job: WriteJob, request: Request): Drawing {
  const { font } = job;
  const { kind, sizePx, emTexels, paddingTexels, spreadTexels } = settingsOf(job);
  const { unitsPerEm, ascent, descent, lineGap } = font.metrics;
  const { size = Math.round(sizePx), midValue = 128, smoothing = 16 } = request;
  const isField = kind === 'sdf';
  const pxPerTexel = isField ? size / emTexels : 1;
  const toPx = (units: number) => {
    const texels = (units * emTexels) / unitsPerEm;
    return isField
      ? Math.round(Math.round(texels * 64) * 4 * pxPerTexel) / 256
      : Math.round(texels);
  };
  const has = (code: number) => job.codePoints.includes(code);
  const glyphOf = (code: number) => (has(code) ? font.glyph(code)! : font.missingGlyph);
  const spacing = {
    advance: (code: number) => toPx(glyphOf(code).advance),
    kerning: (a: number, b: number) => (has(a) && has(b) ? toPx(font.kerning(a, b)) : 0),
  };

  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Buffer.from(request.text));
  const lines = text.replaceAll('\r', '').split('\n').map(codePointsOf);
  const pens = lines.map((line) => penPositions(spacing, line));
  const widths = pens.map((positions) => Math.round(positions.at(-1)!));
  const baseline = Math.round(toPx(ascent));
  const lineHeight = baseline + Math.round(toPx(descent + lineGap));
  const height = lines.length * lineHeight;
  const above = { top: 0, middle: height >> 1, baseline, bottom: height }[request.valign ?? 'top'];

  const projection = { pxPerUnit: emTexels / unitsPerEm, originXPx: 0, originYPx: 0 };
  const rasterize = ({ outline }: Glyph) => {
    const options = { bufferPx: paddingTexels, radiusPx: 2 * spreadTexels, cutoff: 0.5 };
    if (isField) return rasterizeSdf(outline, projection, options);
    const raster = rasterizeCoverage(outline, projection);
    if (kind === 'gray') return raster;
    return { ...raster, ...thresholdedKeepingStems(raster, 128) };
  };
  const edge = (midValue - 0.5) / 255;
  const gain = Math.max((2 * spreadTexels * pxPerTexel) / (smoothing / 16), 0.5 / edge);
  const rasters = new Map<number, SceneRaster>();
  const quads = lines.flatMap((line, row) => {
    const before = { left: 0, center: widths[row] >> 1, right: widths[row] };
    return line.map((code, i): Quad => {
      const raster = rasterize(glyphOf(code));
      rasters.set(code, { ...raster, id: code, channels: 1 });
      return {
        shading: isField ? 'field' : 'texels',
        rasterId: code,
        x: request.x - before[request.align ?? 'left'] + pens[row][i] + raster.left * pxPerTexel,
        y: request.y - above + baseline + row * lineHeight + raster.top * pxPerTexel,
        width: raster.width,
        height: raster.height,
        pxPerTexel,
        radians: 0,
        color: 0xffffffff,
        edge,
        gain,
      };
    });
  });
  const layers: Scene['layers'] = [{ blend: 'max', clip: { left: 0, top: 0, ...SCREEN }, quads }];
  const { data } = composite({ scene: { ...SCREEN, layers, background: 0 } as Scene, rasters });
  return {
    box: { width: Math.max(0, ...widths), height, baseline },
    pixels: Uint8Array.from({ length: data.length / 4 }, (_, i) => data[4 * i + 3]),
  };
}

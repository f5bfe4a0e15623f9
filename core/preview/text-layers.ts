// A block of set text as layers: overlays, ink, outline, shadow, and the marks of fallback glyphs.
import type { Point } from '../bitmap';
import type { Font } from '../font/font';
import type { Rectangle, SetGlyph, SetText } from '../text/types';
import { type Rgba, isLight, parseColor } from './color';
import { type Figure, rectangleFigure } from './figure';
import { boxOfQuad, grown, intersection, isEmpty, moved, snapped, turned } from './geometry';
import type { CachedRaster, RasterCache } from './raster-cache';
import type { Blend, Gradient, Layer, LetterBox, Quad } from './scene';
import type { PreviewMode, PreviewSettings } from './settings';
import { type ColoredBox, overlayBoxes, solidQuad } from './solids';
import type { TextBlock } from './stage';
import type { PreviewFonts } from './stage-context';
import { type Grid, type Spread, type Stamp, stampCoverage, stampField } from './stamps';
import { TextFrame } from './text-frame';

/** What the blocks of one picture share. They add to its last three fields. */
export interface Canvas {
  readonly settings: PreviewSettings;
  readonly mode: PreviewMode;
  readonly box: Rectangle;
  readonly scrollTopPx: number;
  readonly background: Rgba;
  readonly fonts: PreviewFonts;
  readonly cache: RasterCache;
  readonly rasters: Map<number, CachedRaster>;
  readonly letters: LetterBox[];
  readonly msdfErrors: Map<number, number>;
}

/** A glyph or a decoration, in the text's space. */
interface Mark {
  readonly figure: Figure;
  readonly origin: Point;
  readonly pxPerUnit: number;
  readonly color: string | undefined;
  readonly line: Rectangle;
  readonly glyph?: SetGlyph;
}

/** On a dark background and on a light one. */
const STAND_IN_COLORS = { fallback: ['#ffc966', '#9a5b00'], missing: ['#ff8f87', '#c4261d'] };
const STAND_IN_WASH_ALPHA = '2e';
const NO_SPREAD: Spread = { growPx: 0, blurPx: 0 };
const NO_OFFSET: Point = { x: 0, y: 0 };

/** An SVG image is not drawn, so a glyph that has nothing else counts as missing. */
export function sourceOf({ glyph, source }: SetGlyph): SetGlyph['source'] {
  return glyph.outline.length === 0 && glyph.image?.format === 'svg' ? 'missing' : source;
}

/** From front to back. */
export function textLayers(block: TextBlock, text: SetText, canvas: Canvas): Layer[] {
  const { settings, mode } = canvas;
  const style = { ...settings, ...block.style };
  const isOneBit = mode === 'pixel' || block.dotPx !== undefined;
  const usesField = !isOneBit && mode !== 'aa';
  const showsField = usesField && settings.showsField;
  const whole = ({ x, y }: Point): Point =>
    isOneBit ? { x: Math.round(x), y: Math.round(y) } : { x, y };
  const anchor = whole({ x: block.anchor.x, y: block.anchor.y - canvas.scrollTopPx });
  const frame = new TextFrame(text, anchor, style.rotationDegrees);
  const blockClip = block.clip && snapped(moved(block.clip, { x: 0, y: -canvas.scrollTopPx }));
  const clip = intersection(canvas.box, blockClip ?? canvas.box);
  const { outline, shadow } = style;
  const growPx = outline?.widthPx ?? 0;
  const shadowReachPx = shadow ? Math.hypot(shadow.offsetXPx, shadow.offsetYPx) + shadow.blurPx : 0;
  const inView = grown(frame.boundsInText(clip), Math.ceil(growPx + shadowReachPx) + 2);

  const cellOf = ({ penXPx, advancePx, lineIndex }: SetGlyph): Rectangle => {
    const { top, height } = text.lines[lineIndex].logicalBox;
    return { left: penXPx, top, width: advancePx, height };
  };
  // Ink may overhang its cell, but not by a whole em.
  const glyphs = text.glyphs.filter((each) => {
    const reach = grown(cellOf(each), each.pxPerUnit * each.font.metrics.unitsPerEm);
    return !isEmpty(intersection(reach, inView));
  });
  const standInColor = (each: SetGlyph): string | undefined => {
    const source = sourceOf(each);
    if (source === 'own' || !settings.marksFallback) return undefined;
    return STAND_IN_COLORS[source][Number(isLight(canvas.background))];
  };

  const marks = glyphs.flatMap((each): Mark[] => {
    const figure = figureOf(each, canvas.fonts);
    if (!figure) return [];
    const color = standInColor(each) ?? block.spans[each.spanIndex]?.color;
    const origin = { x: each.originXPx, y: each.originYPx };
    return [{ figure, origin, pxPerUnit: each.pxPerUnit, color, line: cellOf(each), glyph: each }];
  });
  for (const { box, spanIndex } of text.decorations) {
    const part = intersection(box, inView);
    if (isEmpty(part)) continue;
    const line = text.lines.find(({ logicalBox }) => box.top < logicalBox.top + logicalBox.height);
    marks.push({
      figure: rectangleFigure(part),
      origin: { x: part.left, y: part.top },
      pxPerUnit: 1,
      color: block.spans[spanIndex]?.color,
      line: line?.logicalBox ?? box,
    });
  }

  const gridOf = (font: Font | undefined, pxPerUnit: number, origin: Point): Grid => {
    if (block.dotPx) return { origin: anchor, dotPx: block.dotPx, isOneBit };
    // On the font's own grid, an outline is made of the font's pixels.
    const isOnOwnGrid =
      isOneBit &&
      font?.isPixelFont &&
      settings.pixelStyle === 'square' &&
      frame.radians === 0 &&
      Number.isInteger(pxPerUnit);
    return isOnOwnGrid
      ? { origin: whole(origin), dotPx: pxPerUnit, isOneBit }
      : { origin: NO_OFFSET, dotPx: 1, isOneBit };
  };
  const fieldOptions = { ...settings, isMultiChannel: mode === 'msdf' };
  const stamp = (
    { figure, origin, pxPerUnit, glyph }: Mark,
    spread: Spread,
    offset: Point,
  ): Stamp => {
    const placed = frame.place(origin);
    const [x, y] = [placed.x + offset.x, placed.y + offset.y];
    const pose = { pxPerUnit, originXPx: x, originYPx: y, radians: frame.radians };
    return usesField && glyph
      ? stampField(figure, glyph.font, pose, spread, fieldOptions, canvas.cache)
      : stampCoverage(figure, pose, spread, gridOf(glyph?.font, pxPerUnit, { x, y }), canvas.cache);
  };
  const layerOf = (blend: Blend, spread: Spread, offset: Point, effectColor?: string): Layer => {
    const quads = marks.flatMap((mark): Quad[] => {
      const { raster, quad: placement } = stamp(mark, spread, offset);
      const { id: rasterId, width, height } = raster;
      const ownColor = effectColor ?? mark.color;
      const color = parseColor(ownColor ?? style.color);
      const fade = !ownColor && style.gradientColor;
      const gradient = fade ? { gradient: gradientOver(mark.line, frame, fade) } : undefined;
      // Several times as fast as spreading, and this runs for every glyph of every stroke.
      const quad = Object.assign(placement, { rasterId, width, height, color }, gradient);
      if (isEmpty(boxOfQuad(quad, clip))) return [];
      canvas.rasters.set(rasterId, raster);
      if (mark.glyph && raster.error !== undefined)
        canvas.msdfErrors.set(mark.glyph.codePoint, raster.error);
      return [quad];
    });
    return { blend, clip, quads };
  };
  const solids = (boxes: readonly ColoredBox[]): Layer => ({
    blend: 'behind',
    clip,
    quads: boxes.map(({ box, color }) =>
      solidQuad(frame.place({ x: box.left, y: box.top }), box, frame.radians, parseColor(color)),
    ),
  });

  for (const each of glyphs) {
    const cell = cellOf(each);
    if (isEmpty(intersection(frame.boundsOf(cell), clip))) continue;
    const { x: left, y: top } = frame.place({ x: cell.left, y: cell.top });
    const { width, height } = cell;
    canvas.letters.push({
      left,
      top,
      width,
      height,
      codePoint: each.codePoint,
      radians: frame.radians,
    });
  }

  const layers = [solids(overlayBoxes(text, glyphs, settings.overlays))];
  layers.push(layerOf(showsField ? 'max' : 'add', NO_SPREAD, NO_OFFSET));
  if (outline && growPx > 0 && !showsField)
    layers.push(layerOf('behind', { growPx, blurPx: 0 }, NO_OFFSET, outline.color));
  if (shadow && !showsField) {
    const offset = whole({ x: shadow.offsetXPx, y: shadow.offsetYPx });
    layers.push(layerOf('behind', { growPx, blurPx: shadow.blurPx }, offset, shadow.color));
  }
  // A wash as well as a colour, so that blank stand-ins show, and for those who see no colour.
  const washes = glyphs.flatMap((each) => {
    const color = standInColor(each);
    return color ? [{ box: snapped(cellOf(each)), color: color + STAND_IN_WASH_ALPHA }] : [];
  });
  return [...layers, solids(washes)];
}

function figureOf(set: SetGlyph, fonts: PreviewFonts): Figure | undefined {
  const glyph = sourceOf(set) === set.source ? set.glyph : set.font.missingGlyph;
  const { outline, image } = glyph;
  const figure = { owner: glyph, variant: '', outline };
  if (outline.length > 0) return figure;
  if (image?.format !== 'png') return undefined;
  return { ...figure, image: { alpha: () => fonts.alphaOf(image), bounds: image.bounds } };
}

function gradientOver(line: Rectangle, frame: TextFrame, color: string): Gradient {
  const top = frame.place({ x: 0, y: line.top });
  const { x: perX, y: perY } = turned({ x: 0, y: 1 / (line.height || 1) }, frame.radians);
  return { color: parseColor(color), perX, perY, atOrigin: -(perX * top.x + perY * top.y) };
}

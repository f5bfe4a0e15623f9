import type { Font } from '../font/font';
import { FontReader } from './font-reader';
import { fixedPitch } from './pixel-weights';
import type { Shape } from './shape';
import type { FontStack, FontWeight, Span } from './types';

/** The fonts of one weight at one size. Its measures are the first font's alone. */
export interface Style {
  readonly weight: FontWeight;
  readonly readers: readonly FontReader[];
  readonly sizePx: number;
  readonly ascentPx: number;
  readonly descentPx: number;
  readonly lineGapPx: number;
  /** The size of a pixel font's pixel. */
  readonly gridPx: number | undefined;
  /** The advance of a monospace pixel font. */
  readonly pitchPx: number | undefined;
  /** By grapheme. */
  readonly shapes: Map<string, Shape>;
}

/** One for each span. Spans that differ only in colour or decoration share theirs. */
export function stylesOf(spans: readonly Span[], fonts: FontStack, baseSizePx: number): Style[] {
  const readers = new Map<Font, FontReader>();
  const readerOf = (font: Font): FontReader => {
    const reader = readers.get(font) ?? new FontReader(font);
    readers.set(font, reader);
    return reader;
  };
  const styles = new Map<string, Style>();
  return spans.map(({ weight = 'regular', sizePx = baseSizePx }) => {
    const key = `${weight} ${sizePx}`;
    const style = styles.get(key) ?? createStyle(weight, fonts(weight).map(readerOf), sizePx);
    styles.set(key, style);
    return style;
  });
}

function createStyle(weight: FontWeight, readers: FontReader[], sizePx: number): Style {
  const [own] = readers;
  const { unitsPerEm, ascent, descent, lineGap } = own.metrics;
  const pxPerUnit = sizePx / unitsPerEm;
  const hasGrid = own.font.isPixelFont;
  const pitch = hasGrid ? fixedPitch(own) : undefined;
  return {
    weight,
    readers,
    sizePx,
    ascentPx: ascent * pxPerUnit,
    descentPx: descent * pxPerUnit,
    lineGapPx: lineGap * pxPerUnit,
    gridPx: hasGrid ? pxPerUnit : undefined,
    pitchPx: pitch && pitch * pxPerUnit,
    shapes: new Map(),
  };
}

/** To the nearest multiple of the step, if there is one. Never -0. */
export function snap(valuePx: number, stepPx: number | undefined): number {
  return (stepPx ? Math.round(valuePx / stepPx) * stepPx : valuePx) + 0;
}

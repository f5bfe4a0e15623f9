// The typesetter: spans, to paragraphs of shaped letters, to lines, to positions. It applies pair
// kerning and joins Arabic through the presentation forms. It applies no other OpenType feature:
// no ligatures, mark anchors, Indic reordering or emoji sequences.
import { decorateLine } from './decorations';
import { elideLines } from './elide';
import { inkBoxOf } from './ink-box';
import { paragraphsOf } from './paragraphs';
import { placeLine } from './place-line';
import { type Style, snap, stylesOf } from './style';
import type {
  Decoration,
  FontStack,
  SetGlyph,
  SetLine,
  SetText,
  Span,
  TypesetOptions,
} from './types';
import { type Line, wrapParagraph } from './wrap';

type LineMetrics = Omit<SetLine, 'logicalBox'>;

export function typeset(
  spans: readonly Span[],
  fonts: FontStack,
  options: TypesetOptions,
): SetText {
  return typesetWithStyles(spans, fonts, options).text;
}

/** The styles hold all that was read from the fonts. */
export function typesetWithStyles(
  givenSpans: readonly Span[],
  fonts: FontStack,
  options: TypesetOptions,
): { text: SetText; styles: Style[] } {
  const spans = givenSpans.length > 0 ? givenSpans : [{ text: '' }];
  const { snapPx } = options;
  const styles = stylesOf(spans, fonts, options.sizePx);
  const wrapped = paragraphsOf(spans, styles, options).flatMap((each) =>
    wrapParagraph(each, options),
  );
  const lines = elideLines(wrapped, options);
  const placed = lines.map((line) => placeLine(line, options));
  const boxWidthPx = Number.isFinite(options.maxWidthPx)
    ? (options.maxWidthPx ?? 0)
    : placed.reduce((widest, { widthPx }) => Math.max(widest, widthPx), 0);

  const glyphs: SetGlyph[] = [];
  const decorations: Decoration[] = [];
  const setLines = stackLines(lines, options).map((metrics, lineIndex): SetLine => {
    const { slots, widthPx } = placed[lineIndex];
    const { baselineYPx, ascentPx, descentPx } = metrics;
    const left = snap((boxWidthPx - widthPx) * shareOnLeft(lines[lineIndex], options), snapPx);
    for (const { letter, xPx, widthPx: slotWidthPx } of slots) {
      if (letter.kind === 'tab') continue;
      for (const part of letter.shape.parts) {
        glyphs.push({
          codePoint: part.codePoint,
          font: part.reader.font,
          glyph: part.glyph,
          source: part.source,
          pxPerUnit: part.pxPerUnit,
          originXPx: left + snap(xPx + part.xPx, snapPx),
          originYPx: baselineYPx + snap(part.yPx, snapPx),
          penXPx: left + snap(xPx + part.penXPx, snapPx),
          advancePx: letter.kind === 'space' ? slotWidthPx : part.advancePx,
          spanIndex: letter.spanIndex,
          lineIndex,
          wordIndex: letter.wordIndex,
          letterIndex: letter.letterIndex,
        });
      }
    }
    decorations.push(...decorateLine(slots, spans, left, baselineYPx, snapPx));
    const top = baselineYPx - ascentPx;
    return { ...metrics, logicalBox: { left, top, width: widthPx, height: ascentPx + descentPx } };
  });

  const inkBox = inkBoxOf(glyphs, decorations);
  const logicalBox = boxAround(setLines, boxWidthPx);
  return { text: { glyphs, lines: setLines, decorations, logicalBox, inkBox }, styles };
}

/** How much of a line's spare width lies to its left. */
function shareOnLeft({ paragraph }: Line, { align }: TypesetOptions): number {
  if (align === 'left') return 0;
  if (align === 'center') return 0.5;
  return align === 'right' ? 1 : paragraph.level % 2;
}

/** Leading goes between lines only, so one line's box is the font's ascent and descent exactly. */
function stackLines(lines: readonly Line[], options: TypesetOptions): LineMetrics[] {
  const { lineHeight = 1, verticalAnchor = 'top', snapPx } = options;
  let bottomPx = 0;
  const stacked = lines.map(({ letters, paragraph }, index): LineMetrics => {
    let { ascentPx, descentPx, lineGapPx } = (letters.at(0) ?? paragraph).style;
    for (const { style } of letters) {
      ascentPx = Math.max(ascentPx, style.ascentPx);
      descentPx = Math.max(descentPx, style.descentPx);
      lineGapPx = Math.max(lineGapPx, style.lineGapPx);
    }
    const heightPx = ascentPx + descentPx;
    const leadingPx = index === 0 ? 0 : (heightPx + lineGapPx) * lineHeight - heightPx;
    const baselineYPx = snap(bottomPx + leadingPx + ascentPx, snapPx);
    bottomPx = baselineYPx + descentPx;
    return { baselineYPx, ascentPx, descentPx };
  });
  const anchorYPx = {
    top: 0,
    baseline: stacked[0].baselineYPx,
    middle: bottomPx / 2,
    lastBaseline: stacked[stacked.length - 1].baselineYPx,
    bottom: bottomPx,
  }[verticalAnchor];
  const shiftPx = snap(anchorYPx, snapPx);
  return stacked.map((line) => ({ ...line, baselineYPx: line.baselineYPx - shiftPx }));
}

/** At least the given width; more where a line overflows it. */
function boxAround(lines: readonly SetLine[], widthPx: number): SetText['logicalBox'] {
  let [left, top, right, bottom] = [0, Infinity, widthPx, -Infinity];
  for (const { logicalBox: box } of lines) {
    left = Math.min(left, box.left);
    top = Math.min(top, box.top);
    right = Math.max(right, box.left + box.width);
    bottom = Math.max(bottom, box.top + box.height);
  }
  return { left, top, width: right - left, height: bottom - top };
}

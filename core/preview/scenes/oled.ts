// The common 128x64 module: one bit a dot, its top 16 rows yellow and the rest blue.
import type { Rectangle, Span, TypesetOptions } from '../../text/types';
import type { FilledBox, Stage, StageContext, StageItem, TextBlock } from '../stage';
import { filledBox, filledDisc, plainStyle } from './shapes';

/** In dots, like every length here that does not say otherwise. */
const SCREEN = { width: 128, height: 64 };
const YELLOW_ROWS = 16;
const BOARD_MARGIN = { x: 18, y: 6 };
const OUTLINE_FONT_SIZE = 12;
/** Below this, a gap of one pixel would hide too much of a dot. */
const MIN_GAPPED_DOT_PX = 3;

const COLORS = {
  desk: '#17191d',
  board: '#123f7d',
  metal: '#c8b273',
  glass: '#0a0b0e',
  screen: '#000000',
  yellow: '#ffd83d',
  blue: '#5fd4ff',
};

type Dots = readonly [left: number, top: number, width: number, height: number];

const SIGNAL_BARS = [0, 1, 2, 3].map((i): Dots => [94 + i * 3, 10 - i * 2, 2, 2 + i * 2]);
const BATTERY: readonly Dots[] = [
  [110, 4, 16, 1],
  [110, 11, 16, 1],
  [110, 4, 1, 8],
  [125, 4, 1, 8],
  [126, 6, 2, 4],
  [112, 6, 8, 4],
];

export function oledStage(context: StageContext): Stage {
  const { width, height, settings, metrics, isPixelFont } = context;
  const boardWidth = SCREEN.width + 2 * BOARD_MARGIN.x;
  const boardHeight = SCREEN.height + 2 * BOARD_MARGIN.y;
  const dotPx = Math.max(1, Math.floor(Math.min(width / boardWidth, height / boardHeight)));
  const contentHeightPx = Math.max(height, boardHeight * dotPx);
  const leftPx = Math.max(0, Math.floor((width - SCREEN.width * dotPx) / 2));
  const topPx = Math.floor((contentHeightPx - SCREEN.height * dotPx) / 2);
  const size = isPixelFont ? metrics.unitsPerEm : OUTLINE_FONT_SIZE;

  const fill = (color: string, [left, top, across, down]: Dots): FilledBox =>
    filledBox(color, leftPx + left * dotPx, topPx + top * dotPx, across * dotPx, down * dotPx);
  const disc = (color: string, x: number, y: number, radius: number): FilledBox[] =>
    filledDisc(color, { x: leftPx + x * dotPx, y: topPx + y * dotPx }, radius * dotPx);
  const write = (
    color: string,
    area: Dots,
    spans: Span[],
    layout: Partial<TypesetOptions>,
  ): TextBlock => {
    const clip: Rectangle = fill(color, area).box;
    return {
      kind: 'text',
      spans,
      options: { ...layout, sizePx: size * dotPx, maxWidthPx: clip.width, verticalAnchor: 'top' },
      dotPx,
      anchor: { x: clip.left, y: clip.top },
      clip,
      style: plainStyle(color),
    };
  };

  const items: StageItem[] = [
    fill(COLORS.board, [-BOARD_MARGIN.x, -BOARD_MARGIN.y, boardWidth, boardHeight]),
  ];
  const drill = (x: number, y: number, radius: number): number =>
    items.push(...disc(COLORS.metal, x, y, radius), ...disc(COLORS.desk, x, y, radius * 0.6));
  for (const x of [-11, SCREEN.width + 11]) for (const y of [1, SCREEN.height - 1]) drill(x, y, 4);
  for (const y of [20, 28, 36, 44]) drill(-11, y, 2.5);

  const clockTop = Math.max(0, Math.floor((YELLOW_ROWS - size) / 2));
  // A dot is on or off, and the font has one size.
  const sample = context.spans.map((span) => ({ ...span, color: undefined, sizePx: undefined }));
  const letterSpacing = Math.round((settings.layout.letterSpacingPx ?? 0) / context.pixelRatio);
  items.push(
    fill(COLORS.glass, [-4, -4, SCREEN.width + 8, SCREEN.height + 8]),
    fill(COLORS.screen, [0, 0, SCREEN.width, SCREEN.height]),
    ...[...SIGNAL_BARS, ...BATTERY].map((dots) => fill(COLORS.yellow, dots)),
    write(COLORS.yellow, [0, clockTop, 92, YELLOW_ROWS - clockTop], [{ text: '09:47  21.5°C' }], {
      whiteSpace: 'pre',
    }),
    write(COLORS.blue, [0, YELLOW_ROWS, SCREEN.width, SCREEN.height - YELLOW_ROWS], sample, {
      ...settings.layout,
      letterSpacingPx: letterSpacing * dotPx,
    }),
  );

  if (dotPx >= MIN_GAPPED_DOT_PX) {
    const gap = `${COLORS.screen}80`;
    for (let x = 1; x <= SCREEN.width; x++)
      items.push(filledBox(gap, leftPx + x * dotPx - 1, topPx, 1, SCREEN.height * dotPx));
    for (let y = 1; y <= SCREEN.height; y++)
      items.push(filledBox(gap, leftPx, topPx + y * dotPx - 1, SCREEN.width * dotPx, 1));
  }
  return { items, contentHeightPx, background: COLORS.desk };
}

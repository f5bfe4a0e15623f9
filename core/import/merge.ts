// Brings one font's glyphs into another, with their origins and baselines aligned.
import { type Bitmap, hasInk } from '../bitmap';
import type { Change } from '../document/change';
import { ensureCells } from '../document/cover';
import { FontDocument } from '../document/document';
import { reframe } from '../document/reframe';
import { resizeChanges } from '../document/resize';
import { advanceChange, kerningPairs } from '../document/spacing';
import { MAX_CELL_SIDE_PX } from '../limits';
import { writeCell } from '../sheets/sheet';
import { countOf } from '../words';
import { type Frame, type InkBox, frameHolds, inkBoxOf } from './frame';
import { listAll } from './list-all';

export interface MergeChoices {
  readonly replacesGlyphs: boolean;
  readonly growsCell: boolean;
}

export interface MergePlan {
  /** The glyphs to bring in. */
  readonly glyphs: ReadonlyMap<number, Bitmap>;
  /** How many of the incoming characters the font has drawn already, drafts included. */
  readonly clashCount: number;
  readonly replacedCount: number;
  /** Absent unless a larger cell would hold more of the glyphs. */
  readonly grownFrame?: Frame;
  readonly frame: Frame;
  readonly warnings: readonly string[];
}

function isDrawn(font: FontDocument, codePoint: number): boolean {
  const address = font.addressOf(codePoint);
  const cell = address && font.cell(address);
  return !!cell && (cell.marker === 'none' || hasInk(cell.bitmap));
}

/** The same frame if it holds the box already, or could not within the limit. */
function grownToHold(frame: Frame, box: InkBox): Frame {
  if (frameHolds(frame, box)) return frame;
  const origin = Math.max(frame.origin, -box.across.start);
  const baseline = Math.max(frame.baseline, -box.down.start);
  const width = origin + Math.max(frame.cellSize.width - frame.origin, box.across.end);
  const height = baseline + Math.max(frame.cellSize.height - frame.baseline, box.down.end);
  return Math.max(width, height) > MAX_CELL_SIDE_PX
    ? frame
    : { cellSize: { width, height }, origin, baseline };
}

export function planMerge(
  font: FontDocument,
  incoming: FontDocument,
  choices: MergeChoices,
): MergePlan {
  const glyphs = new Map<number, Bitmap>();
  const boxes = new Map<number, InkBox>();
  let clashCount = 0;
  for (const codePoint of incoming.cellCodePoints()) {
    const bitmap = incoming.glyphBitmap(codePoint);
    if (!bitmap) continue;
    if (isDrawn(font, codePoint)) {
      clashCount++;
      if (!choices.replacesGlyphs) continue;
    }
    glyphs.set(codePoint, bitmap);
    const box = inkBoxOf({
      bitmap,
      left: -incoming.info.origin,
      top: incoming.info.baseline,
      advance: 0,
    });
    if (box) boxes.set(codePoint, box);
  }
  const grown = [...boxes.values()].reduce<Frame>(grownToHold, font.info);
  const frame = choices.growsCell ? grown : font.info;
  const misfits = [...boxes]
    .filter(([, box]) => !frameHolds(frame, box))
    .map(([codePoint]) => codePoint);
  for (const codePoint of misfits) glyphs.delete(codePoint);
  const splitPairCount = kerningPairs(incoming.spacing).filter(
    ({ left, right }) => glyphs.has(left) !== glyphs.has(right),
  ).length;
  const { width, height } = frame.cellSize;
  const warnings = [
    misfits.length > 0 &&
      `Left out, too large for the ${width}x${height} cell: ${countOf(misfits.length, 'glyph')} (${listAll(misfits)}).`,
    splitPairCount > 0 &&
      `Left out, with only one of their glyphs imported: ${countOf(splitPairCount, 'kerning pair')}.`,
  ].filter((warning) => warning !== false);
  const replacedCount = [...glyphs.keys()].filter((codePoint) => isDrawn(font, codePoint)).length;
  return {
    glyphs,
    clashCount,
    replacedCount,
    grownFrame: grown === font.info ? undefined : grown,
    frame,
    warnings,
  };
}

function growthChanges(font: FontDocument, { cellSize, origin, baseline }: Frame): Change[] {
  const { info } = font;
  // An anchor is a share of the growth, and the offset that it gives is rounded down.
  const share = (offset: number, growth: number): number => growth && (offset + 0.5) / growth;
  const anchor = {
    x: share(origin - info.origin, cellSize.width - info.cellSize.width),
    y: share(baseline - info.baseline, cellSize.height - info.cellSize.height),
  };
  return resizeChanges(font, { cellSize, anchor, keepsSpacing: true });
}

export function mergeChanges(
  font: FontDocument,
  incoming: FontDocument,
  { glyphs, frame }: MergePlan,
  reservedFileNames: readonly string[] = [],
): Change[] {
  const growth = frame === font.info ? [] : growthChanges(font, frame);
  // Resizing replaces whole sheets, so it leaves the arrays shared with the font alone.
  const target = new FontDocument(font.toData());
  target.apply(growth);
  const { changes, addresses } = ensureCells(target, glyphs.keys(), reservedFileNames);
  // Drawn straight into new sheets, so that a large font is not a change for each glyph.
  const newSheets = new Map(
    changes.flatMap((change) => (change.kind === 'sheet' ? [[change.fileName, change.sheet]] : [])),
  );
  const offset = {
    x: frame.origin - incoming.info.origin,
    y: frame.baseline - incoming.info.baseline,
  };
  for (const [codePoint, address] of addresses) {
    const bitmap = glyphs.get(codePoint);
    if (!bitmap) continue;
    const cell = { bitmap: reframe(bitmap, frame.cellSize, offset), marker: 'none' } as const;
    const sheet = newSheets.get(address.fileName);
    if (sheet) writeCell(sheet, codePoint, cell);
    else changes.push({ kind: 'cell', address, cell });
    const advance = incoming.advance(codePoint);
    if (advance !== target.advance(codePoint))
      changes.push(advanceChange(target.info, codePoint, advance));
  }
  for (const { left, right } of [
    ...kerningPairs(font.spacing),
    ...kerningPairs(incoming.spacing),
  ]) {
    if (glyphs.has(left) && glyphs.has(right))
      changes.push({ kind: 'kerning', left, right, amount: incoming.kerning(left, right) });
  }
  const { credits } = incoming.info;
  if (!target.info.credits.includes(credits)) {
    const joined = [target.info.credits, credits].filter(Boolean).join('\n\n');
    changes.push({ kind: 'info', info: { ...target.info, credits: joined } });
  }
  return [...growth, ...changes];
}

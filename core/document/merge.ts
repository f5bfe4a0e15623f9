// The three-way merge of the files as last read, the font in the window, and the files now.
import { hasInk, sameSize } from '../bitmap';
import { type Sheet, cellAt, endCodePoint, sameCell, sheetHolds } from '../sheets/sheet';
import type { CellAddress, Change } from './change';
import type { FontData, FontDocument } from './document';
import type { FontInfo } from './info';
import {
  type Conflict,
  type Decide,
  type Side,
  type Three,
  type Version,
  mapThree,
  winner,
} from './merge-conflict';
import { MAX_SHOWN_CELLS, characterLabel, mergeSheet, sameSheet } from './merge-sheet';
import type { Spacing } from './spacing';

/**
 * The files before and after another program changed them. Both hold only the sheets that it
 * changed, unless the cell size differs between them or from the window's: then they hold all.
 */
export interface OutsideChange {
  readonly base: Required<FontData>;
  readonly theirs: Required<FontData>;
}

export interface Merge {
  /** To apply to the font in the window. */
  readonly changes: readonly Change[];
  readonly conflicts: readonly Conflict[];
}

const INFO_SUBJECTS: Record<Exclude<keyof FontInfo, 'cellSize' | 'dismissed'>, string> = {
  name: 'Name',
  credits: 'Credits',
  baseline: 'Baseline',
  origin: 'Origin',
  xHeight: 'x-height',
  capHeight: 'Cap height',
};
const INFO_KEYS = Object.keys(INFO_SUBJECTS) as (keyof typeof INFO_SUBJECTS)[];
const FIRST_LETTER = 0x41;

function mergeValue<Value extends string | number | null>(
  subject: string,
  values: Three<Value>,
  decide: Decide,
): Value {
  const { ours, theirs } = mapThree(values, (value) => ({
    cells: [],
    text: typeof value === 'number' ? `${value} px` : String(value ?? 'Default') || 'None',
  }));
  return values[
    winner(values) ?? decide({ id: subject, subject, fileName: 'font.json', ours, theirs })
  ];
}

function sameInfo(a: FontInfo, b: FontInfo): boolean {
  return (
    INFO_KEYS.every((key) => a[key] === b[key]) &&
    sameSize(a.cellSize, b.cellSize) &&
    a.dismissed.toSorted().join('\n') === b.dismissed.toSorted().join('\n')
  );
}

function mergeInfo(infos: Three<FontInfo>, decide: Decide): Change[] {
  const dismissed = [...new Set([...infos.theirs.dismissed, ...infos.ours.dismissed])].filter(
    (id) => {
      const has = mapThree(infos, (info) => info.dismissed.includes(id));
      return has.ours === has.base ? has.theirs : has.ours;
    },
  );
  const info = { ...infos.ours, dismissed };
  for (const key of INFO_KEYS) {
    const values = mapThree(infos, (each) => each[key]);
    Object.assign(info, { [key]: mergeValue(INFO_SUBJECTS[key], values, decide) });
  }
  return sameInfo(info, infos.ours) ? [] : [{ kind: 'info', info }];
}

function mergeSpacing(spacings: Three<Spacing>, decide: Decide): Change[] {
  const { ours, theirs } = spacings;
  const changes: Change[] = [];
  for (const codePoint of Object.keys({ ...ours.advances, ...theirs.advances }).map(Number)) {
    const values = mapThree<Spacing, number | null>(
      spacings,
      ({ advances }) => advances[codePoint] ?? null,
    );
    if (values.ours === values.theirs) continue;
    const advance = mergeValue(`Advance of ${characterLabel(codePoint)}`, values, decide);
    if (advance !== values.ours) changes.push({ kind: 'advance', codePoint, advance });
  }
  for (const key of Object.keys({ ...ours.kerning, ...theirs.kerning })) {
    const values = mapThree(spacings, ({ kerning }) => kerning[key] ?? 0);
    if (values.ours === values.theirs) continue;
    const [left, right] = key.split(' ').map(Number);
    const subject = `Kerning of ${characterLabel(left)} and ${characterLabel(right)}`;
    const amount = mergeValue(subject, values, decide);
    if (amount !== values.ours) changes.push({ kind: 'kerning', left, right, amount });
  }
  return changes;
}

function spacingChanges(from: Spacing, to: Spacing): Change[] {
  return mergeSpacing({ base: from, ours: from, theirs: to }, () => 'theirs');
}

function byName(sheets: readonly Sheet[]): Map<string, Sheet> {
  return new Map(sheets.map((sheet) => [sheet.fileName, sheet]));
}

export function sameFont(a: Required<FontData>, b: Required<FontData>): boolean {
  const sheets = byName(b.sheets);
  return (
    sameInfo(a.info, b.info) &&
    a.sheets.length === sheets.size &&
    a.sheets.every((sheet) => sameSheet(sheet, sheets.get(sheet.fileName))) &&
    spacingChanges(a.spacing, b.spacing).length === 0
  );
}

/** Glyphs that were edited since `base`, as those are what would be lost; or else any letters. */
function cellsAtStake(ours: FontData, base: FontData): CellAddress[] {
  const baseSheets = byName(sameSize(base.info.cellSize, ours.info.cellSize) ? base.sheets : []);
  const edited: CellAddress[] = [];
  const letters: CellAddress[] = [];
  for (const sheet of ours.sheets) {
    const { fileName } = sheet;
    const old = baseSheets.get(fileName);
    for (let codePoint = sheet.firstCodePoint; codePoint < endCodePoint(sheet); codePoint++) {
      const cell = cellAt(sheet, codePoint);
      if (old && sheetHolds(old, codePoint) && !sameCell(cell, cellAt(old, codePoint)))
        edited.push({ fileName, codePoint });
      else if (codePoint >= FIRST_LETTER && letters.length < MAX_SHOWN_CELLS && hasInk(cell.bitmap))
        letters.push({ fileName, codePoint });
    }
  }
  return (edited.length > 0 ? edited : letters).slice(0, MAX_SHOWN_CELLS);
}

function sampleOf(
  { info: { cellSize }, sheets }: FontData,
  shown: readonly CellAddress[],
): Version {
  const cells = shown.flatMap(({ fileName, codePoint }) => {
    const sheet = sheets.find((each) => each.fileName === fileName);
    return sheet && sheetHolds(sheet, codePoint) ? cellAt(sheet, codePoint) : [];
  });
  return { cells, text: `${cellSize.width}x${cellSize.height} cells` };
}

/** Turns one font into another, whole sheets at a time. */
export function replacingChanges(from: Required<FontData>, to: Required<FontData>): Change[] {
  return [
    ...from.sheets.map(({ fileName }): Change => ({ kind: 'sheet', fileName, sheet: null })),
    { kind: 'info', info: to.info },
    ...to.sheets.map((sheet): Change => ({ kind: 'sheet', fileName: sheet.fileName, sheet })),
    ...spacingChanges(from.spacing, to.spacing),
  ];
}

/** Cells of different sizes do not mix, so one side's font stands whole. */
function mergeResized(fonts: Three<Required<FontData>>, decide: Decide): Change[] {
  const { base, ours, theirs } = fonts;
  const ask = (shown: readonly CellAddress[]): Side =>
    decide({
      id: 'font',
      subject: 'The whole font, as cells of two sizes cannot merge',
      ours: sampleOf(ours, shown),
      theirs: sampleOf(theirs, shown),
    });
  const side = winner(fonts, sameFont) ?? ask(cellsAtStake(ours, base));
  return side === 'ours' ? [] : replacingChanges(ours, theirs);
}

/** `picks` settles conflicts by their ids. Without a pick, the window's version stays. */
export function mergeOutsideChange(
  font: FontDocument,
  { base, theirs }: OutsideChange,
  picks: ReadonlyMap<string, Side> = new Map(),
): Merge {
  const conflicts: Conflict[] = [];
  const decide: Decide = (conflict) => {
    conflicts.push(conflict);
    return picks.get(conflict.id) ?? 'ours';
  };
  const fonts: Three<Required<FontData>> = { base, ours: font, theirs };
  if (![base, theirs].every(({ info }) => sameSize(info.cellSize, font.info.cellSize)))
    return { changes: mergeResized(fonts, decide), conflicts };

  const sheets = mapThree(fonts, (each) => byName(each.sheets));
  const infos = mapThree(fonts, (each) => each.info);
  const spacings = mapThree(fonts, (each) => each.spacing);
  const fileNames = [...new Set([...sheets.base.keys(), ...sheets.theirs.keys()])].sort();
  const changes = [
    ...fileNames.flatMap((fileName) => {
      const versions = mapThree(sheets, (each) => each.get(fileName));
      return mergeSheet(fileName, versions, decide);
    }),
    ...mergeInfo(infos, decide),
    ...mergeSpacing(spacings, decide),
  ];
  return { changes, conflicts };
}

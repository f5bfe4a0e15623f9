import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FontDocument } from '../document/document';
import { defaultInfo } from '../document/info';
import { copySheet, createSheet } from '../sheets/sheet';
import { cellChange, cellOf } from '../testing/fonts';
import { PageSurvey, eachCodePoint } from './page-survey';
import { runCheck } from './problem';
import { proofread } from './proofread';
import { findSheetProblems } from './sheet-problems';

const info = defaultInfo('Test');
/** The first two overlap, and the last runs into the surrogates. None starts on a page. */
const FIRSTS = [0x30, 0x50, 0xd7f0];
const sheetAt = (first) => createSheet(first, 3, info.cellSize, 'blue');

it('looks again only at the page that an edit touched', () => {
  const font = new FontDocument({ info, sheets: [createSheet(0, 64, info.cellSize, 'none')] });
  const inspected = [];
  const survey = new PageSurvey(eachCodePoint((_, codePoint) => void inspected.push(codePoint)));
  const run = () => {
    Array.from(survey.visit(font, () => {}));
    return inspected.splice(0);
  };
  expect(run()).toHaveLength(1024);
  font.apply([cellChange(0, 0x141, cellOf(['#']))]);
  expect(run()).toEqual(Array.from({ length: 64 }, (_, i) => 0x140 + i));
});

it('finds after any edits what it finds in a font just opened', () => {
  const first = fc.constantFrom(...FIRSTS);
  const art = fc.constantFrom([], ['#'], ['##'], ['#?']);
  const cellEdit = fc
    .tuple(first, fc.nat(47), art, fc.constantFrom('none', 'none', 'red'))
    .map(([at, offset, rows, marker]) => cellChange(at, at + offset, cellOf(rows, marker)));
  const sheetEdit = first
    .map(sheetAt)
    .map((sheet) => ({ kind: 'sheet', fileName: sheet.fileName, sheet }));
  const edit = fc.oneof({ arbitrary: cellEdit, weight: 9 }, sheetEdit);
  const problems = (font) => [findSheetProblems, proofread].map((check) => runCheck(check, font));
  const agrees = fc.property(fc.array(edit, { minLength: 10, maxLength: 20 }), (changes) => {
    const font = new FontDocument({ info, sheets: FIRSTS.map(sheetAt) });
    for (const change of changes) {
      font.apply([change]);
      const reopened = new FontDocument({ info, sheets: font.sheets.map(copySheet) });
      expect(problems(font)).toEqual(problems(reopened));
    }
  });
  fc.assert(agrees, { seed: 3, numRuns: 10 });
});

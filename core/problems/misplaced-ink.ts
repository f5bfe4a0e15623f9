import { hasInk } from '../bitmap';
import type { FontDocument } from '../document/document';
import { isAssigned } from '../unicode/blocks';
import { type Findings, addToGroup, finding, glyphToJudge, inBatches } from './finding';
import { PageSurvey, eachCodePoint } from './page-survey';

/** The last three: the empty Braille pattern, the object replacement and the null notehead. */
const MAY_BE_BLANK = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufffc\u{1d159}]/u;

const MISPLACED = new PageSurvey(
  eachCodePoint((font, codePoint) => {
    const bitmap = glyphToJudge(font, codePoint);
    if (!bitmap) return undefined;
    const isBlank = !hasInk(bitmap);
    const isRight = isBlank
      ? MAY_BE_BLANK.test(String.fromCodePoint(codePoint))
      : isAssigned(codePoint);
    return isRight ? undefined : { codePoint, isBlank };
  }),
);

/** Blank visible characters, in one finding a sheet, and ink where there is no character. */
export function* findMisplacedInk(font: FontDocument): Findings {
  const blankBySheet = new Map<string | undefined, number[]>();
  const unassigned: number[] = [];
  yield* MISPLACED.visit(font, ({ codePoint, isBlank }) => {
    if (isBlank) addToGroup(blankBySheet, font.addressOf(codePoint)?.fileName, codePoint);
    else unassigned.push(codePoint);
  });
  for (const codePoints of blankBySheet.values())
    for (const batch of inBatches(codePoints))
      yield finding(font, 'blank', 'Visible, but left blank', batch);
  for (const batch of inBatches(unassigned))
    yield finding(font, 'unassigned', 'Ink where Unicode has no character', batch);
}

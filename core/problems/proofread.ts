import type { FontDocument } from '../document/document';
import { findLettersOffBaseline } from './baseline';
import { findBrokenBoxJoins } from './box-joins';
import { type Finding, type Findings, finding } from './finding';
import { Dismissals } from './finding-id';
import { findIdenticalGlyphs } from './identical';
import { findMisplacedInk } from './misplaced-ink';

const CHECKS = [findMisplacedInk, findLettersOffBaseline, findBrokenBoxJoins, findIdenticalGlyphs];

function withoutDismissed(
  font: FontDocument,
  found: Finding,
  dismissals: Dismissals,
): Finding | null {
  const { kind, id, summary, codePoints } = found;
  // Here the fault lies in the company that a character keeps, so a newcomer revives the group.
  if (kind === 'identical') return dismissals.hasGroup(id) ? null : found;
  const isKept = (index: number): boolean => !dismissals.hasCharacter(kind, codePoints[index]);
  const kept = codePoints.filter((_, index) => isKept(index));
  if (kept.length === codePoints.length) return found;
  if (kept.length === 0) return null;
  const pixels = found.pixels?.filter((_, index) => isKept(index));
  return { ...finding(font, kind, summary, kept), pixel: pixels?.[0], pixels };
}

/** What is probably drawn wrong, less what the designer has dismissed. None of it stops an export. */
export function* proofread(font: FontDocument): Findings {
  const dismissals = new Dismissals();
  for (const id of font.info.dismissed) {
    dismissals.add(id);
    yield null;
  }
  for (const check of CHECKS) {
    for (const found of check(font)) yield found && withoutDismissed(font, found, dismissals);
  }
}

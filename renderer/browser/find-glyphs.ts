import { parseQuery } from '../../core/unicode/query';
import { call } from '../api';
import { currentFont } from '../state/project';

export interface FoundGlyph {
  readonly codePoint: number;
  readonly name: string;
}

const MAX_RESULTS = 40;

/** Has the backend index the names while the designer is still typing. */
export async function prepareSearch(): Promise<void> {
  await call('searchNames', { query: '' });
}

/** Best first. Among names that match equally well, those in the font lead. */
export async function findGlyphs(typed: string): Promise<FoundGlyph[]> {
  const { literal, name, fallback } = parseQuery(typed);
  const matches = name === undefined ? [] : await call('searchNames', { query: name });
  const font = currentFont();
  const named = matches
    .map(({ codePoint, looseness }) => ({
      codePoint,
      rank: looseness * 2 + Number(font.sheetsAt(codePoint).length === 0),
    }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_RESULTS)
    .map(({ codePoint }) => codePoint);
  const codePoints = [...new Set([...literal, ...named, ...fallback])];
  const names = await call('characterNames', { codePoints });
  return codePoints.map((codePoint, index) => ({ codePoint, name: names[index] }));
}

// Which characters a reader must be able to tell apart. It builds on Unicode's confusables data
// (https://www.unicode.org/reports/tr39/), which was made for the opposite purpose and so also
// lumps together the very characters that a font must keep apart: I, l, 1 and |, or O and 0.
import confusables from 'unhomoglyph/data.json';
import type { Size } from '../bitmap';

export interface Look {
  /** The same for characters that may share a drawing. */
  readonly skeleton: string;
  /** Tells apart what the skeleton lumps together. Undefined may pass for any of them. */
  readonly identity: string | undefined;
  /** Characters of one family stand side by side in text. */
  readonly family: string;
  /** Met in ordinary European text, beside any other such character. */
  readonly isEveryday: boolean;
}

const PROTOTYPES: Partial<Record<string, string>> = confusables;

/** Shapes that a small cell cannot tell apart, beyond Unicode's list. Each takes its first's look. */
const ALIKE = [
  '-\u00ad‐‑‒–—―−⎯─ーｰ',
  '|│⎪⎮⏐',
  "'´΄ˊʹ",
  '"˝ʺ″',
  '¦╎',
  '°˚∘',
  '■▪◼◾',
  '□▫◻◽',
  'CϹ',
  'cϲ',
  'QԚ',
  'Wꟽ',
  'ţƫț',
  'ŋη',
];
/** Eighths of a cell, and four dashes with their gaps, need this many pixels. */
const EIGHT_STEPS_PX = 8;
const ALIKE_WHEN_NARROW = ['█▉▊▋▌▍▎▏', '╌┄┈', '╍┅┉'];
const ALIKE_WHEN_LOW = ['█▇▆▅▄▃▂▁', '¦┆┊', '╏┇┋'];

/** Everyday letters that Unicode lumps with a digit, and the letter that each really is. */
const IDENTITIES: Partial<Record<string, string>> = {
  Ι: 'I',
  І: 'I',
  Ο: 'O',
  О: 'O',
  З: 'З',
  б: 'б',
};

const SCRIPTS = ['Latin', 'Greek', 'Cyrillic', 'Han', 'Hangul', 'Arabic', 'Hebrew'].map(
  (name) => [name, new RegExp(`\\p{Script=${name}}`, 'u')] as const,
);
/** Ornaments carry no meaning to confuse, and a radical is drawn as the ideograph that it names. */
const LONERS = /[\u2719-\u274b\u2794-\u27be\p{Radical}]/u;
const EVERYDAY = /[!-~¡-ſΆ-ώЀ-џҐґ‘-„†-•…€←-↓]/u;

function toPrototypes(text: string): string {
  return Array.from(text, (each) => PROTOTYPES[each] ?? each).join('');
}

function familyOf(character: string, codePoint: number): string {
  if (LONERS.test(character)) return character;
  // Most other scripts, and each kind of symbol, keep to 128 code points.
  return SCRIPTS.find(([, script]) => script.test(character))?.[0] ?? `page ${codePoint >> 7}`;
}

/** How each character looks in a cell of this size. */
export function looksIn({ width, height }: Size): (codePoint: number) => Look {
  const sets = [
    ...ALIKE,
    ...(width < EIGHT_STEPS_PX ? ALIKE_WHEN_NARROW : []),
    ...(height < EIGHT_STEPS_PX ? ALIKE_WHEN_LOW : []),
  ];
  const standIns = new Map(
    sets.flatMap(([first, ...others]) => others.map((other) => [other, first] as const)),
  );
  const standIn = (text: string): string =>
    Array.from(text, (each) => standIns.get(each) ?? each).join('');
  return (codePoint) => {
    const character = String.fromCodePoint(codePoint);
    const plain = standIn(character.normalize('NFC')).normalize('NFKD');
    const [base] = plain;
    return {
      skeleton: toPrototypes(standIn(plain)).normalize('NFKD'),
      identity: IDENTITIES[base] ?? (/[!-~]/.test(base) ? base : undefined),
      family: familyOf(character, codePoint),
      isEveryday: EVERYDAY.test(character),
    };
  };
}

/** Whether it is a fault to draw the two alike. */
export function mustDiffer(a: Look, b: Look): boolean {
  if (a.family !== b.family && !(a.isEveryday && b.isEveryday)) return false;
  if (a.skeleton !== b.skeleton) return true;
  return a.identity !== undefined && b.identity !== undefined && a.identity !== b.identity;
}

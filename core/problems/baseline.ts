import { INK } from '../bitmap';
import type { FontDocument } from '../document/document';
import { countOf } from '../words';
import { type Findings, type Spot, addToGroup, finding, findingAt, glyphToJudge } from './finding';

/** Letters that stand on the baseline in every upright style. */
const STANDING =
  'ABCDEFGHIKLMNOPRSTUVWXYZabcdehiklmnorstuvwxz01268ÆÐÞæðıĐđĦħĸŁłŒœŦŧ' +
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαδεθικλνοπστυω' +
  'ЄЅІЉЊЋАБВГЕЖЗИКЛМНОПРСТУФХЧШЪЫЬЭЮЯабвгежзиклмнопстхчшъыьэюяєѕіљњћҐґ';
/** These may reach below it, but never end above it. */
const HANGING = 'JQfgjpqyßØøþβγζημξρςφχψДЦЩЈЏдруфцщјџ';
/** These hang together, in old-style figures, or not at all. */
const OLD_STYLE_DIGITS = '34579';
/** Where the letters above and their accented forms lie. */
const RANGES = [
  [0x30, 0x24f],
  [0x386, 0x4ff],
  [0x1e00, 0x1fff],
];
const ONLY_MARKS_ABOVE = /^.[\u0300-\u0314\u031b\u0342]*$/u;
/** Fewer letters than this are no evidence that the baseline itself is set wrong. */
const MIN_LETTERS_TO_OUTVOTE = 10;

interface Letter extends Spot {
  readonly base: string;
  readonly mayHang: boolean;
}

/** Each letter with its lowest pixel. */
function* measureLetters(font: FontDocument): Generator<null, Letter[]> {
  const letters: Letter[] = [];
  for (const [first, last] of RANGES) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      if (codePoint % 16 === 0) yield null;
      const bitmap = glyphToJudge(font, codePoint);
      const index = bitmap?.data.lastIndexOf(INK) ?? -1;
      if (!bitmap || index < 0) continue;
      const parts = String.fromCodePoint(codePoint).normalize('NFD');
      const [base] = parts;
      const mayHang = HANGING.includes(base) || !ONLY_MARKS_ABOVE.test(parts);
      const pixel = { x: index % bitmap.width, y: Math.floor(index / bitmap.width) };
      if ([STANDING, HANGING, OLD_STYLE_DIGITS].some((list) => list.includes(base)))
        letters.push({ codePoint, pixel, base, mayHang });
    }
  }
  return letters;
}

/** The letters on the row where most of them stand, if that is a clear majority. */
function majorityOf(letters: readonly Letter[]): Letter[] | undefined {
  const standing = letters.filter((letter) => !letter.mayHang);
  const byRow = new Map<number, Letter[]>();
  for (const letter of standing) addToGroup(byRow, letter.pixel.y, letter);
  return [...byRow.values()].find(
    ({ length }) => length >= MIN_LETTERS_TO_OUTVOTE && length > standing.length / 2,
  );
}

/** One finding for each distance from the baseline. */
export function* findLettersOffBaseline(font: FontDocument): Findings {
  const letters = yield* measureLetters(font);
  const majority = majorityOf(letters);
  const baseline = majority ? majority[0].pixel.y + 1 : font.info.baseline;
  if (majority && baseline !== font.info.baseline) {
    const summary = `The font's baseline is ${font.info.baseline}, but most letters stand on ${baseline}, such as`;
    const example = majority.find(({ base }) => base === 'H') ?? majority[0];
    yield finding(font, 'baselineSetting', summary, [example.codePoint]);
  }

  const dropOf = ({ pixel }: Letter): number => pixel.y + 1 - baseline;
  const hangingDigits = letters.filter(
    (letter) => OLD_STYLE_DIGITS.includes(letter.base) && dropOf(letter) > 0,
  );
  const isOldStyle = hangingDigits.length > OLD_STYLE_DIGITS.length / 2;
  const byDrop = new Map<number, Letter[]>();
  for (const letter of letters) {
    const drop = dropOf(letter);
    const mayHang = letter.mayHang || (isOldStyle && hangingDigits.includes(letter));
    if (drop < 0 || (drop > 0 && !mayHang)) addToGroup(byDrop, drop, letter);
  }
  for (const [drop, group] of byDrop) {
    const summary = `${drop < 0 ? 'Above' : 'Below'} the baseline by ${countOf(Math.abs(drop), 'pixel')}`;
    yield findingAt(font, 'offBaseline', summary, group);
  }
}

import { MAX_SAMPLE_LENGTH } from '../../core/preview/limits';
import { type Sheet, cellAt, endCodePoint, isSkipped } from '../../core/sheets/sheet';
import { MAX_CODE_POINT, displayCharacter } from '../../core/unicode/code-point';

export interface Sample {
  readonly name: string;
  readonly text: string;
  /** It is written in the span markup. */
  readonly isMarkup?: boolean;
}

const sample = (name: string, ...lines: string[]): Sample => ({ name, text: lines.join('\n') });

// The pangrams are traditional.
export const PANGRAMS: readonly Sample[] = [
  sample(
    'English',
    'The quick brown fox jumps over the lazy dog.',
    'SPHINX OF BLACK QUARTZ, JUDGE MY VOW!',
    '0123456789 (@#&?)',
  ),
  sample(
    'Western European',
    'Zwölf Boxkämpfer jagen Viktor quer über den großen Sylter Deich.',
    'Voix ambiguë d’un cœur qui, au zéphyr, préfère les jattes de kiwis.',
    'El pingüino Wenceslao hizo kilómetros bajo exhaustiva lluvia y frío, añoraba a su querido cachorro.',
  ),
  sample(
    'Central European',
    'Příliš žluťoučký kůň úpěl ďábelské ódy.',
    'Pchnąć w tę łódź jeża lub ośm skrzyń fig.',
    'Árvíztűrő tükörfúrógép.',
  ),
  sample('Greek', 'Ξεσκεπάζω την ψυχοφθόρα βδελυγμία.', 'ΞΕΣΚΕΠΑΖΩ ΤΗΝ ΨΥΧΟΦΘΟΡΑ ΒΔΕΛΥΓΜΙΑ.'),
  sample(
    'Cyrillic',
    'Съешь же ещё этих мягких французских булок, да выпей чаю.',
    'В ЧАЩАХ ЮГА ЖИЛ БЫ ЦИТРУС? ДА, НО ФАЛЬШИВЫЙ ЭКЗЕМПЛЯР!',
  ),
  sample('Hebrew', 'דג סקרן שט בים מאוכזב ולפתע מצא חברה.'),
  sample(
    'Japanese Kana',
    'いろはにほへと ちりぬるを わかよたれそ つねならむ',
    'ウヰノオクヤマ ケフコエテ アサキユメミシ ヱヒモセス',
  ),
];

export const DEFAULT_SAMPLE = PANGRAMS[0].text;

export const PROOFS: readonly Sample[] = [
  sample(
    'Code',
    'int ink(u8 *row) {',
    '\tint n = 0; // 0x1F',
    '\tfor (; *row; ++row)',
    '\t\tn += T[*row & ~1];',
    '\treturn n >= 8 ? -1 : n;',
    '}',
  ),
  sample(
    'Box Drawing',
    '┌──┬──┐ ╔══╦══╗',
    '│░░│▒▒│ ║▓▓║██║',
    '├──┼──┤ ╠══╬══╣',
    '│▀▄│▌▐│ ║←↑║→↓║',
    '└──┴──┘ ╚══╩══╝',
  ),
  sample('Look-alikes', 'Il1|! O0oQD 5S 2Z 8B', 'rn m vv w cl d 6G 9gq', '.,:; \'"` ([{<>}])'),
  sample('Spacing', 'nnonoo HHOHOO', 'AVATAR Type LT Yo r. f)', 'minimum illicit 11711'),
  {
    ...sample(
      'Styled Spans',
      '[size=36]Quest[/size] [color=#fc3]complete![/color]',
      '[u]Reward[/u]: [s]40[/s] [color=#6d8]75 gold[/color]',
    ),
    isMarkup: true,
  },
];

/** The sheet's visible glyphs, a row to a line, as far as a sample can hold them. */
export function sheetSample(sheet: Sheet): string {
  let text = '';
  for (let first = sheet.firstCodePoint; first < endCodePoint(sheet); first += sheet.columns) {
    let row = '';
    for (let codePoint = first; codePoint < first + sheet.columns; codePoint++)
      if (!isSkipped(cellAt(sheet, codePoint))) row += characterToShow(codePoint);
    if (text.length + row.length > MAX_SAMPLE_LENGTH) break;
    if (row) text += `${row}\n`;
  }
  return text.slice(0, -1);
}

/** Icons live in the private use areas, which have nothing to display in any other font. */
function characterToShow(codePoint: number): string {
  const character = codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : '';
  return /\p{Co}/u.test(character) ? character : displayCharacter(codePoint);
}

export const MARKUP_HINT = '[u]…[/u], and likewise [s] [b] [light] [size=32] [color=#f80]';

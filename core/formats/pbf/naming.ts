// How a set of map glyphs names its fonts and lists them, in versatiles_glyphs' layout.
import { UserError } from '../../errors';
import { type FontStyle, WEIGHT_NAMES } from '../../font/font';

export const INDEX_FILE = 'index.json';
export const FAMILIES_FILE = 'font_families.json';

const DEGREES = ['ultra-', 'extra-', '', 'semi-'];
/** By OS/2 width class, from 1. */
const WIDTHS = [
  ...DEGREES.map((degree) => `${degree}condensed`),
  'normal',
  ...DEGREES.map((degree) => `${degree}expanded`).reverse(),
];

export interface Face {
  readonly id: string;
  readonly family: string;
  readonly style: 'normal' | 'italic';
  readonly weight: number;
  readonly width: string;
  readonly codeblocks: string;
}

/** Always one path segment that every file system takes, and one name in a font stack's URL. */
export function fontIdOf(name: string): string {
  const id = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[-_\s\p{Cc}/\\:*?"<>|#%,]+/gu, '_')
    .replace(/^[_.]+|[_.]+$/g, '');
  if (id === '') throw new UserError(`The font name "${name}" cannot name a folder.`);
  const isReserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/.test(id);
  return isReserved || id === INDEX_FILE || id === FAMILIES_FILE ? `font_${id}` : id;
}

/** Takes off the last words of a family's name, where they only repeat the face's own style. */
function familyOf({ familyName, weight, widthClass, isItalic }: FontStyle): string {
  const degree = '((ultra|extra|semi|demi)[ -]?)?';
  const words = [
    'regular',
    ...(weight === 400 ? [] : [`${degree}(thin|light|medium|bold|black|heavy)`]),
    ...(widthClass === 5 ? [] : [`${degree}(condensed|expanded)`]),
    ...(isItalic ? ['italic|oblique'] : []),
  ];
  return familyName.trim().replace(new RegExp(`( (${words.join('|')}))+$`, 'i'), '');
}

/** The blocks of 16 code points that hold a glyph: "2-7,A-F". */
export function codeblocksOf(codePoints: readonly number[]): string {
  const blocks = [...new Set(codePoints.map((each) => each >> 4))].sort((a, b) => a - b);
  const runs: number[][] = [];
  for (const [i, block] of blocks.entries()) {
    if (blocks[i - 1] === block - 1) runs[runs.length - 1][1] = block;
    else runs.push([block]);
  }
  return runs.map((run) => run.map((end) => end.toString(16).toUpperCase()).join('-')).join(',');
}

/** `name` gives the id in place of the font's own family and style. */
export function describeFace(font: FontStyle, codePoints: readonly number[], name?: string): Face {
  const family = familyOf(font);
  const width = WIDTHS[font.widthClass - 1] ?? 'normal';
  const weightWord = WEIGHT_NAMES[Math.min(9, Math.max(1, Math.round(font.weight / 100))) - 1];
  const words = [
    family,
    width === 'normal' ? '' : width,
    weightWord,
    font.isItalic ? 'italic' : '',
  ];
  return {
    id: fontIdOf(name ?? words.join(' ')),
    family,
    style: font.isItalic ? 'italic' : 'normal',
    weight: font.weight,
    width,
    codeblocks: codeblocksOf(codePoints),
  };
}

export function indexText(ids: readonly string[]): string {
  return `${JSON.stringify([...new Set(ids)].sort(), null, 2)}\n`;
}

export function familiesText(faces: readonly Face[]): string {
  const families = [...new Set(faces.map(({ family }) => family))].sort().map((name) => ({
    name,
    faces: faces
      .filter(({ family }) => family === name)
      .sort((a, b) => (a.id < b.id ? -1 : 1))
      .map(({ id, style, weight, width, codeblocks }) => ({
        id,
        style,
        weight,
        width,
        codeblocks,
      })),
  }));
  return `${JSON.stringify(families, null, 2)}\n`;
}

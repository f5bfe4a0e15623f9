// Which character a font's code stands for, in the character sets that came before Unicode.
import { UserError } from '../errors';
import { isScalarValue } from '../unicode/code-point';

/** From a code to its Unicode scalar value. Undefined where the set has no character. */
export type Charset = (code: number) => number | undefined;

export const unicodeCharset: Charset = (code) => (isScalarValue(code) ? code : undefined);

/** What a PC's screen shows for the codes 1 to 31, which in a text file are controls. */
const PC_PICTURES = '☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const PC_HOUSE = { code: 0x7f, codePoint: 0x2302 };
const PC_PAGE = /^cp(437|720|737|775|85[02578]|86[0-3569]|1125)$/;

/** A national standard of 94 x 94 cells, which its EUC encoding holds with the high bits set. */
interface SquareSet {
  readonly encoding: string;
  readonly prefix?: readonly number[];
  /** Where iconv-lite follows Windows instead of the standard. */
  readonly corrections?: Readonly<Record<number, number>>;
  /** Ranges that the standard leaves empty and fonts fill with blanks, but a later set uses. */
  readonly gaps?: readonly (readonly [number, number])[];
}

const SQUARE_SETS: readonly (readonly [RegExp, SquareSet])[] = [
  [
    /^jis(x0208|c6226)/,
    {
      encoding: 'eucjp',
      corrections: {
        0x2141: 0x301c,
        0x2142: 0x2016,
        0x215d: 0x2212,
        0x2171: 0xa2,
        0x2172: 0xa3,
        0x224c: 0xac,
      },
    },
  ],
  [/^jisx0212/, { encoding: 'eucjp', prefix: [0x8f] }],
  [
    /^gb2312/,
    {
      encoding: 'gbk',
      corrections: { 0x2124: 0x30fb, 0x212a: 0x2015 },
      gaps: [
        [0x2221, 0x2230],
        [0x2263, 0x2264],
        [0x2659, 0x267e],
        [0x283b, 0x2844],
      ],
    },
  ],
  // KSC5601.1992-3 is Johab, so that registry does not say by itself which set it is.
  [/^ks(c5601|x1001)(?!19923?$)/, { encoding: 'euckr' }],
];

/** From X11's names, without their punctuation, to those of iconv-lite. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:microsoft|ibm|dos|oem|windows|win)?(?:cp)?(\d{3,4})$/, 'cp$1'],
  [/^microsoft(ansi|win31)$/, 'cp1252'],
  [/^(iso646(1991)?irv|ascii0)$/, 'ascii'],
  [/^paratype(pt|cp)154$/, 'pt154'],
  [/^(apple|mac)roman$/, 'macintosh'],
  [/^tis620.*/, 'tis620'],
  [/^viscii.*/, 'viscii'],
  [/^big5hkscs.*/, 'big5hkscs'],
  [/^big5.*/, 'cp950'],
  [/^gbk.*/, 'gbk'],
];

/**
 * Takes X11's names (`ISO8859-2`, `microsoft-cp1251`, `JISX0208.1983-0`) and the usual ones
 * (`latin2`, `cp437`, `koi8-r`), in any case. Undefined for a set that is unknown or font-specific.
 */
export async function findCharset(name: string): Promise<Charset | undefined> {
  const key = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (/^(iso10646|unicode|ucs|utf)/.test(key)) return unicodeCharset;
  if (/^(iso88591|latin1)$/.test(key)) return (code) => (code <= 0xff ? code : undefined);
  if (key.startsWith('jisx0201')) return jisX0201;

  const square = SQUARE_SETS.find(([pattern]) => pattern.test(key))?.[1];
  const alias = ALIASES.find(([pattern]) => pattern.test(key));
  const encoding = square?.encoding ?? (alias ? key.replace(...alias) : key);
  const decode = await loadDecoder(encoding);
  if (!decode) return undefined;
  if (square) return squareCharset(square, decode);
  const hasPictures = PC_PAGE.test(encoding);
  return (code) => {
    if (hasPictures && code >= 1 && code <= 31) return PC_PICTURES.charCodeAt(code - 1);
    if (hasPictures && code === PC_HOUSE.code) return PC_HOUSE.codePoint;
    if (code > 0xffff) return undefined;
    return decode(code > 0xff ? [code >> 8, code & 0xff] : [code]);
  };
}

/** As `findCharset`, for a name that the user gave: an unknown one is a `UserError`. */
export async function loadCharset(name: string): Promise<Charset> {
  const charset = await findCharset(name);
  if (charset) return charset;
  throw new UserError(
    `"${name}" is not a known character set. Try one such as unicode, iso8859-2, koi8-r, cp437 or cp1251.`,
  );
}

type Decoder = (bytes: readonly number[]) => number | undefined;

async function loadDecoder(encoding: string): Promise<Decoder | undefined> {
  // iconv-lite also knows these, which are not character sets.
  if (/^(hex|base64|binary|cesu8|constructor)$/.test(encoding)) return undefined;
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) return undefined;
  return (bytes) => {
    const [character, ...others] = iconv.decode(Uint8Array.from(bytes), encoding);
    return others.length > 0 || character === '\ufffd' ? undefined : character?.codePointAt(0);
  };
}

function squareCharset({ prefix = [], corrections, gaps }: SquareSet, decode: Decoder): Charset {
  return (code) => {
    // Some fonts number their cells as EUC does, and some add ASCII below them.
    if (code < 0x80) return code;
    const [row, column] = [(code >> 8) & 0x7f, code & 0x7f];
    if (code > 0xffff || Math.min(row, column) < 0x21) return undefined;
    const cell = code & 0x7f7f;
    if (gaps?.some(([first, last]) => cell >= first && cell <= last)) return undefined;
    const codePoint = corrections?.[cell] ?? decode([...prefix, row | 0x80, column | 0x80]);
    // Windows gives private-use characters to the cells that the standard leaves empty.
    return codePoint !== undefined && codePoint >= 0xe000 && codePoint <= 0xf8ff
      ? undefined
      : codePoint;
  };
}

/** ASCII with a yen sign and an overline, then half-width katakana. */
function jisX0201(code: number): number | undefined {
  if (code === 0x5c) return 0xa5;
  if (code === 0x7e) return 0x203e;
  if (code < 0x80) return code;
  return code >= 0xa1 && code <= 0xdf ? code - 0xa1 + 0xff61 : undefined;
}

// Which character a descriptor's id stands for.
import { UserError } from '../../errors';
import { type Charset, findCharset, loadCharset, unicodeCharset } from '../charsets';
import { type Entry, textIn } from './entries';

/** Windows' name for a character set, its number in the binary form, and its code page. */
const WINDOWS_CHARSETS: readonly (readonly [string, number, string])[] = [
  ['ANSI', 0, 'cp1252'],
  ['DEFAULT', 1, 'cp1252'],
  ['SYMBOL', 2, 'latin1'],
  ['MAC', 77, 'macintosh'],
  ['SHIFTJIS', 128, 'cp932'],
  ['HANGUL', 129, 'cp949'],
  ['GB2312', 134, 'cp936'],
  ['CHINESEBIG5', 136, 'cp950'],
  ['GREEK', 161, 'cp1253'],
  ['TURKISH', 162, 'cp1254'],
  ['VIETNAMESE', 163, 'cp1258'],
  ['HEBREW', 177, 'cp1255'],
  ['ARABIC', 178, 'cp1256'],
  ['BALTIC', 186, 'cp1257'],
  ['RUSSIAN', 204, 'cp1251'],
  ['THAI', 222, 'cp874'],
  ['EASTEUROPE', 238, 'cp1250'],
  ['OEM', 255, 'cp437'],
];
/** These mean whatever the machine that made the file was set to. */
const VAGUE_CHARSETS = ['DEFAULT', 'SYMBOL', 'OEM'];

export async function charsetOf(
  info: Entry | undefined,
  ids: readonly number[],
  chosen: string | undefined,
): Promise<{ charset: Charset; warnings: string[] }> {
  if (!['0', 'false'].includes(textIn(info, 'unicode').trim()))
    return { charset: unicodeCharset, warnings: [] };
  if (chosen !== undefined) return { charset: await loadCharset(chosen), warnings: [] };

  const stated = textIn(info, 'charset').trim().toUpperCase();
  const windows = WINDOWS_CHARSETS.find(
    ([name, number]) => stated === name || stated === String(number),
  );
  const isAscii = ids.every((id) => id < 0x80);
  // Hiero and others write unicode=0, with no character set or with ANSI, over Unicode ids.
  if (stated === '' || (windows?.[2] === 'cp1252' && ids.some((id) => id > 0xff))) {
    return { charset: unicodeCharset, warnings: isAscii ? [] : [assumed('Unicode')] };
  }
  const charset = await findCharset(windows?.[2] ?? stated);
  if (!charset && isAscii) return { charset: unicodeCharset, warnings: [] };
  if (!charset)
    throw new UserError(
      `Its character set, "${stated.slice(0, 40)}", is not a known one. Choose the one that it means.`,
    );
  const isVague = windows && VAGUE_CHARSETS.includes(windows[0]) && !isAscii;
  return { charset, warnings: isVague ? [assumed(windows[2])] : [] };
}

function assumed(name: string): string {
  return `The file does not say which characters its codes stand for, so they were read as ${name}.`;
}

/** msdf-bmfont-xml gives a character above U+FFFF the id of its first UTF-16 unit. */
export function spelledCodePoint(char: Entry, id: number): number | undefined {
  const text = textIn(char, 'char') || textIn(char, 'letter');
  const codePoint = text.codePointAt(0) ?? 0;
  return codePoint > 0xffff && text.charCodeAt(0) === id ? codePoint : undefined;
}

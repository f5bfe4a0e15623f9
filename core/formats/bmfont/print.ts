// A descriptor as text, XML and JSON.
import type { CharRecord, Descriptor, Fields } from './descriptor';

const NOT_IN_XML = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;
const XML_ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** PixiJS turns a quoted value of the text form into a number if it begins like one. */
function leadWithWord(text: string, word: string): string {
  return Number.isNaN(parseFloat(text)) ? text : word + text;
}

/** The text form has no escapes, and its parsers split a line at every `=`. */
export function faceInText(face: string): string {
  const plain = face.replace(NOT_IN_XML, ' ').replaceAll('"', "'").replaceAll('=', '-').trim();
  return leadWithWord(plain, 'Font ') || 'Font';
}

export function faceInXml(face: string): string {
  return face.replace(NOT_IN_XML, ' ').trim() || 'Font';
}

/** Safe in every form of descriptor, and in the URL that a loader makes of it. */
export function pageFileName(fileStem: string, page: number): string {
  return `${leadWithWord(fileStem.replace(/[^\p{L}\p{N}_.-]+/gu, '-'), 'font-')}_${page}.png`;
}

/** PixiJS truncates fractions, and takes an id above U+FFFF only from `letter`. */
function wholeChar(char: CharRecord): Fields {
  const isWhole = Number.isInteger(char.xadvance);
  const whole = isWhole ? char : { ...char, xadvance: Math.round(char.xadvance) };
  return char.id > 0xffff ? { ...whole, letter: String.fromCodePoint(char.id) } : whole;
}

function wholeKernings({ kernings }: Descriptor): Fields[] {
  return kernings
    .map((pair) => ({ ...pair, amount: Math.round(pair.amount) }))
    .filter(({ amount }) => amount !== 0);
}

export function printText(descriptor: Descriptor): string {
  const { face, info, common, pages, chars } = descriptor;
  const kernings = wholeKernings(descriptor);
  const line = (tag: string, fields: Fields): string => {
    const pairs = Object.entries(fields).map(([key, value]) =>
      typeof value === 'string' ? `${key}="${value}"` : `${key}=${value}`,
    );
    return `${tag} ${pairs.join(' ')}\n`;
  };
  return [
    line('info', { face: faceInText(face), ...info }),
    line('common', common),
    ...pages.map((file, id) => line('page', { id, file })),
    line('chars', { count: chars.length }),
    ...chars.map((char) => line('char', wholeChar(char))),
    kernings.length > 0 ? line('kernings', { count: kernings.length }) : '',
    ...kernings.map((pair) => line('kerning', pair)),
  ].join('');
}

export function printXml(descriptor: Descriptor): string {
  const { face, credits, info, common, distanceField, pages, chars } = descriptor;
  const kernings = wholeKernings(descriptor);
  const element = (tag: string, fields: Fields, indent = '  '): string => {
    const attributes = Object.entries(fields).map(
      ([key, value]) => `${key}="${typeof value === 'string' ? escapeXml(value) : value}"`,
    );
    return `${indent}<${tag} ${attributes.join(' ')}/>\n`;
  };
  const list = (tag: string, items: Fields[]): string =>
    `  <${tag}s count="${items.length}">\n${items.map((item) => element(tag, item, '    ')).join('')}  </${tag}s>\n`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<font>\n',
    element('info', { face: faceInXml(face), ...info, ...(credits && { credits }) }),
    element('common', common),
    list(
      'page',
      pages.map((file, id) => ({ id, file })),
    ),
    distanceField ? element('distanceField', distanceField) : '',
    list('char', chars.map(wholeChar)),
    kernings.length > 0 ? list('kerning', kernings) : '',
    '</font>\n',
  ].join('');
}

function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => XML_ENTITIES[character])
    .replaceAll('\n', '&#10;')
    .replace(NOT_IN_XML, ' ');
}

/** In the shape of msdf-bmfont-xml's. */
export function printJson(descriptor: Descriptor): string {
  const { face, credits, info, common, distanceField, pages, chars, kernings } = descriptor;
  const charset = chars.map(({ id }) => String.fromCodePoint(id));
  const json = JSON.stringify({
    pages,
    common,
    distanceField,
    info: { face, ...info, charset, ...(credits && { credits }) },
    // Each record is made only as it is printed: all at once, a large font's take 50 MB.
    chars: chars.map((char, index) => ({
      toJSON: () => Object.assign({}, char, { index, char: charset[index] }),
    })),
    kernings,
  });
  return `${json}\n`;
}

// Users' text in C and C++ source, where it must stay text.
import { toHex } from '../../unicode/code-point';

/** Of C23 and C++23, and what a program that includes a font is sure to have defined. */
const RESERVED = new Set(
  `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr
  constinit continue decltype default delete do double dynamic_cast else enum explicit export extern
  false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr
  operator or or_eq private protected public register reinterpret_cast requires restrict return
  short signed sizeof static static_assert static_cast struct switch template this thread_local
  throw true try typedef typeid typename typeof typeof_unqual union unsigned using virtual void
  volatile wchar_t while xor xor_eq main linux unix NULL`.split(/\s+/),
);

/** Letters, digits and single underscores, led by a letter: "8 Bit Café" is `font_8_Bit_Cafe`. */
export function cIdentifier(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z0-9]+/g);
  if (!words) return 'font';
  const joined = words.join('_');
  return /^\d|_t$/.test(joined) || RESERVED.has(joined)
    ? `font_${joined}`.replace(/_t$/, '_t_font')
    : joined;
}

/** FNV-1a, in hexadecimal. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return toHex(hash >>> 0, 8);
}

/** As `cIdentifier`, but it keeps apart names in other scripts, which would all be "font". */
export function cSymbol(name: string): string {
  const losesLetters = /(?![A-Za-z])\p{L}/u.test(name.normalize('NFKD'));
  return `${cIdentifier(name)}${losesLetters ? `_${hashOf(name)}` : ''}`;
}

/** With a hash in the guard, two fonts of one name are an error, where one would stand for both. */
export function cGuarded(prefix: string, source: string): string {
  const guard = `${prefix}_${hashOf(source)}`;
  return `#ifndef ${guard}\n#define ${guard}\n\n${source}\n#endif\n`;
}

/** One line that is safe inside either kind of comment. */
export function cCommentText(text: string): string {
  return (
    text
      // Compilers warn of the controls that reorder text, as they can disguise code.
      .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ')
      // Comment marks and trigraphs.
      .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
      .trimEnd()
      // A backslash at the end would join the next line to this one.
      .replace(/\\$/, '\\.')
  );
}

/** `//` lines, each with its line end. */
export function cComment(text: string): string {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line) => `${`// ${cCommentText(line)}`.trimEnd()}\n`)
    .join('');
}

const BYTES_PER_LINE = 12;
const BYTE_TEXTS = Array.from({ length: 256 }, (_, byte) => ` 0x${toHex(byte, 2)},`);

/** The lines between an array's braces, each indented and with its comma and line end. */
export function cByteLines(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    parts.push(' ');
    const end = Math.min(at + BYTES_PER_LINE, bytes.length);
    for (let i = at; i < end; i++) parts.push(BYTE_TEXTS[bytes[i]]);
    parts.push('\n');
  }
  return parts.join('');
}

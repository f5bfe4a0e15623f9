export const MAX_CODE_POINT = 0x10ffff;

/** Whether a font can hold a glyph here: not a surrogate and not past the end of Unicode. */
export function isScalarValue(codePoint: number): boolean {
  return (
    (codePoint >= 0 && codePoint < 0xd800) || (codePoint > 0xdfff && codePoint <= MAX_CODE_POINT)
  );
}

export function toHex(codePoint: number, digits = 4): string {
  return codePoint.toString(16).toUpperCase().padStart(digits, '0');
}

/** "U+00E9" */
export function formatCodePoint(codePoint: number): string {
  return `U+${toHex(codePoint)}`;
}

/** Reads "U+00E9", "0xE9" or bare hexadecimal. */
export function parseCodePoint(text: string): number | undefined {
  const digits = /^(?:u\+|0x)?([0-9a-f]+)$/i.exec(text.trim())?.[1];
  const codePoint = digits === undefined ? NaN : parseInt(digits, 16);
  return codePoint <= MAX_CODE_POINT ? codePoint : undefined;
}

/** The character as a label can show it: marks on a dotted circle, invisible ones as nothing. */
export function displayCharacter(codePoint: number): string {
  if (!isScalarValue(codePoint)) return '';
  const character = String.fromCodePoint(codePoint);
  if (/[\p{C}\p{Z}]/u.test(character)) return '';
  return /\p{M}/u.test(character) ? `◌${character}` : character;
}

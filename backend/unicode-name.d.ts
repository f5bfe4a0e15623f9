declare module 'unicode-name' {
  export function unicodeName(codePoint: number): string | undefined;
  /** By kind: abbreviation, control, correction and so on. */
  export function unicodeAliases(codePoint: number): Record<string, string[]> | undefined;
}

declare module 'unicode-name' {
  export function unicodeName(codePoint: number): string | undefined;
}

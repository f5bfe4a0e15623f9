const NON_ASCII = /[^\0-\x7f]/;
/** Without one of these (marks, joiners, flags, skin tones, jamo), each character stands alone. */
const MAY_JOIN =
  /[\p{M}\p{Cf}\p{Grapheme_Extend}\p{RI}\p{EMod}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u;
/** The segmenter is slow, and quadratic on long strings, so it gets only the runs that need it. */
const RUNS = /[\0-\x7f]?[^\0-\x7f]+|[\0-\x7f]/g;

let segmenter: Intl.Segmenter | undefined;

/** The characters of one line as a reader counts them. */
export function graphemesOf(text: string): string[] {
  if (!NON_ASCII.test(text)) return text.split('');
  if (!MAY_JOIN.test(text)) return Array.from(text);
  const graphemes: string[] = [];
  for (const run of text.match(RUNS) ?? []) {
    if (MAY_JOIN.test(run)) {
      segmenter ??= new Intl.Segmenter('en');
      for (const { segment } of segmenter.segment(run)) graphemes.push(segment);
    } else for (const character of run) graphemes.push(character);
  }
  return graphemes;
}

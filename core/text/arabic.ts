// Arabic joining through the presentation forms, which is how a font without tables holds it.

const [ISOLATED, FINAL, INITIAL, MEDIAL] = [0, 1, 2, 3];
const ARABIC_LETTER = /[\u0621-\u06d3]/;
const [TATWEEL, LAM, NON_JOINER, JOINER] = ['\u0640', '\u0644', '\u200c', '\u200d'];
const FORM_RANGES = [
  [0xfb50, 0xfbb1],
  [0xfbd3, 0xfbdc],
  [0xfbde, 0xfbe9],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
];

let formsByLetter: Map<string, string[]> | undefined;

/** Unicode lists a letter's forms in the order of the constants above. Lam-alef is two letters. */
function formsOf(letters: string): string[] {
  if (!formsByLetter) {
    formsByLetter = new Map();
    // Backwards, since the initial and medial alef maksura lie before its other two forms.
    for (const [first, last] of FORM_RANGES.toReversed()) {
      for (let codePoint = first; codePoint <= last; codePoint++) {
        const form = String.fromCharCode(codePoint);
        const key = form.normalize('NFKC');
        formsByLetter.set(key, [...(formsByLetter.get(key) ?? []), form]);
      }
    }
  }
  return formsByLetter.get(letters) ?? [];
}

/** Whether the first of two neighbours, in reading order, reaches out to the second. */
function reachesForward(grapheme: string): boolean {
  if (grapheme.includes(NON_JOINER)) return false;
  return grapheme[0] === TATWEEL || grapheme[0] === JOINER || formsOf(grapheme[0]).length > INITIAL;
}

function reachesBack(grapheme: string): boolean {
  return grapheme[0] === TATWEEL || formsOf(grapheme[0]).length > FINAL;
}

export interface JoinedForm {
  /** The grapheme with its letter's form. Empty for an alef that went into the lam before it. */
  readonly text: string;
  readonly joinsPrevious: boolean;
}

/** By grapheme, where there is a form. `canDraw` says whether a ligature may stand at an index. */
export function joinArabic(
  text: string,
  typed: readonly string[],
  canDraw: (index: number, ligature: string) => boolean,
): (JoinedForm | undefined)[] {
  if (!ARABIC_LETTER.test(text)) return [];
  const graphemes = typed.map((grapheme) => grapheme.normalize('NFC'));
  const joined: (JoinedForm | undefined)[] = [];
  for (let i = 0; i < graphemes.length; i++) {
    const [before, grapheme, after] = [
      graphemes[i - 1] ?? ' ',
      graphemes[i],
      graphemes[i + 1] ?? ' ',
    ];
    const joinsPrevious =
      reachesBack(grapheme) && (reachesForward(before) || before.endsWith(JOINER));
    const joinsNext = reachesForward(grapheme) && (reachesBack(after) || grapheme.endsWith(JOINER));
    const ligature =
      joinsNext && grapheme[0] === LAM && formsOf(LAM + after[0]).at(Number(joinsPrevious));
    if (ligature && canDraw(i, ligature)) {
      joined[i] = { text: ligature + grapheme.slice(1) + after.slice(1), joinsPrevious };
      joined[++i] = { text: '', joinsPrevious: true };
      continue;
    }
    const place = joinsPrevious ? (joinsNext ? MEDIAL : FINAL) : joinsNext ? INITIAL : ISOLATED;
    // The plain letter is its own isolated form, and the one that a designer draws first.
    const form = place === ISOLATED ? undefined : (formsOf(grapheme[0]).at(place) ?? grapheme[0]);
    joined[i] = form ? { text: form + grapheme.slice(1), joinsPrevious } : undefined;
  }
  return joined;
}

import { decodePng, encodePng } from '../../../../backend/png';
import { type Bitmap, fromTextArt } from '../../../bitmap';
import type { Change } from '../../../document/change';
import { defaultInfo } from '../../../document/info';
import { documentOfGlyphs } from '../../../font/testing/document-of-glyphs';
import type { Font } from '../../../font/font';
import { PixelFont } from '../../../font/pixel-font';
import type { Format } from '../../entry';
import type { SourceFont } from '../../reader';
import type { OptionValues, Output, OutputFile, WriteJob } from '../../writer';
import { readBmfont } from '../read';

/** The cell is the first bitmap's size, with a row below the baseline and a column before the origin. */
export function pixelFontOf(
  glyphs: ReadonlyMap<number, Bitmap>,
  spacing: Change[] = [],
): PixelFont {
  const [{ width, height }] = glyphs.values();
  const info = { ...defaultInfo('Sample', { width, height }), baseline: height - 1, origin: 1 };
  const source = documentOfGlyphs(info, glyphs);
  source.apply(spacing);
  return new PixelFont(source);
}

/** With an overhang, a descender, pixels that touch at corners, an advance and kerning. */
export function sampleFont(): PixelFont {
  const art = {
    ' ': '...... ...... ...... ...... ...... ......',
    '"': '.#.#.. .#.#.. ...... ...... ...... ......',
    '<': '...#.. ..#... .#.... ..#... ...#.. ......',
    A: '..##.. .#..#. .####. .#..#. .#..#. ......',
    V: '.#...# .#...# ..#.#. ..#.#. ...#.. ......',
    j: '..#... ...... ..#... ..#... ..#... ##....',
    '😀': '.#.#.# ..#.#. .#.#.# ..#.#. .#.#.# ..#.#.',
  };
  const glyphs = Object.entries(art).map(
    ([character, rows]) => [character.codePointAt(0) ?? 0, fromTextArt(rows.split(' '))] as const,
  );
  return pixelFontOf(new Map(glyphs), [
    { kind: 'advance', codePoint: 0x6a, advance: 3 },
    { kind: 'advance', codePoint: 0x56, advance: 7 },
    { kind: 'kerning', left: 0x56, right: 0x41, amount: -1 },
    { kind: 'kerning', left: 0x41, right: 0x1f600, amount: 2 },
  ]);
}

export async function writeAtlas(
  { writing }: Format,
  font: Font,
  options: OptionValues = {},
  overrides: Partial<WriteJob> = {},
): Promise<
  Output & { text(extension: string): string; readBack(): Promise<SourceFont | undefined> }
> {
  if (writing?.takes !== 'any') throw new TypeError('Not an atlas format.');
  const defaults = writing.options.flatMap((option) =>
    'default' in option ? [[option.id, option.default]] : [],
  );
  const job: WriteJob = {
    font,
    name: 'Sample',
    credits: '',
    codePoints: overrides.codePoints ?? font.codePoints(),
    fileStem: 'sample',
    options: { ...Object.fromEntries(defaults), ...options },
    encodePng,
    reportProgress: () => {},
    ...overrides,
  };
  const writer = await writing.load();
  const output = await writer.write(job);
  return {
    ...output,
    text: (extension) =>
      new TextDecoder().decode(bytesOf(output.files, `${job.fileStem}.${extension}`)),
    readBack: async () => (await writer.readBack?.(output.files, job, decodePng))?.font,
  };
}

export function bytesOf(files: readonly OutputFile[], name: string): Uint8Array {
  const file = files.find(({ path }) => path === name);
  if (!file) throw new RangeError(`No ${name} was written.`);
  return file.bytes;
}

export function readAtlas(files: readonly OutputFile[], name: string): Promise<SourceFont> {
  return readBmfont(bytesOf(files, name), {
    loadImage: (page) => decodePng(bytesOf(files, page), page),
  });
}

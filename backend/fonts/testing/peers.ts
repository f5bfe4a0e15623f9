// Readers and a writer of fonts that are not ours: FreeType, HarfBuzz and fontTools.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { lacks } from '../../testing/needs';

export const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
export const NOTO_SANS = '/usr/share/fonts/truetype/noto/NotoSans-Italic.ttf';
export const NOTO_HEBREW = '/usr/share/fonts/truetype/noto/NotoSansHebrew-Regular.ttf';
export const NOTO_EMOJI = '/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf';
export const CFF_FONT = '/usr/share/fonts/opentype/urw-base35/C059-Roman.otf';
export const TERMINUS_OTB = '/usr/share/fonts/opentype/terminus/terminus-normal.otb';

const PYTHON = '/usr/bin/python3';

export function lacksPythonModule(name: string): boolean {
  return lacks(`the Python module ${name}`, spawnSync(PYTHON, ['-c', `import ${name}`]).status === 0);
}

/** Runs a script in this folder, and returns what it prints. */
export function python(script: string, ...args: string[]): string {
  return execFileSync(PYTHON, [path.join(import.meta.dirname, script), ...args], { encoding: 'utf8', maxBuffer: 1 << 26 });
}

/** How much closer HarfBuzz sets each pair, given as seen, with kerning than without. */
export function harfBuzzKerning(fontPath: string, pairs: readonly string[], isRtl: boolean): number[] {
  const input = pairs.map((pair) => (isRtl ? [...pair].reverse().join('') : pair)).join('\n');
  const [kerned, plain] = ['', ',-kern,-dist'].map((off) =>
    execFileSync('hb-shape', [fontPath, '--text-file=-', '-O', 'json', `--features=-liga,-clig,-calt,-ccmp${off}`], { input, encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as { ax: number; dx: number }[])
      .map(([left, right]) => left.ax - left.dx + right.dx),
  );
  return kerned.map((distance, i) => distance - plain[i]);
}

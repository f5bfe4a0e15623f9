import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { tempFolder } from '../../../../backend/testing/folders';
import type { WriteJob } from '../../writer';
import { cWriter } from '../write';

export const STRICT = ['-Wall', '-Wextra', '-Wpedantic', '-Wconversion', '-Wshadow', '-Werror'];
export const C99 = ['cc', '-std=c99'];
export const CPP = ['c++', '-x', 'c++', '-std=c++11'];
export const SANITISERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** As in draw.c. */
export const SCREEN = { width: 200, height: 120 };
export const ALIGNS = ['left', 'center', 'right'] as const;
export const VALIGNS = ['top', 'middle', 'baseline', 'bottom'] as const;

export interface Request {
  font: number;
  text: string | Uint8Array;
  x: number;
  y: number;
  align?: (typeof ALIGNS)[number];
  valign?: (typeof VALIGNS)[number];
  size?: number;
  midValue?: number;
  smoothing?: number;
}

export interface Drawing {
  box: { width: number; height: number; baseline: number };
  pixels: Uint8Array;
}

export async function headerOf(job: WriteJob): Promise<string> {
  return Buffer.from((await cWriter.write(job)).files[0].bytes).toString();
}

export function symbolIn(header: string): string {
  return /^static const inkgrid_font (\w+)/m.exec(header)![1];
}

/** Every header is included twice in the program's file, and again in one that uses none. */
export async function compile(program: string, jobs: WriteJob[], [command, ...flags]: string[]) {
  const headers = await Promise.all(jobs.map(headerOf));
  const includes = headers.map((_, i) => `#include "${i}.h"\n`).join('');
  const fonts = headers.map((header) => `&${symbolIn(header)}`).join();
  const folder = tempFolder({
    ...Object.fromEntries(headers.map((header, i) => [`${i}.h`, header])),
    'fonts.h': `${includes}${includes}#define FONTS ${fonts}\n`,
    'other.c': includes,
  });
  const source = fileURLToPath(new URL(program, import.meta.url));
  execFileSync(command, [...flags, ...STRICT, '-I.', source, 'other.c', '-o', 'program'], {
    cwd: folder,
  });
  return path.join(folder, 'program');
}

export function draw(executable: string, requests: Request[]): Drawing[] {
  const input = requests.flatMap((request) => {
    const { font, x, y, align = 'left', valign = 'top' } = request;
    const { size = -1, midValue = -1, smoothing = -1 } = request;
    const text = Buffer.from(request.text);
    const placing = [ALIGNS.indexOf(align), VALIGNS.indexOf(valign), x, y];
    const numbers = [font, ...placing, size, midValue, smoothing, text.length];
    return [Buffer.from(` ${numbers.join(' ')}:`), text];
  });
  const output = execFileSync(executable, { input: Buffer.concat(input), maxBuffer: 2 ** 28 });
  const lines = output.toString().trim().split('\n');
  if (lines.length !== requests.length) throw new Error('The program left out some requests.');
  return lines.map((line) => {
    const [width, height, baseline, picture] = line.split(' ');
    const box = { width: Number(width), height: Number(height), baseline: Number(baseline) };
    return { box, pixels: Buffer.from(picture, 'hex') };
  });
}

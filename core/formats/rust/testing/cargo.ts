import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { tempFolder } from '../../../../backend/testing/folders';
import type { Output } from '../../writer';

const PROGRAM = fs.readFileSync(new URL('print.rs', import.meta.url));
/** Its character is not known while compiling, so no glyph can be optimised away. */
const SIZE_PROGRAM = `fn main() {
    let c = std::env::args().count() as u8 as char;
    #[cfg(font)]
    let c = font::get_raster(c, font::FontWeight::Bold, HEIGHT).unwrap().raster()[c as usize][0] as char;
    println!("{}", c);
}`;

export function hasClippy(): boolean {
  return spawnSync('cargo', ['clippy', '--version']).status === 0;
}

export function crateFolder({ files }: Output): string {
  return tempFolder(Object.fromEntries(files.map((file) => [file.path, file.bytes])));
}

/** Throws, with the compiler's words, at any warning. */
export function cargo(folder: string, command: string, ...flags: string[]): string {
  return execFileSync('cargo', [command, '--offline', '--quiet', ...flags], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
    env: {
      ...process.env,
      RUSTFLAGS: '-D warnings',
      CARGO_TARGET_DIR: path.join(folder, 'target'),
    },
  });
}

/** The lines of print.rs, with the crate standing in for noto-sans-mono-bitmap. */
export function printGlyphs(
  crate: string,
  features: string[],
  faces: (readonly [weight: string, height: number])[],
  text: string,
  rows: 'exact' | 'compact',
): string[] {
  const manifest = fs.readFileSync(path.join(crate, 'Cargo.toml'), 'utf8');
  const pairs = faces.map(
    ([weight, height]) =>
      `(FontWeight::${weight[0].toUpperCase()}${weight.slice(1)}, RasterHeight::Size${height})`,
  );
  const folder = tempFolder({
    'src/main.rs': PROGRAM,
    'src/faces.rs': `const FACES: &[(FontWeight, RasterHeight)] = &[${pairs.join()}];`,
    'Cargo.toml': `[package]
name = "print"
version = "0.0.0"
edition = "2021"
[features]
exact = []
compact = []
[dependencies.noto-sans-mono-bitmap]
package = ${/^name = (.*)/m.exec(manifest)?.[1]}
path = ${JSON.stringify(crate)}
features = ${JSON.stringify(features)}`,
  });
  return cargo(folder, 'run', '--features', rows, '--', text).trimEnd().split('\n');
}

/** What bold ASCII adds to an optimised program, in bytes at each height. */
export function addedBytes(crate: string, heights: readonly number[]): number[] {
  const rustc = (...flags: string[]): void =>
    void execFileSync('rustc', ['--edition=2021', '-O', ...flags], { cwd: crate, stdio: 'pipe' });
  const sizeOf = (height: number, ...flags: string[]): number => {
    const source = SIZE_PROGRAM.replace('HEIGHT', `font::RasterHeight::Size${height}`);
    fs.writeFileSync(path.join(crate, 'main.rs'), source);
    rustc('main.rs', '-Cstrip=debuginfo', '-o', 'main.exe', ...flags);
    return fs.statSync(path.join(crate, 'main.exe')).size;
  };
  const bare = sizeOf(0);
  return heights.map((height) => {
    const features = ['bold', `size_${height}`, 'unicode-basic-latin'];
    const flags = features.map((feature) => `--cfg=feature="${feature}"`);
    rustc('src/lib.rs', '--crate-type=lib', '--crate-name=font', ...flags);
    return sizeOf(height, '--cfg=font', '--extern=font=libfont.rlib') - bare;
  });
}

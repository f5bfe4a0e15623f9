// Every reader of the format table, on damaged copies of a sound file.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changeSchema } from '../../core/document/schemas';
import { UserError } from '../../core/errors';
import { PixelFont } from '../../core/font/pixel-font';
import { FORMATS } from '../../core/formats/table';
import type { OutputFile } from '../../core/formats/writer';
import { BUNDLED_FONT_FOLDER } from '../app-files';
import { buildExport, writableFormat } from '../export/run';
import { loadProject } from '../project/load';
import { tempFolder } from '../testing/folders';
import { lacksTool } from '../testing/needs';
import { importFontFile } from './run';

const RUNS = Number(process.env.INKGRID_FUZZ_RUNS ?? 120);
const MAX_ALLOCATED_BYTES = 64 * 2 ** 20;
const font = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);

async function written(formatId: string): Promise<readonly OutputFile[]> {
  return (
    await buildExport(font, writableFormat(formatId), {
      subset: { ranges: '20,41-44,67,416' },
    })
  ).files;
}

interface Sample {
  readonly name: string;
  readonly isSkipped?: boolean;
  make(): Promise<readonly OutputFile[]>;
}

const alone = (bytes: Uint8Array) => [{ path: 'font', bytes }];
const SAMPLES: Sample[] = [
  ...FORMATS.flatMap(({ id, reading, extensions }): Sample[] => {
    if (!reading) return [];
    if (id === 'pcf') {
      const make = async () =>
        alone(execFileSync('bdftopcf', { input: (await written('bdf'))[0].bytes }));
      return [{ name: id, isSkipped: lacksTool('bdftopcf'), make }];
    }
    if (id !== 'bmfont') return [{ name: id, make: () => written(id) }];
    return extensions.map((extension) => ({
      name: `${id} ${extension}`,
      make: async () =>
        (await written(id)).filter((file) => [extension, '.png'].includes(path.extname(file.path))),
    }));
  }),
  { name: 'gzip', make: async () => alone(zlib.gzipSync((await written('psf'))[0].bytes)) },
  {
    name: 'grid',
    make: async () => alone(fs.readFileSync(path.join(BUNDLED_FONT_FOLDER, 'src_U+0000.png'))),
  },
];

const place = fc.noBias(fc.nat(2 ** 20));
const damage = fc.record({
  kind: fc.constantFrom('byte', 'word', 'number', 'drop', 'repeat', 'cut'),
  // Headers decide the most.
  at: fc.oneof(place, fc.noBias(fc.nat(160))),
  byte: fc.noBias(fc.nat(255)),
  number: fc.constantFrom(0, -1, 65, 255, 30_000, 65_535, 0x110000, 2 ** 31 - 1, 2 ** 32 - 1),
});

function damaged(
  file: Buffer,
  { kind, at: anywhere, byte, number }: typeof damage extends fc.Arbitrary<infer T> ? T : never,
): Buffer {
  const at = anywhere % (file.length + 1);
  const splice = (length: number, bytes: Uint8Array) =>
    Buffer.concat([file.subarray(0, at), bytes, file.subarray(at + length)]);
  const word = Buffer.from(Uint32Array.of(number).buffer);
  if (kind === 'byte') return splice(1, Uint8Array.of(byte));
  if (kind === 'word') return splice(4, byte % 2 ? word : word.reverse());
  if (kind === 'drop') return splice(byte % 32, Uint8Array.of());
  if (kind === 'repeat') return splice(0, file.subarray(at, at + byte));
  if (kind === 'cut') return file.subarray(0, at);
  return splice(
    file.length,
    Buffer.from(file.toString('latin1', at).replace(/\d+/, `${number}`), 'latin1'),
  );
}

for (const { name, isSkipped, make } of SAMPLES) {
  it.skipIf(isSkipped)(
    `damaged ${name} gives a sound font or an error that names the file`,
    async () => {
      const files = (await make()).map((file) => ({ ...file, path: file.path || 'font' }));
      const sound = files.find((file) => !file.path.endsWith('.png'))!;
      const filePath = path.join(
        tempFolder(Object.fromEntries(files.map((file) => [file.path, file.bytes]))),
        sound.path,
      );
      expect((await importFontFile(filePath)).glyphCount).toBeGreaterThanOrEqual(7);
      const property = fc.asyncProperty(
        fc.array(damage, { minLength: 1, maxLength: 3 }),
        async (damages) => {
          fs.writeFileSync(filePath, damages.reduce<Buffer>(damaged, Buffer.from(sound.bytes)));
          const before = process.memoryUsage().arrayBuffers;
          try {
            const { info, sheets, spacing } = (await importFontFile(filePath)).data;
            changeSchema.parse({ kind: 'info', info });
            for (const sheet of sheets)
              changeSchema.parse({ kind: 'sheet', fileName: sheet.fileName, sheet });
            expect(
              Object.values({ ...spacing?.advances, ...spacing?.kerning }).every(Number.isInteger),
            ).toBe(true);
          } catch (error) {
            if (!(error instanceof UserError)) throw error;
            expect(error.message).toContain(filePath);
          }
          expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MAX_ALLOCATED_BYTES);
        },
      );
      await fc.assert(property, { seed: 5, numRuns: RUNS });
    },
    120_000,
  );
}

// How the cost of opening, compiling and exporting grows from 5,709 glyphs to Unifont's 57,086.
import assert from 'node:assert';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writableFormats } from '../backend/export/run';
import { importFontFile } from '../backend/import/run';
import { OpenProject } from '../backend/open-project';
import { loadProject } from '../backend/project/load';
import { saveProjectAs } from '../backend/project/save';
import { lacksFile } from '../backend/testing/needs';
import { INK } from '../core/bitmap';
import { FontDocument } from '../core/document/document';
import { defaultInfo } from '../core/document/info';
import { NO_SPACING } from '../core/document/spacing';
import { createSheet } from '../core/sheets/sheet';
import { report } from './support/measure';
import { measureInkgrid } from './support/process';

const UNIFONT = '/usr/share/unifont/unifont.hex';
const MAX_GROWTH = 12;
/** FORMATS=a,b picks some. */
const FORMATS = process.env.FORMATS?.split(',') ?? writableFormats().map(({ id }) => id);
/** For the formats that do not take all of Unifont as it is. */
const SPECIAL_CASES: Partial<Record<string, { note: string; suffix?: string; flags?: string[] }>> =
  {
    abf: { note: 'it holds 6x12 cells only, so these are 56,320 glyphs of noise', suffix: '-6x12' },
    psf: {
      note: 'with --slots all, as a console takes only 512 drawings',
      flags: ['--slots', 'all'],
    },
    gfx: { note: 'the whole font is opened, but the format holds 256 codes' },
  };

/** Seeded noise in 6x12 cells, 256 to a sheet, from the second plane so as to meet no surrogates. */
function noiseFont(sheetCount: number): FontDocument {
  const info = defaultInfo('Noise');
  let seed = 1;
  const sheets = Array.from({ length: sheetCount }, (_, index) => {
    const sheet = createSheet(0x20000 + index * 256, 16, info.cellSize, 'none');
    for (let at = 0; at < sheet.pixels.length; at++) {
      seed = (seed * 48271) % 0x7fffffff;
      if (seed % 4 === 0) sheet.pixels[at] = INK;
    }
    return sheet;
  });
  return new FontDocument({ info, sheets, spacing: NO_SPACING });
}

if (!lacksFile(UNIFONT)) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-'));
  const at = (name: string): string => path.join(root, name);
  const lines = fs.readFileSync(UNIFONT, 'latin1').trim().split('\n');
  // Every tenth run of 256, so that both fonts have the same mix of simple and dense glyphs.
  const tenth = lines.filter((_, index) => (index >> 8) % 10 === 0);
  const sizes = { small: tenth.slice(0, Math.round(lines.length / 10)), large: lines };
  for (const [size, glyphLines] of Object.entries(sizes)) {
    fs.writeFileSync(at(`${size}.hex`), glyphLines.join('\n'));
    saveProjectAs(new FontDocument((await importFontFile(at(`${size}.hex`))).data), at(size));
    saveProjectAs(noiseFont(size === 'small' ? 22 : 220), at(`${size}-6x12`));
  }

  const openingCpuMs = async (size: string): Promise<number> => {
    const start = process.cpuUsage();
    const { font, stored } = await loadProject(at(size));
    new OpenProject(font, stored).font.toData();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  // The least of five: the first rounds also pay for compiling the code.
  const opening = { small: Infinity, large: Infinity };
  for (let round = 0; round < 5; round++) {
    for (const size of ['small', 'large'] as const)
      opening[size] = Math.min(opening[size], await openingCpuMs(size));
  }
  report('open, in a running backend: CPU', opening.large, 'ms');
  report('open, in a running backend: growth', opening.large / opening.small, 'x', MAX_GROWTH);

  /** Whole processes, so start-up is part of both sides. */
  const compare = (label: string, argsFor: (source: string) => string[]): void => {
    const [small, large] = Object.keys(sizes).map((size) => {
      const cost = measureInkgrid(...argsFor(at(size)));
      assert.equal(cost.exitCode, 0, cost.output);
      return cost;
    });
    report(`${label}: CPU`, large.cpuMs, 'ms');
    report(`${label}: CPU growth`, large.cpuMs / small.cpuMs, 'x', MAX_GROWTH);
    report(`${label}: peak`, large.peakMb, 'MB');
    report(`${label}: peak growth`, large.peakMb / small.peakMb, 'x', MAX_GROWTH);
  };
  compare('info', (source) => ['info', source]);
  compare('import', (source) => ['import', `${source}.hex`, '-o', `${source}-imported`]);
  compare('compile', (source) => ['compile', `${source}-6x12`, '-o', `${source}.abf`]);
  for (const id of FORMATS) {
    const { note, suffix = '', flags = [] } = SPECIAL_CASES[id] ?? {};
    if (note) console.log(`  export ${id}: ${note}.`);
    compare(`export ${id}`, (source) => [
      'export',
      source + suffix,
      '--format',
      id,
      ...flags,
      '-o',
      `${source}-out.${id}`,
    ]);
  }
  fs.rmSync(root, { recursive: true });
}

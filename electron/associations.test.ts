import fs from 'node:fs';
import { expect, it } from 'vitest';
import { FORMATS } from '../core/formats/table';

const read = (name) => fs.readFileSync(new URL(`../${name}`, import.meta.url), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

it('the installers offer every imported format, and claim only the bitmap ones', () => {
  const config = read('electron-builder.yml');
  const claimed = matches(config, /\{ ext: (\w+)/g);
  const offered = matches(config, /ext: \[(.*)\]/g)[0].split(', ');
  const imported = FORMATS.filter((format) => format.reading)
    .flatMap((format) => format.extensions.map((extension) => extension.slice(1)))
    .filter((extension) => !['json', 'xml', 'png', 'h', 'pbf'].includes(extension));
  expect(new Set([...claimed, ...offered])).toEqual(new Set(imported));
  expect(claimed).toEqual(['abf', 'bdf', 'pcf', 'psf', 'psfu']);
  expect(matches(read('assets/open-with.nsh'), /\{ACTION\} (\w+)/g)).toEqual(offered);
});

// What it costs the real process to refuse a file that breaks a limit, by each route that reads it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import { packedZeros, pngStating, woff2Stating, woffStating } from '../backend/testing/oversized';
import { report } from './support/measure';
import { measureInkgrid } from './support/process';

const MB = 2 ** 20;
const SHEET = 'src_U+0000.png';
const [PIXELS, BYTES, CELL] = [/64 megapixels/, /256 MB/, /64x64|1 to 64/];
const OVERRUN = /unpacks to more/;
const root = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-'));

/** `size` pads the file with zeros. */
function write(name: string, content: Uint8Array | string, size?: number): string {
  const filePath = path.join(root, name);
  fs.mkdirSync(path.dirname(filePath), { recursive: true });
  fs.writeFileSync(filePath, content);
  if (size) fs.truncateSync(filePath, size);
  return filePath;
}

function measure(label: string, source: string, cause: RegExp, commands: string[][]): void {
  const costs = commands.map(([command, ...flags]) => {
    const cost = measureInkgrid(command, source, ...flags);
    if (cost.exitCode !== 1 || !cause.test(cost.output)) {
      console.log(`  ${label}: ${command} did not name the limit: ${cost.output}`);
      process.exitCode = 1;
    }
    return cost;
  });
  report(`${label}: time`, Math.max(...costs.map((cost) => cost.wallMs)), 'ms', 1000);
  report(`${label}: CPU`, Math.max(...costs.map((cost) => cost.cpuMs)), 'ms');
  report(`${label}: peak`, Math.max(...costs.map((cost) => cost.peakMb)), 'MB', 200);
}

// The other commands and the window read through the same functions as one of these.
const out = path.join(root, 'out');
const render = ['render', '--text', 'A', '-o', `${out}.png`];
const asProject = [['compile', '-o', `${out}.abf`]];
const asImport = [['import', '-o', out]];
const asFont = [...asImport, render];

const deflated = packedZeros('deflate', 600 * MB);
const pictures: [string, RegExp, Buffer, number?][] = [
  ['81 megapixels', PIXELS, pngStating(9000, 9000, deflated)],
  ['81 megapixels in 250 MB', PIXELS, pngStating(9000, 9000, deflated), 250 * MB],
  ['300 MB', BYTES, pngStating(96, 12, deflated), 300 * MB],
  ['512 MB unpacked', BYTES, pngStating(8000, 8000, deflated, 16)],
  ['small, overruns', OVERRUN, pngStating(96, 12, deflated)],
  ['64 megapixels, overruns', OVERRUN, pngStating(8000, 8000, deflated)],
];
const BMFONT = `info face="A" size=8
common lineHeight=8 base=7 scaleW=8 scaleH=8 pages=1
page id=0 file="page.png"
chars count=1
char id=65 x=0 y=0 width=4 height=4 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15
`;
for (const [label, cause, bytes, size] of pictures) {
  measure(`sheet, ${label}`, write(`project/${SHEET}`, bytes, size), cause, asProject);
  measure(`grid, ${label}`, write('page.png', bytes, size), cause, asImport);
  measure(`BMFont page, ${label}`, write('font.fnt', BMFONT), cause, asImport);
}

const brotli = packedZeros('brotli', 300 * MB);
const gzip = zlib.gzipSync(Buffer.alloc(100 * MB));
const largeGzip = Buffer.alloc(250 * MB);
gzip.copy(largeGzip);
largeGzip.writeUInt32LE(400 * MB, largeGzip.length - 4);
const BDF = `STARTFONT 2.1\nFONT a\nSIZE 8 75 75\nFONTBOUNDINGBOX 30000 30000 0 0\nCHARS 1
STARTCHAR A\nENCODING 65\nDWIDTH 30000 0\nBBX 30000 30000 0 0\nBITMAP\nENDCHAR\nENDFONT\n`;
const psf = Buffer.from(Uint32Array.of(0x864ab572, 0, 32, 0, 1, 585, 65, 65).buffer);
const fonts: [string, RegExp, Buffer | string, number?][] = [
  ['300 MB.ttf', BYTES, '\0\x01\0\0', 300 * MB],
  ['1 GB unpacked.gz', BYTES, Buffer.concat(Array<Buffer>(10).fill(gzip))],
  ['250 MB, states 400.gz', BYTES, largeGzip],
  ['states 600 MB.woff', BYTES, woffStating(600 * MB, deflated)],
  ['states 255 MB, overruns.woff', OVERRUN, woffStating(255 * MB, deflated)],
  ['states 30 MB, overruns.woff', OVERRUN, woffStating(30 * MB, deflated)],
  ['states 300 MB.woff2', BYTES, woff2Stating(300 * MB, brotli)],
  ['states 255 MB, overruns.woff2', OVERRUN, woff2Stating(255 * MB, brotli)],
  ['states 30 MB, overruns.woff2', OVERRUN, woff2Stating(30 * MB, brotli)],
  ['30000x30000 glyph.bdf', CELL, BDF],
  ['65x65 cell.psf', CELL, psf, 32 + 585],
  ['72x16 glyph.hex', /64/, `0041:${'F'.repeat(288)}\n`],
];
for (const [name, cause, content, size] of fonts)
  measure(name, write(name, content, size), cause, asFont);

const wideCell = '{"cell":{"width":65,"height":65}}';
measure('font.json, 65x65 cell', write('cell/font.json', wideCell), CELL, asProject);
measure('font.json, 300 MB', write('cell/font.json', '{', 300 * MB), BYTES, asProject);
fs.rmSync(root, { recursive: true });

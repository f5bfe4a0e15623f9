// msdfgen itself, as WebAssembly. Its package offers it only through a browser's worker, so this
// loads the module that the worker wraps.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { PixelBox } from '../../raster';
import type { MsdfRaster } from '../msdf';

export const DEJAVU_SANS = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
export const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, i) => 0x20 + i);

export interface MsdfgenFont {
  /** The box that `rasterizeMsdf` would give the glyph, with its origin at 0, 0. */
  boxOf(codePoint: number, sizePx: number, rangePx: number): PixelBox;
  rasterize(codePoint: number, sizePx: number, rangePx: number, box: PixelBox): MsdfRaster;
  close(): void;
}

/** Compiles the module, and gives a function that opens a font file in it. */
export async function loadMsdfgen(): Promise<(filePath: string) => MsdfgenFont> {
  const wasmPath = createRequire(import.meta.url).resolve(
    '@zappar/msdf-generator/msdfgen_wasm.wasm',
  );
  const glue = await import(/* @vite-ignore */ pathToFileURL(wasmPath.replace(/wasm$/, 'js')).href);
  const module = await glue.default({ wasmBinary: fs.readFileSync(wasmPath) });

  return (filePath) => {
    const font = new module.Font();
    const bytes = new module.VectorUnsignedChar();
    for (const byte of fs.readFileSync(filePath)) bytes.push_back(byte);
    if (!font.loadFromMemory(bytes)) throw new Error(`msdfgen cannot read ${filePath}.`);
    bytes.delete();
    const { emSize } = font.getMetrics();
    return {
      boxOf(codePoint, sizePx, rangePx) {
        const shape = font.getGlyphShape(codePoint);
        if (!(shape.right > shape.left)) return { left: 0, top: 0, width: 0, height: 0 };
        const outwards = (units: number): number =>
          Math.ceil((units * sizePx) / emSize) + Math.ceil(rangePx / 2);
        const [left, top] = [-outwards(-shape.left), -outwards(shape.top)];
        return {
          left,
          top,
          width: outwards(shape.right) - left,
          height: outwards(-shape.bottom) - top,
        };
      },
      rasterize(codePoint, sizePx, rangePx, { left, top, width, height }) {
        const scale = sizePx / emSize;
        const shift = [-left / scale, (top + height) / scale];
        const result = font.generateMSDF(codePoint, width, height, rangePx, ...shift, scale);
        const data = new Uint8Array(width * height * 3);
        for (let i = 0; i < data.length; i++) data[i] = result.data.get(i);
        result.data.delete();
        return { left, top, width, height, data };
      },
      close: () => font.delete(),
    };
  };
}

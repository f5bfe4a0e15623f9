import type { PixelFont } from '../../font/pixel-font';
import { PIXEL_STYLES, type PixelStyle } from '../../font/pixel-styles';
import type { OptionValues, Writer } from '../writer';
import { writeTrueType } from './write/write';

function styleOf(options: OptionValues): PixelStyle {
  return PIXEL_STYLES.find((style) => style === options['pixel-style']) ?? 'square';
}

function writerOf(
  extension: string,
  wrap: (sfnt: Uint8Array) => Promise<Uint8Array>,
): Writer<PixelFont> {
  return {
    async write(job) {
      const { bytes, warnings, omitted } = await writeTrueType(job, styleOf(job.options));
      return {
        files: [{ path: job.fileStem + extension, bytes: await wrap(bytes) }],
        warnings,
        omitted,
      };
    },
    async readBack([{ bytes }], { options }) {
      // Smoothing changes the shapes on purpose.
      if (styleOf(options) === 'smooth') return undefined;
      const { readTrueType } = await import('./read/read');
      return { font: await readTrueType(bytes, {}), keeps: ['baseline', 'advances', 'kerning'] };
    },
  };
}

export const ttfWriter = writerOf('.ttf', async (sfnt) => sfnt);

export const woff2Writer = writerOf('.woff2', async (sfnt) =>
  (await import('woff2-encoder')).compress(sfnt),
);

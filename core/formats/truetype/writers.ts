import type { PixelFont } from '../../font/pixel-font';
import { PIXEL_STYLES, type PixelStyle } from '../../font/pixel-styles';
import type { OptionValues, WriteJob, Writer } from '../writer';
import { type CompressesBrotli, woff2File } from './write/woff2';
import { writeTrueType } from './write/write';

function styleOf(options: OptionValues): PixelStyle {
  return PIXEL_STYLES.find((style) => style === options['pixel-style']) ?? 'square';
}

/** Of a WOFF2's progress. The rest is compressing. */
const ENCODING_SHARE = 0.5;

const readBack: Writer<PixelFont>['readBack'] = async ([{ bytes }], { options }) => {
  // Smoothing changes the shapes on purpose.
  if (styleOf(options) === 'smooth') return undefined;
  const { readTrueType } = await import('./read/read');
  return { font: await readTrueType(bytes, {}), keeps: ['baseline', 'advances', 'kerning'] };
};

export const ttfWriter: Writer<PixelFont> = {
  async write(job) {
    const { bytes, ...losses } = await writeTrueType(job, styleOf(job.options));
    return { files: [{ path: `${job.fileStem}.ttf`, bytes }], ...losses };
  },
  readBack,
};

export const woff2Writer: Writer<PixelFont> = {
  async write(job: WriteJob<PixelFont> & CompressesBrotli) {
    const { bytes: sfnt, ...losses } = await writeTrueType(
      { ...job, reportProgress: (share) => job.reportProgress(ENCODING_SHARE * share) },
      styleOf(job.options),
    );
    const bytes = await woff2File(sfnt, (tables) =>
      job.compressBrotli(tables, (share) =>
        job.reportProgress(ENCODING_SHARE + (1 - ENCODING_SHARE) * share),
      ),
    );
    return { files: [{ path: `${job.fileStem}.woff2`, bytes }], ...losses };
  },
  readBack,
};

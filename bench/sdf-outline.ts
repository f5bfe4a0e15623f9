// The rasterisers alone on every glyph of DejaVu Sans at 24 px. Reading the font is not timed.
import { loadOutlineFont } from '../backend/fonts/load';
import { lacksFile } from '../backend/testing/needs';
import { removeOverlaps } from '../core/outline/union';
import { rasterizeCoverage } from '../core/raster/coverage';
import { MAP_SDF, rasterizeSdf } from '../core/raster/sdf';
import { medianMs, report } from './support/measure';

const DEJAVU_SANS = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';

if (!lacksFile(DEJAVU_SANS)) {
  const font = await loadOutlineFont(DEJAVU_SANS);
  const outlines = font.codePoints().map((codePoint) => font.glyph(codePoint)?.outline ?? []);
  const projection = { pxPerUnit: 24 / font.metrics.unitsPerEm, originXPx: 0, originYPx: 0 };
  const { sdf, coverage, union } = await medianMs(
    {
      sdf: () => outlines.map((outline) => rasterizeSdf(outline, projection, MAP_SDF)),
      coverage: () => outlines.map((outline) => rasterizeCoverage(outline, projection)),
      union: () => outlines.map(removeOverlaps),
    },
    { warmUp: 1, timed: 5 },
  );
  report(`SDFs of ${outlines.length} glyphs`, sdf, 'ms');
  report('their coverage', coverage, 'ms');
  report('removing their overlaps', union, 'ms');
}

import type { Format, FormatOption, Writing } from '../entry';
import { detectSyntax } from './syntax';

const SIZE: FormatOption = {
  id: 'size',
  label: 'Size in pixels',
  kind: 'number',
  min: 1,
  max: 512,
  isWhole: true,
};
const DISTANCE_RANGE: FormatOption = {
  id: 'distance-range',
  label: 'Distance range in pixels',
  kind: 'number',
  min: 2,
  max: 64,
  isWhole: true,
  default: 4,
};
const PAGE_OPTIONS: readonly FormatOption[] = [
  {
    id: 'page-size',
    label: 'Largest page side in pixels',
    kind: 'number',
    min: 16,
    max: 4096,
    isWhole: true,
    default: 4096,
  },
  {
    id: 'glyph-gap',
    label: 'Pixels between glyphs',
    kind: 'number',
    min: 0,
    max: 32,
    isWhole: true,
    default: 1,
  },
  { id: 'power-of-two', label: 'Page sides are powers of two', kind: 'switch' },
];

export type AtlasKind = 'bitmap' | 'sdf' | 'msdf';

function writingOf(kind: AtlasKind): Writing {
  return {
    output: 'folder',
    takes: 'any',
    options: [SIZE, ...(kind === 'bitmap' ? [] : [DISTANCE_RANGE]), ...PAGE_OPTIONS],
    load: async () => (await import('./write')).atlasWriter(kind),
  };
}

/** Its reader takes SDF and MSDF atlases too. */
export const bmfontFormat: Format = {
  id: 'bmfont',
  label: 'BMFont atlas',
  purpose: 'For game engines.',
  extensions: ['.fnt', '.xml', '.json'],
  reading: {
    recognises: (bytes) => detectSyntax(bytes) !== undefined,
    load: async () => (await import('./read')).readBmfont,
  },
  writing: writingOf('bitmap'),
};

export const sdfFormat: Format = {
  id: 'sdf',
  label: 'SDF atlas',
  purpose: 'For text of any size in three.js and PixiJS.',
  extensions: ['.json', '.xml'],
  writing: writingOf('sdf'),
};

export const msdfFormat: Format = {
  id: 'msdf',
  label: 'MSDF atlas',
  purpose: 'For text of any size with sharp corners in three.js and PixiJS.',
  extensions: ['.json', '.xml'],
  writing: writingOf('msdf'),
};

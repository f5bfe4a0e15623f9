import type { Format } from '../entry';

export const bmfontFormat: Format = {
  id: 'bmfont',
  label: 'BMFont atlas',
  purpose: 'For game engines.',
  extensions: ['.fnt', '.xml', '.json'],
};

export const sdfFormat: Format = {
  id: 'sdf',
  label: 'SDF atlas',
  purpose: 'For text of any size in three.js and PixiJS.',
  extensions: ['.json', '.xml'],
};

export const msdfFormat: Format = {
  id: 'msdf',
  label: 'MSDF atlas',
  purpose: 'For text of any size with sharp corners in three.js and PixiJS.',
  extensions: ['.json', '.xml'],
};

import type { Size } from '../bitmap';
import { MARKERS, createSheet } from '../sheets/sheet';
import { FontDocument } from './document';
import { defaultInfo } from './info';

/** A font with printable ASCII to do, a blank space, and the delete control unrepresentable. */
export function newFont(name: string, cellSize: Size): FontDocument {
  const sheet = createSheet(0x20, 6, cellSize, 'blue');
  sheet.markers[0] = MARKERS.indexOf('none');
  sheet.markers[0x7f - sheet.firstCodePoint] = MARKERS.indexOf('green');
  return new FontDocument({ info: defaultInfo(name, cellSize), sheets: [sheet] });
}

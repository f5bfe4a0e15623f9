import fs from 'node:fs';
import path from 'node:path';
import type { RgbaImage } from '../../core/bitmap';
import { UserError } from '../../core/errors';
import { liesWithin } from '../export/real-paths';
import { attempt, readFile } from '../files';
import { decodePng } from '../png';

/** A PNG that a font file names. A downloaded font must not reach files elsewhere, even by a link. */
export function loadNamedImage(fontPath: string, name: string): RgbaImage {
  const folder = path.dirname(path.resolve(fontPath));
  const imagePath = path.resolve(folder, name.replaceAll('\\', '/'));
  const isNear =
    !name.includes('\0') &&
    liesWithin(folder, imagePath) &&
    attempt('read', imagePath, () =>
      liesWithin(fs.realpathSync(folder), fs.realpathSync(imagePath)),
    );
  if (!isNear)
    throw new UserError(`It names the image "${name}", which is outside its own folder.`);
  return decodePng(readFile(imagePath), imagePath);
}

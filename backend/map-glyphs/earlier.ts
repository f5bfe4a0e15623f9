// What an earlier run listed in an output folder, so that a later one does not unlist it.
import path from 'node:path';
import { FAMILIES_FILE, type Face, INDEX_FILE } from '../../core/formats/pbf/naming';
import { UserError } from '../../core/errors';
import { statOf } from '../files';
import { readJsonList } from './scan';

async function readList(
  filePath: string,
  isEntry: (entry: unknown) => boolean,
): Promise<unknown[]> {
  const entries = statOf(filePath) ? await readJsonList(filePath) : [];
  if (!entries.every(isEntry))
    throw new UserError(`Cannot replace ${filePath}: it is not a list of map fonts.`);
  return entries;
}

function hasGlyphs(folder: string, id: string): boolean {
  return statOf(path.join(folder, id, '0-255.pbf')) !== undefined;
}

export async function earlierIds(folder: string): Promise<string[]> {
  const ids = await readList(path.join(folder, INDEX_FILE), (id) => typeof id === 'string');
  return (ids as string[]).filter((id) => hasGlyphs(folder, id));
}

function isFamily(entry: unknown): boolean {
  const { name, faces } = (entry ?? {}) as Record<string, unknown>;
  const hasId = (face: unknown): boolean => typeof (face as Partial<Face> | null)?.id === 'string';
  return typeof name === 'string' && Array.isArray(faces) && faces.every(hasId);
}

export async function earlierFaces(folder: string): Promise<Face[]> {
  const families = await readList(path.join(folder, FAMILIES_FILE), isFamily);
  return (families as { name: string; faces: Face[] }[])
    .flatMap(({ name, faces }) => faces.map((face) => ({ ...face, family: name })))
    .filter(({ id }) => hasGlyphs(folder, id));
}

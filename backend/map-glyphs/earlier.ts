// What an earlier run listed in an output folder, so that a later one does not unlist it.
import path from 'node:path';
import { UserError } from '../../core/errors';
import {
  FAMILIES_FILE,
  type Face,
  INDEX_FILE,
  familiesText,
  indexText,
} from '../../core/formats/pbf/naming';
import type { OutputFile } from '../../core/formats/writer';
import { decodeUnicodeText } from '../../core/unicode/decode-text';
import { readFile, statOf } from '../files';
import { parseJsonList } from './scan';

function listIn(bytes: Uint8Array, filePath: string): unknown[] {
  return parseJsonList(decodeUnicodeText(bytes) ?? '', filePath);
}

function readList(filePath: string, isEntry: (entry: unknown) => boolean): unknown[] {
  // A power cut may have left it empty.
  const entries = statOf(filePath)?.size ? listIn(readFile(filePath), filePath) : [];
  if (!entries.every(isEntry))
    throw new UserError(`Cannot replace ${filePath}: it is not a list of map fonts.`);
  return entries;
}

function hasGlyphs(folder: string, id: string): boolean {
  return statOf(path.join(folder, id, '0-255.pbf')) !== undefined;
}

export function earlierIds(folder: string): string[] {
  const ids = readList(path.join(folder, INDEX_FILE), (id) => typeof id === 'string');
  return (ids as string[]).filter((id) => hasGlyphs(folder, id));
}

function isFamily(entry: unknown): boolean {
  const { name, faces } = (entry ?? {}) as Record<string, unknown>;
  const hasId = (face: unknown): boolean => typeof (face as Partial<Face> | null)?.id === 'string';
  return typeof name === 'string' && Array.isArray(faces) && faces.every(hasId);
}

function facesOf(families: unknown[]): Face[] {
  return (families as { name: string; faces: Face[] }[]).flatMap(({ name, faces }) =>
    faces.map((face) => ({ ...face, family: name })),
  );
}

export function earlierFaces(folder: string): Face[] {
  const families = readList(path.join(folder, FAMILIES_FILE), isFamily);
  return facesOf(families).filter(({ id }) => hasGlyphs(folder, id));
}

/** The bytes of an export's file. One of its two lists gains the fonts that the folder holds. */
export function withEarlierFonts({ path: name, bytes }: OutputFile, folder: string): Uint8Array {
  if (name === INDEX_FILE)
    return Buffer.from(indexText([...(listIn(bytes, name) as string[]), ...earlierIds(folder)]));
  if (name !== FAMILIES_FILE) return bytes;
  const faces = [...earlierFaces(folder), ...facesOf(listIn(bytes, name))];
  return Buffer.from(familiesText([...new Map(faces.map((face) => [face.id, face])).values()]));
}

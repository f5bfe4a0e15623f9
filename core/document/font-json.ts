// font.json: what a PNG cannot hold. docs/sheets.md lists its keys.
import { z } from 'zod';
import { UserError, messageOf } from '../errors';
import { MAX_CELL_SIDE_PX } from '../limits';
import { decodeUnicodeText } from '../unicode/decode-text';
import { type FontInfo, defaultInfo } from './info';

const VERSION = 1;

const cellSide = z
  .int()
  .min(1)
  .max(MAX_CELL_SIDE_PX, `over the limit of a ${MAX_CELL_SIDE_PX}x${MAX_CELL_SIDE_PX} cell`);
const fontJsonSchema = z.looseObject({
  version: z.int().min(1).default(VERSION),
  name: z.string().optional(),
  cell: z.looseObject({ width: cellSide, height: cellSide }).optional(),
  baseline: z.int().min(0).optional(),
  credits: z.string().optional(),
});

/** The file's own keys, known or not, so that a save can keep those it does not understand. */
export type FontJson = z.infer<typeof fontJsonSchema>;

export function parseFontJson(
  bytes: Uint8Array,
  filePath: string,
  defaultName: string,
): { info: FontInfo; json: FontJson } {
  const refusal = (cause: string): UserError => new UserError(`Cannot read ${filePath}: ${cause}.`);
  const text = decodeUnicodeText(bytes);
  if (text === undefined) throw refusal('it is neither UTF-8 nor UTF-16 text; save it as UTF-8');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw refusal(`it is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')})`);
  }
  const version = (value as Partial<FontJson> | null)?.version;
  if (typeof version === 'number' && version > VERSION) {
    throw refusal(
      `it has version ${version}, from a newer Inkgrid; this one reads version ${VERSION}`,
    );
  }
  const parsed = fontJsonSchema.safeParse(value);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw refusal(
      `${path.length > 0 ? `"${path.join('.')}"` : 'its content'} is wrong (${message})`,
    );
  }
  const json = parsed.data;
  const defaults = defaultInfo(
    defaultName,
    json.cell && { width: json.cell.width, height: json.cell.height },
  );
  const info: FontInfo = {
    ...defaults,
    name: json.name ?? defaults.name,
    credits: json.credits ?? defaults.credits,
    baseline: json.baseline ?? defaults.baseline,
  };
  if (info.baseline > info.cellSize.height) {
    throw refusal(
      `"baseline" is ${info.baseline}, but the cell has only ${info.cellSize.height} rows`,
    );
  }
  return { info, json };
}

export function toFontJson(info: FontInfo, previous?: FontJson): FontJson {
  return {
    ...previous,
    version: VERSION,
    name: info.name,
    cell: { ...previous?.cell, ...info.cellSize },
    baseline: info.baseline,
    credits: info.credits || undefined,
  };
}

export function serializeFontJson(json: FontJson): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
}

// font.json: what a PNG cannot hold. docs/sheets.md lists its keys.
import { z } from 'zod';
import { UserError, messageOf } from '../errors';
import { MAX_CELL_SIDE_PX } from '../limits';
import { formatCodePoint, parseCodePoint } from '../unicode/code-point';
import { decodeUnicodeText } from '../unicode/decode-text';
import { type FontInfo, defaultInfo } from './info';
import { advanceSchema, kerningSchema } from './schemas';
import { type Spacing, kerningPairs, pairKey } from './spacing';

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
  origin: z.int().min(0).optional(),
  xHeight: cellSide.optional(),
  capHeight: cellSide.optional(),
  credits: z.string().optional(),
  advances: z.record(z.string(), advanceSchema).optional(),
  kerning: z.record(z.string(), kerningSchema).optional(),
  dismissed: z.array(z.string()).optional(),
});

/** The file's own keys, known or not, so that a save can keep those it does not understand. */
export type FontJson = z.infer<typeof fontJsonSchema>;

export function parseFontJson(
  bytes: Uint8Array,
  filePath: string,
  defaultName: string,
): { info: FontInfo; spacing: Spacing; json: FontJson } {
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
    origin: json.origin ?? defaults.origin,
    xHeight: json.xHeight ?? null,
    capHeight: json.capHeight ?? null,
    dismissed: json.dismissed ?? [],
  };
  if (info.baseline > info.cellSize.height) {
    throw refusal(
      `"baseline" is ${info.baseline}, but the cell has only ${info.cellSize.height} rows`,
    );
  }
  if (info.origin >= info.cellSize.width) {
    throw refusal(
      `"origin" is ${info.origin}, but the cell has only ${info.cellSize.width} columns`,
    );
  }
  return { info, spacing: parseSpacing(json, refusal), json };
}

function parseSpacing(json: FontJson, refusal: (cause: string) => UserError): Spacing {
  // A bare "A" could be the letter or U+000A, so the prefix is required.
  const codePointsOf = (table: string, key: string, example: string): number[] => {
    const words = key.trim().split(/\s+/);
    const codePoints = words.flatMap((word) =>
      /^u\+/i.test(word) ? (parseCodePoint(word) ?? []) : [],
    );
    if (codePoints.length === words.length && words.length === example.split(' ').length)
      return codePoints;
    throw refusal(`"${table}" has the key "${key}", which is not written like "${example}"`);
  };
  const advances: Record<number, number> = {};
  for (const [key, advance] of Object.entries(json.advances ?? {})) {
    advances[codePointsOf('advances', key, 'U+0069')[0]] = advance;
  }
  const kerning: Record<string, number> = {};
  for (const [key, amount] of Object.entries(json.kerning ?? {})) {
    const [left, right] = codePointsOf('kerning', key, 'U+0041 U+0056');
    if (amount !== 0) kerning[pairKey(left, right)] = amount;
  }
  return { advances, kerning };
}

function tableOrNothing(entries: [string, number][]): Record<string, number> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function toFontJson(info: FontInfo, spacing: Spacing, previous?: FontJson): FontJson {
  return {
    ...previous,
    version: VERSION,
    name: info.name,
    cell: { ...previous?.cell, ...info.cellSize },
    baseline: info.baseline,
    origin: info.origin || undefined,
    xHeight: info.xHeight ?? undefined,
    capHeight: info.capHeight ?? undefined,
    credits: info.credits || undefined,
    advances: tableOrNothing(
      Object.entries(spacing.advances).map(([codePoint, advance]) => [
        formatCodePoint(Number(codePoint)),
        advance,
      ]),
    ),
    kerning: tableOrNothing(
      kerningPairs(spacing).map(({ left, right, amount }) => [
        `${formatCodePoint(left)} ${formatCodePoint(right)}`,
        amount,
      ]),
    ),
    dismissed: info.dismissed.length > 0 ? [...info.dismissed] : undefined,
  };
}

export function serializeFontJson(json: FontJson): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
}

// Validates documents and changes that come from outside the process.
import { z } from 'zod';
import { MAX_CELL_SIDE_PX, MAX_SHEET_PIXELS } from '../limits';
import { MARKERS } from '../sheets/sheet';
import { MAX_CODE_POINT } from '../unicode/code-point';
import { MAX_ADVANCE_PX, MAX_KERNING_PX } from './spacing';

// Not instanceof: arrays that cross a process or context boundary have another constructor.
export const bytesSchema = z.custom<Uint8Array>(
  (value) =>
    ArrayBuffer.isView(value) &&
    Symbol.toStringTag in value &&
    value[Symbol.toStringTag] === 'Uint8Array',
  'expected bytes',
);
export const codePointSchema = z.int().min(0).max(MAX_CODE_POINT);
const cellSideSchema = z.int().min(1).max(MAX_CELL_SIDE_PX);
export const cellSizeSchema = z.object({ width: cellSideSchema, height: cellSideSchema });

export const advanceSchema = z.int().min(0).max(MAX_ADVANCE_PX);
export const kerningSchema = z.int().min(-MAX_KERNING_PX).max(MAX_KERNING_PX);

const infoSchema = z
  .object({
    name: z.string(),
    credits: z.string(),
    cellSize: cellSizeSchema,
    baseline: z.int().min(0),
    origin: z.int().min(0),
    xHeight: cellSideSchema.nullable(),
    capHeight: cellSideSchema.nullable(),
    dismissed: z.array(z.string()).readonly(),
  })
  .refine((info) => info.baseline <= info.cellSize.height, 'the baseline is below the cell')
  .refine((info) => info.origin < info.cellSize.width, 'the origin is outside the cell');

const sheetSchema = z.object({
  fileName: z.string(),
  firstCodePoint: codePointSchema,
  columns: z.int().min(1),
  rows: z.int().min(1),
  cellSize: cellSizeSchema,
  pixels: bytesSchema.refine((pixels) => pixels.length <= MAX_SHEET_PIXELS, 'over 64 megapixels'),
  markers: bytesSchema.refine((markers) => markers.every((index) => index < MARKERS.length)),
  misreading: z
    .union([
      z.object({ cause: z.literal('darkOnWhite') }),
      z.object({ cause: z.literal('darkOnTransparent') }),
      z.object({ cause: z.literal('enlarged'), factor: z.int().min(2) }),
    ])
    .optional(),
});

export const changeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('cell'),
    address: z.object({ fileName: z.string(), codePoint: z.int().min(0) }),
    cell: z.object({
      bitmap: cellSizeSchema.extend({ data: bytesSchema }),
      marker: z.enum(MARKERS),
    }),
  }),
  z.object({ kind: z.literal('sheet'), fileName: z.string(), sheet: sheetSchema.nullable() }),
  z.object({
    kind: z.literal('advance'),
    codePoint: codePointSchema,
    advance: advanceSchema.nullable(),
  }),
  z.object({
    kind: z.literal('kerning'),
    left: codePointSchema,
    right: codePointSchema,
    amount: kerningSchema,
  }),
  z.object({ kind: z.literal('info'), info: infoSchema }),
]);

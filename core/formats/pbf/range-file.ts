// One file of map glyphs: the protocol buffer `llmr.glyphs`, as MapLibre and Mapbox GL read it.
import { PbfReader, PbfWriter } from 'pbf';

/** In whole pixels. The box is the ink's, without the buffer. */
export interface MapGlyph {
  /** The code point. */
  id: number;
  /** With the buffer on every side, top row first. A blank glyph has none. */
  bitmap?: Uint8Array;
  width: number;
  height: number;
  left: number;
  top: number;
  advance: number;
}

export interface GlyphStack {
  name: string;
  /** Such as "0-255". */
  range: string;
  glyphs: MapGlyph[];
}

/** Zeros are written too: MapLibre supplies no defaults. */
function writeGlyph(glyph: MapGlyph, pbf: PbfWriter): void {
  pbf.writeVarintField(1, glyph.id);
  if (glyph.bitmap) pbf.writeBytesField(2, glyph.bitmap);
  pbf.writeVarintField(3, glyph.width);
  pbf.writeVarintField(4, glyph.height);
  pbf.writeSVarintField(5, glyph.left);
  pbf.writeSVarintField(6, glyph.top);
  pbf.writeVarintField(7, glyph.advance);
}

function writeStack({ name, range, glyphs }: GlyphStack, pbf: PbfWriter): void {
  pbf.writeStringField(1, name);
  pbf.writeStringField(2, range);
  for (const glyph of glyphs) pbf.writeMessage(3, writeGlyph, glyph);
}

export function encodeRange(stack: GlyphStack): Uint8Array {
  // Room from the start saves copying as the buffer grows.
  const length = stack.glyphs.reduce((sum, { bitmap }) => sum + (bitmap?.length ?? 0) + 32, 64);
  const pbf = new PbfWriter(new Uint8Array(length));
  pbf.writeMessage(1, writeStack, stack);
  return pbf.finish();
}

function readGlyphField(field: number, glyph: MapGlyph, pbf: PbfReader): void {
  if (field === 1) glyph.id = pbf.readVarint();
  else if (field === 2) glyph.bitmap = pbf.readBytes();
  else if (field === 3) glyph.width = pbf.readVarint();
  else if (field === 4) glyph.height = pbf.readVarint();
  else if (field === 5) glyph.left = pbf.readSVarint();
  else if (field === 6) glyph.top = pbf.readSVarint();
  else if (field === 7) glyph.advance = pbf.readVarint();
}

function readStackField(field: number, stack: GlyphStack, pbf: PbfReader): void {
  if (field === 1) stack.name = pbf.readString();
  else if (field === 2) stack.range = pbf.readString();
  else if (field === 3) {
    const glyph = { id: 0, width: 0, height: 0, left: 0, top: 0, advance: 0 };
    stack.glyphs.push(pbf.readMessage(readGlyphField, glyph));
  }
}

/** Throws the cause if the bytes are cut short or are no protocol buffer. */
export function decodeRange(bytes: Uint8Array): GlyphStack[] {
  const pbf = new PbfReader(bytes);
  const stacks: GlyphStack[] = [];
  pbf.readFields((field) => {
    if (field === 1)
      stacks.push(pbf.readMessage(readStackField, { name: '', range: '', glyphs: [] }));
  }, undefined);
  if (pbf.pos > bytes.length) throw new RangeError('it is cut short');
  return stacks;
}

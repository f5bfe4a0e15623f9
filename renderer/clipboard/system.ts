// The system clipboard, through the web API in both shells.
import type { RgbaImage, Size } from '../../core/bitmap';
import type { Clip } from '../../core/clipboard/clip';
import { readPicture, writePicture } from '../../core/clipboard/picture';
import { readTextArt, writeTextArt } from '../../core/clipboard/text-art';
import { UserError, messageOf } from '../../core/errors';
import { MAX_SHEET_PIXELS } from '../../core/limits';

export interface ClipboardContent {
  readonly text?: string;
  readonly picture?: Blob;
}

let pendingWrite: Promise<void> | undefined;

export function isWriting(): boolean {
  return pendingWrite !== undefined;
}

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new UserError(`A picture of ${width}×${height} pixels is too large.`);
  return context;
}

function encodePicture(image: RgbaImage): Promise<Blob> {
  const context = contextOf(image);
  context.putImageData(new ImageData(new Uint8ClampedArray(image.data), image.width), 0, 0);
  return context.canvas.convertToBlob({ type: 'image/png' });
}

async function decodePicture(blob: Blob): Promise<RgbaImage> {
  const source = await createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch(() => {
    throw new UserError('The picture on the clipboard could not be read.');
  });
  try {
    const { width, height } = source;
    if (width * height > MAX_SHEET_PIXELS)
      throw new UserError(`The picture on the clipboard is too large: ${width}×${height} pixels.`);
    const context = contextOf(source);
    context.drawImage(source, 0, 0);
    return {
      width,
      height,
      data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer),
    };
  } finally {
    source.close();
  }
}

export async function writeClips(clips: readonly Clip[]): Promise<void> {
  const item = new ClipboardItem({
    'text/plain': new Blob([writeTextArt(clips)], { type: 'text/plain' }),
    // A promise, since Safari allows the write only while it is handling the key.
    'image/png': encodePicture(writePicture(clips)),
  });
  const write = (pendingWrite = navigator.clipboard.write([item]));
  try {
    await write;
  } catch (error) {
    throw new UserError(`Nothing was copied: the clipboard refused. ${messageOf(error)}`);
  } finally {
    if (pendingWrite === write) pendingWrite = undefined;
  }
}

export async function readClipboard(): Promise<ClipboardContent> {
  // A copy that fails reports that itself.
  await pendingWrite?.catch(() => undefined);
  const items = await navigator.clipboard.read().catch(() => {
    throw new UserError(
      'Inkgrid may not read the clipboard. Allow that for this page, or paste with the keyboard.',
    );
  });
  const blobOf = (type: string): Promise<Blob> | undefined =>
    items.find(({ types }) => types.includes(type))?.getType(type);
  return { text: await (await blobOf('text/plain'))?.text(), picture: await blobOf('image/png') };
}

export function contentOfEvent({ clipboardData }: ClipboardEvent): ClipboardContent {
  return {
    text: clipboardData?.getData('text/plain'),
    picture: [...(clipboardData?.files ?? [])].find(({ type }) => type.startsWith('image/')),
  };
}

/** Text comes first, since it alone carries code points and advances. */
export async function clipsIn(
  { text, picture }: ClipboardContent,
  cellSize: Size,
): Promise<Clip[]> {
  const clips = text ? readTextArt(text, cellSize) : [];
  if (clips.length > 0) return clips;
  if (picture) return readPicture(await decodePicture(picture), cellSize);
  throw new UserError('The clipboard holds no glyph. Copy a picture, or rows of # and . as text.');
}

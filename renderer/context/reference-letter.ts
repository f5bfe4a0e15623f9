import '@fontsource/noto-sans-mono/400.css';
import { useEffect, useState } from 'react';
import type { ReferenceFrame } from '../../core/font/reference';
import { displayCharacter, isScalarValue } from '../../core/unicode/code-point';
import { call } from '../api';
import { choosePath } from '../dialogs/file-chooser';
import { parentFolder } from '../paths';
import { nearbyFolder } from '../actions/project';
import { reportFailure } from '../state/notices';
import { useContextOptions } from './options';

const DEFAULT_FONT = "1000px 'Noto Sans Mono', monospace";
const FONT_EXTENSIONS = ['.ttf', '.otf', '.woff', '.woff2', '.ttc', '.otc', '.otb', '.abf'];

export interface ReferenceLetter {
  readonly frame: ReferenceFrame;
  readonly isLowercase: boolean;
  /** In the frame's units with y down, from the origin. */
  paint(context: CanvasRenderingContext2D): void;
}

type Drawing = Omit<ReferenceLetter, 'isLowercase'>;

/** A file that cannot be read is refused, and the reference stays as it was. */
export async function chooseReferenceFont(): Promise<void> {
  const { referencePath } = useContextOptions.getState();
  const path = await choosePath({
    purpose: 'openFile',
    title: 'Choose a font to trace over',
    startFolder: referencePath ? parentFolder(referencePath) : nearbyFolder(),
    extensions: FONT_EXTENSIONS,
  });
  if (!path) return;
  await call('referenceLetter', { path, codePoint: 'H'.charCodeAt(0) });
  useContextOptions.setState({ referencePath: path, showReference: true });
}

/** Undefined until it has arrived, and if the font lacks the character. */
export function useReferenceLetter(path: string, codePoint: number): ReferenceLetter | undefined {
  const [loaded, setLoaded] = useState<{
    path: string;
    codePoint: number;
    letter?: ReferenceLetter;
  }>();
  useEffect(() => {
    if (!isScalarValue(codePoint)) return;
    let isWanted = true;
    const isLowercase = /\p{Ll}/u.test(String.fromCodePoint(codePoint));
    (path ? drawingFromFile(path, codePoint) : defaultDrawing(codePoint)).then(
      (drawing) =>
        isWanted && setLoaded({ path, codePoint, letter: drawing && { ...drawing, isLowercase } }),
      (error: unknown) => isWanted && reportFailure(error),
    );
    return () => void (isWanted = false);
  }, [path, codePoint]);
  return loaded?.path === path && loaded.codePoint === codePoint ? loaded.letter : undefined;
}

/** Drawn by the browser, so that the system's fonts supply the scripts that Noto Sans Mono lacks. */
async function defaultDrawing(codePoint: number): Promise<Drawing | undefined> {
  const character = displayCharacter(codePoint);
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (!character || !ruler) return undefined;
  await document.fonts.load(DEFAULT_FONT, `H${character}`);
  ruler.font = DEFAULT_FONT;
  const [capital, x, l, p] = [...'Hxlp'].map((letter) => ruler.measureText(letter));
  return {
    frame: {
      left: -capital.actualBoundingBoxLeft,
      right: capital.actualBoundingBoxRight,
      capHeight: capital.actualBoundingBoxAscent,
      xHeight: x.actualBoundingBoxAscent,
      ascender: l.actualBoundingBoxAscent,
      descender: p.actualBoundingBoxDescent,
    },
    paint(context) {
      context.font = DEFAULT_FONT;
      context.fillText(character, 0, 0);
    },
  };
}

async function drawingFromFile(path: string, codePoint: number): Promise<Drawing | undefined> {
  const glyph = await call('referenceLetter', { path, codePoint });
  if (!glyph) return undefined;
  const { frame, png } = glyph;
  if (png) {
    const picture = await createImageBitmap(new Blob([new Uint8Array(png.bytes)]));
    const { xMin, yMin, xMax, yMax } = png.bounds;
    return {
      frame,
      paint(context) {
        context.imageSmoothingEnabled = false;
        context.drawImage(picture, xMin, -yMax, xMax - xMin, yMax - yMin);
      },
    };
  }
  const shape = new Path2D();
  shape.addPath(new Path2D(glyph.path), { d: -1 });
  return { frame, paint: (context) => context.fill(shape) };
}

import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
} from 'react';
import { MAX_VIEW_SIDE_PX } from '../../core/preview/limits';
import type { Size } from '../../core/bitmap';
import { changedBoxes } from '../../core/preview/changed-boxes';
import { type Paint, composite } from '../../core/preview/composite';
import { type Picture, type PreviewMode, letterAt } from '../../core/preview/scene';
import { clamp } from '../../core/raster/raster';
import { openCharacter } from './open-character';

/** In device pixels. */
export interface Viewport extends Size {
  readonly scrollTopPx: number;
}

interface PaneProps {
  readonly mode: PreviewMode;
  readonly title: string;
  readonly label: string;
  readonly picture: Picture | undefined;
  readonly pixelRatio: number;
  readonly showsField?: boolean;
  readonly onViewport: (mode: PreviewMode, viewport: Viewport) => void;
  /** Shown at the end of the title bar. */
  readonly children: ReactNode;
}

/** The paper is --paper of the theme. */
const COLORS: Omit<Paint, 'showsField'> = {
  paper: [0x0b, 0x0c, 0x0e],
  ink: [0xff, 0xff, 0xff],
  missingInk: [0xff, 0x8f, 0x87],
};

/** These keys would otherwise move through the font's cells. */
function keepScrollKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Page)(Up|Down)$/.test(event.key) && !event.altKey && !event.shiftKey)
    event.stopPropagation();
}

/** The canvas is only as large as what is visible; scrolling asks for another picture. */
export function PreviewPane(props: PaneProps): ReactNode {
  const { mode, title, label, picture, pixelRatio, showsField = false, onViewport } = props;
  const scrollerRef = useRef<HTMLDivElement>(null);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const paintedRef = useRef<{ picture: Picture; showsField: boolean }>(undefined);

  useLayoutEffect(() => {
    const scroller = scrollerRef.current;
    if (!scroller) return;
    const toSide = (cssPx: number): number =>
      clamp(Math.floor(cssPx * pixelRatio), 1, MAX_VIEW_SIDE_PX);
    const measure = (): void =>
      onViewport(mode, {
        width: toSide(scroller.clientWidth),
        height: toSide(scroller.clientHeight),
        scrollTopPx: Math.max(0, Math.round(scroller.scrollTop * pixelRatio)),
      });
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [mode, pixelRatio, onViewport]);

  useLayoutEffect(() => {
    const canvas = canvasRef.current;
    const context = canvas?.getContext('2d');
    if (!picture || !canvas || !context) return;
    const paintSince = (before: Picture | undefined): void => {
      for (const box of changedBoxes(before, picture)) {
        const { width, height, data } = composite(picture, { ...COLORS, showsField }, box);
        const bytes = new Uint8ClampedArray(data.buffer as ArrayBuffer);
        context.putImageData(new ImageData(bytes, width, height), box.left, box.top);
      }
    };
    const painted = paintedRef.current;
    paintSince(painted?.showsField === showsField ? painted.picture : undefined);
    paintedRef.current = { picture, showsField };
    // A graphics reset blanks the canvas.
    const repaint = (): void => paintSince(undefined);
    canvas.addEventListener('contextrestored', repaint);
    return () => canvas.removeEventListener('contextrestored', repaint);
  }, [picture, showsField]);

  const codePointUnder = ({ currentTarget, clientX, clientY }: MouseEvent): number | undefined => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const point = { x: (clientX - left) * pixelRatio, y: (clientY - top) * pixelRatio };
    return picture && letterAt(picture.scene, point)?.codePoint;
  };

  const { width = 1, height = 1, contentHeightPx = 0 } = picture?.scene ?? {};
  return (
    <div className="preview-column">
      <div className="bar">
        <h3 className="heading ellipsis">{title}</h3>
        <span className="spacer" />
        {props.children}
      </div>
      <div
        className="preview-scroller"
        ref={scrollerRef}
        role="group"
        aria-label={title}
        tabIndex={0}
        onKeyDown={keepScrollKeys}
      >
        <div className="preview-content" style={{ height: contentHeightPx / pixelRatio }}>
          <canvas
            ref={canvasRef}
            role="img"
            aria-label={label}
            width={width}
            height={height}
            onMouseMove={(event) => {
              event.currentTarget.style.cursor =
                codePointUnder(event) === undefined ? '' : 'pointer';
            }}
            onClick={(event) => {
              const codePoint = codePointUnder(event);
              if (codePoint !== undefined) openCharacter(codePoint);
            }}
            style={{ width: width / pixelRatio, height: height / pixelRatio }}
          />
        </div>
      </div>
    </div>
  );
}

import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { composite } from '../../../core/preview/composite';
import { MAX_VIEW_SIDE_PX } from '../../../core/preview/limits';
import { letterAt } from '../../../core/preview/scene';
import type {
  PreviewFacts,
  PreviewMode,
  PreviewSettings,
  PreviewView,
} from '../../../core/preview/settings';
import { clamp } from '../../../core/raster/raster';
import { usePictures } from '../use-pictures';
import { usePixelRatio } from '../use-pixel-ratio';
import './live-picture.css';

export interface PictureReport extends PreviewFacts {
  readonly compositor: 'webgl' | 'software';
  /** What is shown, to give to `savePreviewPng`. */
  readonly view: PreviewView;
}

interface LivePictureProps {
  /** Compared by value, so it need not be memoised. */
  readonly settings: PreviewSettings;
  readonly mode: PreviewMode;
  /** Names the scrolling area. */
  readonly title: string;
  /** Names the picture. */
  readonly label: string;
  /** Called when the report changes, which most edits do not make it do. */
  readonly onReport?: (report: PictureReport) => void;
  /** A character was clicked. */
  readonly onPick?: (codePoint: number) => void;
}

const PADDING_CSS_PX = 8;

/** These keys would otherwise move through the font's cells. */
function keepScrollKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Page)(Up|Down)$/.test(event.key) && !event.altKey && !event.shiftKey)
    event.stopPropagation();
}

/** A scrolling picture that follows every edit. It fills a flex or grid parent. */
export function LivePicture(props: LivePictureProps): ReactNode {
  const { settings, mode, title, label, onReport, onPick } = props;
  const pixelRatio = usePixelRatio();
  const scrollerRef = useRef<HTMLDivElement>(null);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [viewport, setViewport] = useState({ width: 1, height: 1, scrollTopPx: 0 });
  const paddingPx = Math.round(PADDING_CSS_PX * pixelRatio);
  const sizePx = settings.sizePx * pixelRatio;
  const views = useMemo(
    () => [{ ...viewport, mode: mode === 'msdf' ? 'sdf' : mode, sizePx, paddingPx } as const],
    [viewport, mode, sizePx, paddingPx],
  );
  const picture = usePictures(settings.text, views)[views[0].mode];
  const { width = 1, height = 1, contentHeightPx = 0 } = picture?.scene ?? {};

  useLayoutEffect(() => {
    const scroller = scrollerRef.current;
    if (!scroller) return;
    const toSide = (cssPx: number): number =>
      clamp(Math.floor(cssPx * pixelRatio), 1, MAX_VIEW_SIDE_PX);
    const measure = (): void =>
      setViewport({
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
  }, [pixelRatio]);

  useEffect(() => {
    if (!picture) return;
    const { data } = composite(picture, {
      paper: [0x0b, 0x0c, 0x0e],
      ink: [0xff, 0xff, 0xff],
      missingInk: [0xff, 0x8f, 0x87],
      showsField: settings.showsField,
    });
    const image = new ImageData(new Uint8ClampedArray(data), width, height);
    canvasRef.current?.getContext('2d')?.putImageData(image, 0, 0);
    onReport?.({
      contentHeightPx,
      zoom: null,
      fallbackCodePoints: [],
      missingCodePoints: [],
      msdfError: null,
      problem: null,
      compositor: 'software',
      view: { ...viewport, settings, mode, pixelRatio, paddingPx },
    });
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [picture, settings.showsField]);

  const pick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const point = { x: (clientX - left) * pixelRatio, y: (clientY - top) * pixelRatio };
    const letter = picture && letterAt(picture.scene, point);
    if (letter) onPick?.(letter.codePoint);
  };

  return (
    <div
      className="live-picture"
      ref={scrollerRef}
      role="group"
      aria-label={title}
      tabIndex={0}
      onKeyDown={keepScrollKeys}
    >
      <div className="live-picture-content" style={{ height: contentHeightPx / pixelRatio }}>
        <canvas
          ref={canvasRef}
          role="img"
          aria-label={label}
          width={width}
          height={height}
          onClick={pick}
          style={{ width: width / pixelRatio, height: height / pixelRatio }}
        />
      </div>
    </div>
  );
}

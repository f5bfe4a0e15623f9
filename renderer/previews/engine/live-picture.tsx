import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { MAX_VIEW_SIDE_PX } from '../../../core/preview/limits';
import { letterAt } from '../../../core/preview/scene';
import type { PreviewMode, PreviewSettings } from '../../../core/preview/settings';
import { clamp } from '../../../core/raster/raster';
import { LiveCanvas, type PictureReport } from './live-canvas';
import './live-picture.css';
import { usePixelRatio } from './use-pixel-ratio';

export type { PictureReport };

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
  const { mode, title, label, onReport, onPick } = props;
  const pixelRatio = usePixelRatio();
  const scrollerRef = useRef<HTMLDivElement>(null);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const liveRef = useRef<LiveCanvas>(undefined);
  const [contentHeightCssPx, setContentHeightCssPx] = useState(0);

  const receive = useEffectEvent((report: PictureReport) => {
    setContentHeightCssPx(report.contentHeightPx / report.view.pixelRatio);
    onReport?.(report);
  });
  useLayoutEffect(() => {
    if (!canvasRef.current) return;
    const live = new LiveCanvas(canvasRef.current, (report) => receive(report));
    liveRef.current = live;
    return () => live.stop();
  }, []);

  // The canvas is only as large as what is visible; scrolling asks for another picture.
  const settingsJson = JSON.stringify(props.settings);
  useLayoutEffect(() => {
    const scroller = scrollerRef.current;
    if (!scroller) return;
    const settings = JSON.parse(settingsJson) as PreviewSettings;
    const toSide = (cssPx: number): number =>
      clamp(Math.floor(cssPx * pixelRatio), 1, MAX_VIEW_SIDE_PX);
    let lastViewport = '';
    const measure = (): void => {
      const viewport = {
        width: toSide(scroller.clientWidth),
        height: toSide(scroller.clientHeight),
        scrollTopPx: Math.max(0, Math.round(scroller.scrollTop * pixelRatio)),
      };
      if (JSON.stringify(viewport) === lastViewport) return;
      lastViewport = JSON.stringify(viewport);
      const paddingPx = Math.round(PADDING_CSS_PX * pixelRatio);
      liveRef.current?.show({ ...viewport, settings, mode, pixelRatio, paddingPx });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [settingsJson, mode, pixelRatio]);

  const codePointUnder = ({ currentTarget, clientX, clientY }: MouseEvent): number | undefined => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const point = { x: (clientX - left) * pixelRatio, y: (clientY - top) * pixelRatio };
    const scene = liveRef.current?.scene;
    return onPick && scene && letterAt(scene, point)?.codePoint;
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
      <div className="live-picture-content" style={{ height: contentHeightCssPx }}>
        <canvas
          ref={canvasRef}
          role="img"
          aria-label={label}
          width={1}
          height={1}
          onMouseMove={(event) => {
            event.currentTarget.style.cursor = codePointUnder(event) === undefined ? '' : 'pointer';
          }}
          onClick={(event) => {
            const codePoint = codePointUnder(event);
            if (codePoint !== undefined) onPick?.(codePoint);
          }}
        />
      </div>
    </div>
  );
}

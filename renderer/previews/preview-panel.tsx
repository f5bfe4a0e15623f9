import { RotateCcw } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { MAX_SAMPLE_LENGTH, MAX_VIEW_TEXT_SIZE_PX } from '../../core/preview/limits';
import { PREVIEW_MODES, type PreviewMode, wholeZoom } from '../../core/preview/scene';
import { clamp } from '../../core/raster/raster';
import { useProject } from '../state/project';
import { PreviewPane, type Viewport } from './preview-pane';
import './previews.css';
import { DEFAULT_SAMPLE, MAX_SIZE_PX, MIN_SIZE_PX, usePreviewSettings } from './settings';
import { SizeControl } from './size-control';
import { usePictures } from './use-pictures';
import { usePixelRatio } from './use-pixel-ratio';

const PADDING_CSS_PX = 8;

export function PreviewPanel(): ReactNode {
  const settings = usePreviewSettings();
  const { showsField } = settings;
  // The stored settings may have been edited outside.
  const text = settings.text.slice(0, MAX_SAMPLE_LENGTH);
  const sizeCssPx = clamp(settings.sizePx, MIN_SIZE_PX, MAX_SIZE_PX);
  const cellHeight = useProject(({ font }) => font.info.cellSize.height);
  const pixelRatio = usePixelRatio();
  const sizePx = clamp(sizeCssPx * pixelRatio, 1, MAX_VIEW_TEXT_SIZE_PX);

  const [viewports, setViewports] = useState<Partial<Record<PreviewMode, Viewport>>>({});
  const onViewport = useCallback(
    (mode: PreviewMode, viewport: Viewport) =>
      setViewports((others) => ({ ...others, [mode]: viewport })),
    [],
  );
  const views = useMemo(() => {
    const paddingPx = Math.round(PADDING_CSS_PX * pixelRatio);
    return PREVIEW_MODES.flatMap((mode) => {
      const viewport = viewports[mode];
      return viewport ? [{ ...viewport, mode, sizePx, paddingPx }] : [];
    });
  }, [viewports, sizePx, pixelRatio]);
  const pictures = usePictures(text, views);
  const shared = { pixelRatio, onViewport };

  return (
    <section className="panel previews" aria-label="Previews">
      <div className="preview-column">
        <div className="bar">
          <h2 className="heading">Preview</h2>
          <span className="spacer" />
          <button
            className="icon"
            aria-label="Restore the default sample"
            title="Restore the default sample"
            disabled={text === DEFAULT_SAMPLE}
            onClick={() => usePreviewSettings.setState({ text: DEFAULT_SAMPLE })}
          >
            <RotateCcw />
          </button>
        </div>
        <textarea
          aria-label="Sample text"
          placeholder="Type some text to see it in your font"
          spellCheck={false}
          maxLength={MAX_SAMPLE_LENGTH}
          value={text}
          onChange={({ target }) => usePreviewSettings.setState({ text: target.value })}
        />
        <SizeControl
          sizePx={sizeCssPx}
          onChange={(chosen) => usePreviewSettings.setState({ sizePx: chosen })}
        />
      </div>
      <PreviewPane
        {...shared}
        mode="pixel"
        title="Pixels"
        label="Pixel preview"
        picture={pictures.pixel}
      >
        <span className="quiet-text" title="Screen pixels to a font pixel">
          {wholeZoom(sizePx, cellHeight)}×
        </span>
      </PreviewPane>
      <PreviewPane
        {...shared}
        mode="aa"
        title="Anti-aliased"
        label="Anti-aliased preview"
        picture={pictures.aa}
      >
        <span className="quiet-text" title="Screen pixels to a font pixel">
          {Number((sizePx / cellHeight).toFixed(2))}×
        </span>
      </PreviewPane>
      <PreviewPane
        {...shared}
        mode="sdf"
        title="SDF"
        label="SDF preview"
        picture={pictures.sdf}
        showsField={showsField}
      >
        <button
          className="quiet"
          title="Show the distance field itself"
          aria-pressed={showsField}
          onClick={() => usePreviewSettings.setState({ showsField: !showsField })}
        >
          Show field
        </button>
      </PreviewPane>
    </section>
  );
}

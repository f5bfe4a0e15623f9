import { ImageDown, X } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import type { PreviewFacts, PreviewMode, PreviewSettings } from '../../core/preview/settings';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { stopComparingCommand } from '../commands/preview';
import { baseName } from '../paths';
import { reportFailure } from '../state/notices';
import { CommandButton } from '../ui/command-button';
import { savePane } from './actions';
import { LivePicture, type PictureReport } from './engine/live-picture';
import { openCharacter } from './open-character';
import { MODE_LABELS } from './options';
import { type Pane, usePanel, useReports } from './state';

const PICTURE_NAMES: Record<PreviewMode, string> = {
  pixel: 'Pixel preview',
  aa: 'Anti-aliased preview',
  sdf: 'SDF preview',
  msdf: 'MSDF preview',
};

function MsdfError({ worst, worstCodePoint }: NonNullable<PreviewFacts['msdfError']>): ReactNode {
  const character = displayCharacter(worstCodePoint) || formatCodePoint(worstCodePoint);
  const percent = worst > 0 && worst < 0.0001 ? '<0.01' : Number((worst * 100).toFixed(2));
  return (
    <span
      className="quiet-text ellipsis"
      title="The share of its area that the field gets wrong, for the worst glyph in view"
    >
      Error {percent}%{worst > 0 && ` in “${character}”`}
    </span>
  );
}

export function PreviewPane({
  id,
  mode,
  settings,
}: Pane & { readonly settings: PreviewSettings }): ReactNode {
  const report = useReports((reports) => reports[id]);
  const onReport = useCallback(
    (latest: PictureReport) => useReports.setState({ [id]: latest }),
    [id],
  );
  useEffect(() => () => useReports.setState({ [id]: undefined }), [id]);

  const { fontPath, scene, waterfallSizesPx } = settings;
  const ownTitle = scene === 'oled' ? '128 × 64, one bit' : MODE_LABELS[mode];
  const title = fontPath ? baseName(fontPath) : ownTitle;
  const zoom = scene === 'oled' || scene === 'map' || waterfallSizesPx ? null : report?.zoom;
  return (
    <div className="preview-column" onFocus={() => usePanel.setState({ activePane: id })}>
      <div className="preview-caption">
        <h3 className="heading ellipsis" title={fontPath ?? undefined}>
          {title}
        </h3>
        <span className="spacer" />
        {report?.msdfError ? (
          <MsdfError {...report.msdfError} />
        ) : (
          zoom && (
            <span className="quiet-text" title="Screen pixels to a font pixel">
              {Number(zoom.toFixed(2))}×
            </span>
          )
        )}
        <button
          className="icon"
          aria-label={`Save ${title} as PNG`}
          title="Save as PNG"
          onClick={() => void savePane(id).catch(reportFailure)}
        >
          <ImageDown aria-hidden />
        </button>
        {fontPath && <CommandButton command={stopComparingCommand} icon={X} />}
      </div>
      <LivePicture
        settings={settings}
        mode={mode}
        title={title}
        label={fontPath ? 'Compared font' : PICTURE_NAMES[mode]}
        onReport={onReport}
        onPick={(codePoint) => void openCharacter(codePoint).catch(reportFailure)}
      />
    </div>
  );
}

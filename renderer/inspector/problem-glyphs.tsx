import { type ReactNode, useMemo, useState } from 'react';
import { type Bitmap, toTextArt } from '../../core/bitmap';
import type { Problem } from '../../core/problems/problem';
import { displayCharacter, formatCodePoint, toHex } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { goToProblem } from '../actions/problems';
import { INK_COLOR } from '../markers';
import { useEditCount } from '../state/edit-count';
import { currentFont, useProject } from '../state/project';
import { useSelection } from '../state/selection';

const FIRST_SHOWN = 9;
const SHOWN_PER_CLICK = 100;
const THUMBNAIL_SIDE_CSS_PX = 32;

function inkPath(bitmap: Bitmap): string {
  const runsOf = (row: string, y: number): string[] =>
    Array.from(row.matchAll(/#+/g), (run) => `M${run.index} ${y}h${run[0].length}v1H${run.index}z`);
  return toTextArt(bitmap).flatMap(runsOf).join('');
}

interface GlyphProps {
  readonly problem: Problem;
  readonly codePoint: number;
  readonly index: number;
}

function Glyph({ problem, codePoint, index }: GlyphProps): ReactNode {
  const isCurrent = useSelection((state) => state.current?.codePoint === codePoint);
  const font = currentFont();
  const bitmap = font.glyphBitmap(codePoint);
  const { width, height } = font.info.cellSize;
  // Whole device pixels, so that the glyph stays sharp.
  const fit = Math.floor((THUMBNAIL_SIDE_CSS_PX * devicePixelRatio) / Math.max(width, height));
  const scale = Math.max(1, fit) / devicePixelRatio;
  const character = displayCharacter(codePoint);
  const name = `${character} ${formatCodePoint(codePoint)}`.trim();
  return (
    <button
      type="button"
      className="problem-glyph"
      title={name}
      aria-label={name}
      aria-current={isCurrent}
      onClick={() => goToProblem(problem, index)}
    >
      <svg
        aria-hidden
        width={width * scale}
        height={height * scale}
        viewBox={`0 0 ${width} ${height}`}
      >
        {bitmap && <path d={inkPath(bitmap)} fill={INK_COLOR} />}
      </svg>
      <span className={character ? 'mono' : 'mono code'}>{character || toHex(codePoint)}</span>
    </button>
  );
}

interface Props {
  readonly problem: Problem;
  readonly codePoints: readonly number[];
}

/** Each character of a finding: as it is drawn, above what it should be. */
export function ProblemGlyphs({ problem, codePoints }: Props): ReactNode {
  const [shownCount, setShownCount] = useState(FIRST_SHOWN);
  const shown = useMemo(() => codePoints.slice(0, shownCount), [codePoints, shownCount]);
  useEditCount(shown);
  useProject((state) => state.font.sheets);
  const hiddenCount = codePoints.length - shownCount;
  return (
    <div className="problem-glyphs">
      {shown.map((codePoint, index) => (
        <Glyph key={codePoint} problem={problem} codePoint={codePoint} index={index} />
      ))}
      {hiddenCount > 0 && (
        <button
          type="button"
          className="problem-glyph quiet-text"
          title={countOf(hiddenCount, 'more character')}
          onClick={() => setShownCount(shownCount + SHOWN_PER_CLICK)}
        >
          +{hiddenCount}
        </button>
      )}
    </div>
  );
}

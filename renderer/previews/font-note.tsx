import type { ReactNode } from 'react';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { type Pane, useReports } from './state';

const MAX_NAMED_CHARACTERS = 60;

function characterList(label: string, codePoints: readonly number[], className: string): ReactNode {
  if (codePoints.length === 0) return null;
  const names = codePoints
    .slice(0, MAX_NAMED_CHARACTERS)
    .map((codePoint) => displayCharacter(codePoint) || formatCodePoint(codePoint));
  if (codePoints.length > names.length) names.push('…');
  const text = `${codePoints.length} ${label}: ${names.join(' ')}`;
  return (
    <p className={`ellipsis ${className}`} title={text}>
      {text}
    </p>
  );
}

/** Says what in the pictures is not the designer's own, and why a font cannot be shown. */
export function FontNote({ panes }: { readonly panes: readonly Pane[] }): ReactNode {
  const reports = useReports();
  const own = reports[panes[0].id];
  const problems = new Set(panes.flatMap(({ id }) => reports[id]?.problem ?? []));
  return (
    <div className="preview-note" aria-live="polite">
      {[...problems].map((problem) => (
        <p key={problem} className="error-text problem" title={problem}>
          {problem}
        </p>
      ))}
      {own && characterList('from the fallback', own.fallbackCodePoints, 'quiet-text')}
      {own && characterList('missing', own.missingCodePoints, 'error-text')}
    </div>
  );
}

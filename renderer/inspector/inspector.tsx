import './inspector.css';
import '@fontsource/noto-sans-mono/400.css';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { CellAddress } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { awaitsGlyph } from '../../core/editing/draft';
import { MARKERS, hasStrays } from '../../core/sheets/sheet';
import {
  MAX_CODE_POINT,
  displayCharacter,
  formatCodePoint,
  isScalarValue,
} from '../../core/unicode/code-point';
import { call } from '../api';
import { markerCommands } from '../commands/glyph';
import { nextCellCommand, previousCellCommand } from '../commands/go';
import { MARKER_STYLES } from '../markers';
import { useLive } from '../state/live';
import { reportFailure } from '../state/notices';
import { currentFont } from '../state/project';
import { useSelection } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { Problems } from './problems';
import { SpacingControls } from './spacing-controls';

function useCharacterName(codePoint: number): string {
  const [name, setName] = useState('');
  useEffect(() => {
    if (codePoint > MAX_CODE_POINT) return;
    let isWanted = true;
    call('characterName', { codePoint }).then(
      (answer) => isWanted && setName(answer),
      reportFailure,
    );
    return () => void (isWanted = false);
  }, [codePoint]);
  return codePoint > MAX_CODE_POINT ? 'Past the end of Unicode' : name;
}

function whySkipped(font: FontDocument, address: CellAddress): string | undefined {
  const cell = font.cell(address);
  if (!cell) return undefined;
  if (!isScalarValue(address.codePoint)) return 'No font can hold a glyph at this code point.';
  if (awaitsGlyph(address.codePoint, cell))
    return `${MARKER_STYLES[cell.marker].meaning}: skipped until you draw on it.`;
  if (cell.marker !== 'none')
    return `${MARKER_STYLES[cell.marker].meaning}: skipped. Any ink stays as a draft.`;
  if (hasStrays(cell.bitmap)) return 'Skipped because of a stray pixel.';
  const winner = font.addressOf(address.codePoint)?.fileName;
  return winner === address.fileName ? undefined : `Hidden by the glyph in ${winner}.`;
}

function CellDetails({ address }: { address: CellAddress }): ReactNode {
  const { codePoint } = address;
  const name = useCharacterName(codePoint);
  const skipReason = useLive(() => whySkipped(currentFont(), address));
  return (
    <div className="cell-details">
      <div className="identity">
        <span className="character mono">{displayCharacter(codePoint)}</span>
        <div>
          <p className="code-point mono">{formatCodePoint(codePoint)}</p>
          <p className="character-name quiet-text" title={name}>
            {name}
          </p>
        </div>
      </div>
      <div className="markers" role="group" aria-label="Marker">
        {MARKERS.map((marker, index) => {
          const { icon: Icon, meaning, fill, symbolColor } = MARKER_STYLES[marker];
          return (
            <CommandButton key={marker} command={markerCommands[index]} className="quiet">
              <span className="swatch" style={{ background: fill, color: symbolColor }}>
                <Icon aria-hidden />
              </span>
              <span className="visually-hidden">{meaning}</span>
            </CommandButton>
          );
        })}
      </div>
      <p className="cell-status quiet-text">{skipReason ?? 'In the font.'}</p>
    </div>
  );
}

export function Inspector(): ReactNode {
  const current = useSelection((state) => state.current);
  return (
    <section className="panel" aria-label="Inspector">
      <div className="bar">
        <h2 className="heading spacer">Character</h2>
        <CommandButton command={previousCellCommand} icon={ChevronLeft} />
        <CommandButton command={nextCellCommand} icon={ChevronRight} />
      </div>
      <div className="inspector-body">
        {current && <CellDetails address={current} />}
        {current && isScalarValue(current.codePoint) && (
          <SpacingControls key={current.codePoint} codePoint={current.codePoint} />
        )}
        <Problems />
      </div>
    </section>
  );
}

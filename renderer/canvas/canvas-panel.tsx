import './canvas.css';
import type { ReactNode } from 'react';
import type { Command } from '../commands/command';
import { redoCommand, undoCommand } from '../commands/edit';
import { addSheetCommand } from '../commands/sheet';
import {
  keyDrawingCommand,
  mirrorCommands,
  sheetViewCommand,
  toolCommands,
} from '../commands/tools';
import { styleCommands, turnCommands } from '../commands/transform';
import { overlayCommands, zoomCommands } from '../commands/view';
import { useLive } from '../state/live';
import { useFont } from '../state/project';
import { useSelection } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { GlyphCanvas } from './glyph-canvas';
import { keyCursor, useKeyDrawing } from './key-drawing';
import { useMarquee } from './marquee';
import { useCanvas } from './state';

function Buttons({ commands }: { commands: readonly Command[] }): ReactNode {
  return commands.map((command) => <CommandButton key={command.id} command={command} />);
}

function Readout(): ReactNode {
  const { shownZoom, hoveredPixel } = useCanvas();
  const rect = useMarquee((state) => state.marquee?.rect);
  const { width, height } = useFont().info.cellSize;
  return (
    <span className="readout quiet-text">
      {rect && <span>{`${rect.width} × ${rect.height}`}</span>}
      {hoveredPixel && <span>{`${hoveredPixel.x % width}, ${hoveredPixel.y % height}`}</span>}
      <span>{Math.round(shownZoom)}×</span>
    </span>
  );
}

function KeyDrawingHint(): ReactNode {
  const isOn = useKeyDrawing((state) => state.isOn);
  const place = useLive(() => {
    const cursor = keyCursor();
    return cursor && `${cursor.x}, ${cursor.y}: ${cursor.isOnInk ? 'ink' : 'blank'}`;
  });
  if (!isOn) return null;
  return (
    <p className="key-hint quiet-text">
      <span aria-live="polite">{place}</span>
      <span className="ellipsis">Arrows move · Space draws · Enter starts and ends a stroke</span>
    </p>
  );
}

function Stage(): ReactNode {
  const font = useFont();
  const current = useSelection((state) => state.current);
  const sheet = current && font.cell(current) && font.sheet(current.fileName);
  if (sheet) return <GlyphCanvas sheet={sheet} address={current} />;
  return (
    <div className="stage empty">
      <p>This font has no sheets yet.</p>
      <CommandButton command={addSheetCommand} className="primary">
        Add a sheet
      </CommandButton>
    </div>
  );
}

export function CanvasPanel(): ReactNode {
  return (
    <section className="panel" aria-label="Drawing">
      <div className="bar canvas-bar">
        <Buttons commands={[undoCommand, redoCommand]} />
        <span className="divider" />
        <Buttons commands={[sheetViewCommand, keyDrawingCommand]} />
        <Readout />
        <Buttons commands={zoomCommands} />
        <span className="divider" />
        <Buttons commands={overlayCommands} />
      </div>
      <div className="workbench">
        <div className="tool-strip" role="group" aria-label="Tools">
          <Buttons commands={toolCommands} />
          <span className="divider" />
          <Buttons commands={mirrorCommands} />
        </div>
        <Stage />
        <div className="tool-strip" role="group" aria-label="Transforms">
          <Buttons commands={turnCommands} />
          <span className="divider" />
          <Buttons commands={styleCommands} />
        </div>
      </div>
      <KeyDrawingHint />
    </section>
  );
}

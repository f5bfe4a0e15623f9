import './canvas.css';
import type { ReactNode } from 'react';
import { redoCommand, undoCommand } from '../commands/edit';
import { addSheetCommand } from '../commands/sheet';
import { toolCommands } from '../commands/tools';
import { overlayCommands, zoomCommands } from '../commands/view';
import type { Command } from '../commands/command';
import { useFont } from '../state/project';
import { useSelection } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { GlyphCanvas } from './glyph-canvas';
import { useCanvas } from './state';

function Buttons({ commands }: { commands: readonly Command[] }): ReactNode {
  return commands.map((command) => <CommandButton key={command.id} command={command} />);
}

function Readout(): ReactNode {
  const { shownZoom, hoveredPixel } = useCanvas();
  return (
    <span className="readout quiet-text">
      {hoveredPixel && <span>{`${hoveredPixel.x}, ${hoveredPixel.y}`}</span>}
      <span>{Math.round(shownZoom)}×</span>
    </span>
  );
}

function Stage(): ReactNode {
  const font = useFont();
  const current = useSelection((state) => state.current);
  const cell = current && font.cell(current);
  if (cell) return <GlyphCanvas cell={cell} />;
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
      <div className="bar">
        <Buttons commands={toolCommands} />
        <span className="divider" />
        <Buttons commands={[undoCommand, redoCommand]} />
        <span className="spacer" />
        <Readout />
        <Buttons commands={zoomCommands} />
        <span className="divider" />
        <Buttons commands={overlayCommands} />
      </div>
      <Stage />
    </section>
  );
}

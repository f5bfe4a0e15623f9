import { Keyboard, LayoutGrid, SquareSplitHorizontal, SquareSplitVertical } from 'lucide-react';
import { setKeyDrawing, useKeyDrawing } from '../canvas/key-drawing';
import { dropMarquee, marqueeRect } from '../canvas/marquee';
import { type Axis, activeMirror, centreAxes, placeAxis, toggleMirror } from '../canvas/mirror';
import { useCanvas, zoomToFit } from '../canvas/state';
import { useSheetView } from '../canvas/surface';
import { marquee } from '../tools/marquee';
import { TOOLS } from '../tools/table';
import type { Command, Menu } from './command';

export const toolCommands = TOOLS.map((tool): Command => ({
  id: `tool.${tool.id}`,
  label: tool.label,
  shortcuts: [tool.shortcut],
  icon: tool.icon,
  isChecked: () => useCanvas.getState().tool === tool,
  run() {
    if (tool !== marquee) dropMarquee();
    useCanvas.setState({ tool });
  },
}));

const deselectCommand: Command = {
  id: 'tool.dropMarquee',
  label: 'Drop Marquee',
  shortcuts: ['Escape'],
  isEnabled: () => marqueeRect() !== undefined,
  run: dropMarquee,
};

const isMirrored = (axis: Axis): boolean => activeMirror()[axis] !== undefined;

export const mirrorCommands: readonly Command[] = [
  {
    id: 'tool.mirrorX',
    label: 'Mirror Left and Right',
    shortcuts: ['X'],
    icon: SquareSplitHorizontal,
    isChecked: () => isMirrored('x'),
    run: () => toggleMirror('x'),
  },
  {
    id: 'tool.mirrorY',
    label: 'Mirror Top and Bottom',
    shortcuts: ['Y'],
    icon: SquareSplitVertical,
    isChecked: () => isMirrored('y'),
    run: () => toggleMirror('y'),
  },
];

function moveAxisCommand(direction: string, shortcut: string, axis: Axis, by: number): Command {
  return {
    id: `tool.axis${direction}`,
    label: `Move Axis ${direction}`,
    shortcuts: [shortcut],
    isEnabled: () => isMirrored(axis),
    run: () => placeAxis(axis, (activeMirror()[axis] ?? 0) + by),
  };
}

const axisMenu: Menu = {
  label: 'Mirror Axis',
  sections: [
    [
      moveAxisCommand('Left', 'Shift+A', 'x', -0.5),
      moveAxisCommand('Right', 'Shift+D', 'x', 0.5),
      moveAxisCommand('Up', 'Shift+W', 'y', -0.5),
      moveAxisCommand('Down', 'Shift+S', 'y', 0.5),
    ],
    [
      {
        id: 'tool.centreAxes',
        label: 'Centre Axis on Ink',
        shortcuts: ['Shift+X'],
        isEnabled: () => isMirrored('x') || isMirrored('y'),
        run: centreAxes,
      },
    ],
  ],
};

export const keyDrawingCommand: Command = {
  id: 'tool.keyDrawing',
  label: 'Draw with the Keyboard',
  shortcuts: ['D'],
  icon: Keyboard,
  isChecked: () => useKeyDrawing.getState().isOn,
  run: () => setKeyDrawing(!useKeyDrawing.getState().isOn),
};

export const sheetViewCommand: Command = {
  id: 'tool.sheetView',
  label: 'Whole Sheet',
  shortcuts: ['W'],
  icon: LayoutGrid,
  isChecked: () => useSheetView.getState().showsSheet,
  run() {
    useSheetView.setState(({ showsSheet }) => ({ showsSheet: !showsSheet }));
    useCanvas.setState({ hoveredPixel: null });
    zoomToFit();
  },
};

export const toolsMenu: Menu = {
  label: 'Tools',
  sections: [
    toolCommands,
    [deselectCommand],
    [...mirrorCommands, axisMenu],
    [keyDrawingCommand, sheetViewCommand],
  ],
};

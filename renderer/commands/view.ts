import { Baseline, Grid3x3, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useCanvas, useCanvasOptions, zoomBy, zoomToFit } from '../canvas/state';
import { THEMES, useAppearance } from '../state/appearance';
import type { Command, Menu } from './command';

export const zoomCommands: readonly Command[] = [
  {
    id: 'view.zoomOut',
    label: 'Zoom Out',
    shortcuts: ['CmdOrCtrl+-', '-'],
    icon: ZoomOut,
    run: () => zoomBy(-1),
  },
  {
    id: 'view.zoomIn',
    label: 'Zoom In',
    shortcuts: ['CmdOrCtrl+=', 'CmdOrCtrl+Plus', '=', 'Plus'],
    icon: ZoomIn,
    run: () => zoomBy(1),
  },
  {
    id: 'view.zoomToFit',
    label: 'Zoom to Fit',
    shortcuts: ['CmdOrCtrl+0'],
    icon: Scan,
    isEnabled: () => useCanvas.getState().zoom !== null,
    run: zoomToFit,
  },
];

export const overlayCommands: readonly Command[] = [
  {
    id: 'view.grid',
    label: 'Grid',
    shortcuts: ["CmdOrCtrl+'"],
    icon: Grid3x3,
    isChecked: () => useCanvasOptions.getState().showGrid,
    run: () => useCanvasOptions.setState(({ showGrid }) => ({ showGrid: !showGrid })),
  },
  {
    id: 'view.guides',
    label: 'Guides',
    shortcuts: ['CmdOrCtrl+;'],
    icon: Baseline,
    isChecked: () => useCanvasOptions.getState().showGuides,
    run: () => useCanvasOptions.setState(({ showGuides }) => ({ showGuides: !showGuides })),
  },
];

const THEME_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

const themeCommands = THEMES.map((theme): Command => ({
  id: `view.theme:${theme}`,
  label: THEME_LABELS[theme],
  isChecked: () => useAppearance.getState().theme === theme,
  run: () => useAppearance.setState({ theme }),
}));

export const viewMenu: Menu = {
  label: 'View',
  sections: [zoomCommands, overlayCommands, [{ label: 'Theme', sections: [themeCommands] }]],
};

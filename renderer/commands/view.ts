import { Baseline, Columns3, Ghost, Grid3x3, Layers2, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useCanvas, useCanvasOptions, zoomBy, zoomToFit } from '../canvas/state';
import { useContextOptions } from '../context/options';
import { chooseReferenceFont } from '../context/reference-letter';
import { baseName } from '../paths';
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

function contextToggle(
  option: 'showNeighbours' | 'showOnionSkin' | 'showReference',
  command: Pick<Command, 'id' | 'label' | 'shortcuts' | 'icon'>,
): Command {
  return {
    ...command,
    isChecked: () => useContextOptions.getState()[option],
    run: () => useContextOptions.setState((options) => ({ [option]: !options[option] })),
  };
}

export const neighboursCommand = contextToggle('showNeighbours', {
  id: 'view.neighbours',
  label: 'Neighbours',
  shortcuts: ['K'],
  icon: Columns3,
});

export const onionSkinCommand = contextToggle('showOnionSkin', {
  id: 'view.onionSkin',
  label: 'Onion Skin',
  shortcuts: ['O'],
  icon: Layers2,
});

export const referenceCommand = contextToggle('showReference', {
  id: 'view.reference',
  label: 'Reference Letter',
  shortcuts: ['G'],
  icon: Ghost,
});

const referenceFontCommands: readonly Command[] = [
  {
    id: 'view.referenceFont',
    get label() {
      const { referencePath } = useContextOptions.getState();
      return referencePath ? `Reference Font (${baseName(referencePath)})…` : 'Reference Font…';
    },
    run: chooseReferenceFont,
  },
  {
    id: 'view.defaultReferenceFont',
    label: 'Default Reference Font',
    isEnabled: () => useContextOptions.getState().referencePath !== '',
    run: () => useContextOptions.setState({ referencePath: '' }),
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
  sections: [
    zoomCommands,
    overlayCommands,
    [neighboursCommand, onionSkinCommand, referenceCommand],
    referenceFontCommands,
    [{ label: 'Theme', sections: [themeCommands] }],
  ],
};

import { useCanvas } from '../canvas/state';
import { TOOLS } from '../tools/table';
import type { Command, Menu } from './command';

export const toolCommands = TOOLS.map((tool): Command => ({
  id: `tool.${tool.id}`,
  label: tool.label,
  shortcuts: [tool.shortcut],
  icon: tool.icon,
  isChecked: () => useCanvas.getState().tool === tool,
  run: () => useCanvas.setState({ tool }),
}));

export const toolsMenu: Menu = { label: 'Tools', sections: [toolCommands] };

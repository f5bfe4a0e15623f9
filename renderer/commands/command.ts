import type { LucideIcon } from 'lucide-react';
import type { CallArgs } from '../../core/api';
import { reportFailure } from '../state/notices';

/** One thing that the designer can do, whether by menu, key, button or palette. */
export interface Command {
  readonly id: string;
  /** A getter, if it changes. */
  readonly label: string;
  /** In Electron's accelerator syntax. The first is the one shown. */
  readonly shortcuts?: readonly string[];
  readonly icon?: LucideIcon;
  /** What the same key and menu item do while a text field has the focus. */
  readonly textAction?: CallArgs<'editText'>['action'];
  isEnabled?(): boolean;
  isChecked?(): boolean;
  run(): unknown;
}

export interface Menu {
  readonly label: string;
  /** Separators go between the sections. */
  readonly sections: readonly (readonly (Command | Menu)[])[];
}

export function isEnabled(command: Command): boolean {
  return command.isEnabled?.() ?? true;
}

export async function runCommand(command: Command): Promise<void> {
  try {
    if (isEnabled(command)) await command.run();
  } catch (error) {
    reportFailure(error);
  }
}

export function commandsIn(menu: Menu): Command[] {
  return menu.sections.flat().flatMap((entry) => ('sections' in entry ? commandsIn(entry) : entry));
}

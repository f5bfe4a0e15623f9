import type { BrowserContext, Page } from '@playwright/test';
import type { Desktop } from './desktop';

export type ShellName = 'browser' | 'electron-stand-in' | 'electron';

/** A running Inkgrid, the same in every shell. */
export interface RunningShell {
  readonly page: Page;
  /** Absent in the browser shell. */
  readonly desktop?: Desktop;
  /** Chooses a menu item by its labels: `menu('File', 'Save')`. */
  menu(...labels: string[]): Promise<void>;
  /** Runs `action`, which opens a file dialog, and chooses `path` in it. */
  answerFileDialog(path: string, action: () => Promise<unknown>): Promise<void>;
  /** Whether the application has quit. Poll it. */
  hasEnded(): boolean;
  /** Ends the application without asking. */
  kill(): Promise<void>;
}

export interface ShellRequest {
  readonly context: BrowserContext;
  readonly settingsFolder: string;
  readonly path?: string;
  /** What the desktop shells run. */
  readonly appFolder: string;
  /** To be called as early as the shell can. */
  watch(page: Page): Promise<void>;
}

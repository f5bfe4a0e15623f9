// Drives the native side of the desktop shell, on real Electron and on the stand-in alike.
import { expect } from '@playwright/test';
import type * as Electron from 'electron';
import type { RunningShell } from './editor';

/** Runs a function in the main process. It can use only its two parameters. */
export type EvaluateInMain = <Result, Argument = undefined>(
  action: (electron: typeof Electron, argument: Argument) => Result | Promise<Result>,
  argument?: Argument,
) => Promise<Result>;

export interface Desktop {
  readonly evaluate: EvaluateInMain;
  /** As its close button does. */
  closeWindow(): Promise<void>;
}

export function desktopControls(
  evaluate: EvaluateInMain,
): Pick<RunningShell, 'menu' | 'answerFileDialog' | 'desktop'> {
  return {
    desktop: {
      evaluate,
      closeWindow: () => evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
    },

    async menu(...labels) {
      // The page sends its menus a moment after the change that enables an item.
      await expect
        .poll(() => evaluate(clickMenuItem, labels), `menu item ${labels.join(' > ')}`)
        .toBe(true);
    },

    async answerFileDialog(path, action) {
      await evaluate(({ dialog }, filePath: string) => {
        const answer = async () => {
          Object.assign(dialog, { wasAnswered: true });
          return { canceled: false, filePath, filePaths: [filePath] };
        };
        Object.assign(dialog, {
          wasAnswered: false,
          showOpenDialog: answer,
          showSaveDialog: answer,
        });
      }, path);
      await action();
      await expect
        .poll(() => evaluate(({ dialog }) => Reflect.get(dialog, 'wasAnswered')), 'a file dialog')
        .toBe(true);
    },
  };
}

function clickMenuItem({ Menu }: typeof Electron, labels: string[]): boolean {
  let menu = Menu.getApplicationMenu() ?? undefined;
  let item: Electron.MenuItem | undefined;
  for (const label of labels) {
    item = menu?.items.find((each) => each.enabled && each.label === label.replaceAll('&', '&&'));
    menu = item?.submenu;
  }
  item?.click();
  return item !== undefined;
}

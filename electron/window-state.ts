// Where the window was last time. Electron's own `windowStatePersistence` is still experimental.
import fs from 'node:fs';
import type { BrowserWindow, Rectangle } from 'electron';
import { z } from 'zod';

const stateSchema = z.object({
  version: z.literal(1),
  bounds: z.object({
    x: z.int32(),
    y: z.int32(),
    width: z.int32().positive(),
    height: z.int32().positive(),
  }),
  isMaximized: z.boolean(),
});
type WindowState = z.infer<typeof stateSchema>;

/** Undefined on a first start, and if the file is damaged. */
export function readWindowState(file: string): WindowState | undefined {
  try {
    return stateSchema.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

/** Shrinks and moves bounds into a work area, since their display may have gone or changed. */
export function fitInto(area: Rectangle, bounds: Rectangle): Rectangle {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  return {
    x: Math.max(area.x, Math.min(bounds.x, area.x + area.width - width)),
    y: Math.max(area.y, Math.min(bounds.y, area.y + area.height - height)),
    width,
    height,
  };
}

export function keepWindowState(window: BrowserWindow, file: string): void {
  let state: WindowState | undefined;
  // Noted as it changes: `destroy()` sends no `close`, and by `closed` the window cannot be asked.
  function note(): void {
    if (window.isMinimized()) return;
    state = { version: 1, bounds: window.getNormalBounds(), isMaximized: window.isMaximized() };
  }
  window.on('resize', note).on('move', note).on('maximize', note).on('unmaximize', note);
  window.on('closed', () => {
    try {
      if (state) fs.writeFileSync(file, JSON.stringify(state));
    } catch {
      // A forgotten position is not worth a dialog on the way out.
    }
  });
}

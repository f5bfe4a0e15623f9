import type { PixelFont } from '../font/pixel-font';

export interface Written {
  readonly bytes: Uint8Array;
  /** What the format could not hold, a sentence each. */
  readonly warnings: readonly string[];
}

export interface ExportFormat {
  readonly id: string;
  readonly label: string;
  /** With its dot. */
  readonly extension: string;
  /** Throws a `UserError` if the format cannot hold the font at all. */
  write(font: PixelFont): Promise<Written>;
}

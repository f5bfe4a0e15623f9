import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import { decodeUnicodeText } from '../core/unicode/decode-text';
import { readFile, statOf, writeFilesAtomically } from './files';

const VERSION = 1;

const preferencesSchema = z.looseObject({
  version: z.int().min(1).default(VERSION),
  /** Newest first. */
  recentFolders: z.array(z.string()).catch([]),
  lastFolder: z.string().nullable().catch(null),
  /** By project folder: the places that this user has exported it to. */
  approvedExports: z.record(z.string(), z.array(z.string())).catch({}),
  /** The window's own settings, which it validates itself. */
  window: z.record(z.string(), z.unknown()).catch({}),
});
export type PreferenceValues = z.infer<typeof preferencesSchema>;

/** Shared by both shells. `INKGRID_HOME` overrides the system's place for settings. */
export function settingsFolder(): string {
  const { INKGRID_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (INKGRID_HOME) return INKGRID_HOME;
  if (process.platform === 'win32' && APPDATA) return path.join(APPDATA, 'Inkgrid');
  if (process.platform === 'darwin')
    return path.join(os.homedir(), 'Library/Application Support/Inkgrid');
  return path.join(XDG_CONFIG_HOME || path.join(os.homedir(), '.config'), 'inkgrid');
}

/** Settings never stop the editor: one that cannot be read or written falls back to its default. */
export class Preferences {
  readonly #path: string;
  #values = preferencesSchema.parse({});
  #isDamaged = false;

  constructor(readonly folder: string) {
    this.#path = path.join(folder, 'preferences.json');
    try {
      this.#values = preferencesSchema.parse(
        JSON.parse(decodeUnicodeText(readFile(this.#path)) ?? ''),
      );
    } catch {
      this.#isDamaged = statOf(this.#path) !== undefined;
    }
  }

  get values(): PreferenceValues {
    return this.#values;
  }

  update(patch: Partial<PreferenceValues>): void {
    this.#values = { ...this.#values, ...patch };
    // A newer Inkgrid's file is left as it is.
    if (this.#values.version > VERSION) return;
    try {
      fs.mkdirSync(path.dirname(this.#path), { recursive: true });
      if (this.#isDamaged) fs.copyFileSync(this.#path, `${this.#path}.damaged`);
      this.#isDamaged = false;
      writeFilesAtomically([
        { path: this.#path, bytes: Buffer.from(JSON.stringify(this.#values, null, 2)) },
      ]);
    } catch {
      // They still hold until the editor closes.
    }
  }
}

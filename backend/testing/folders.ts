import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A new folder holding the given files, removed when the running Vitest test ends. */
export function tempFolder(files: Record<string, Uint8Array | string> = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** The files directly in a folder, hidden ones too, by name. */
export function filesIn(folder: string): Record<string, Buffer> {
  return Object.fromEntries(
    fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => [name, fs.readFileSync(path.join(folder, name))]),
  );
}

/** A writable, temporary copy of a folder's files, under the same folder name. */
export function tempCopy(source: string): string {
  const name = path.basename(source);
  const files = Object.entries(filesIn(source)).map(
    ([fileName, bytes]) => [path.join(name, fileName), bytes] as const,
  );
  return path.join(tempFolder(Object.fromEntries(files)), name);
}

// Gates for tests that need something the repository does not hold. Free of any test runner, so
// that Vitest and Playwright can both use them: `it.skipIf(lacksTool('convert'))(...)`.
import fs from 'node:fs';
import path from 'node:path';

/** Whether to skip, which is said on standard error. Under CI=true a lack is a failure instead. */
export function lacks(what: string, isPresent: boolean): boolean {
  if (isPresent) return false;
  if (process.env.CI === 'true') throw new Error(`Tests need ${what}, which is missing.`);
  console.warn(`Skipping the tests that need ${what}, which is missing.`);
  return true;
}

export function lacksFile(filePath: string): boolean {
  return lacks(filePath, fs.existsSync(filePath));
}

export function lacksTool(command: string): boolean {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const isOnPath = folders.some((folder) =>
    [command, `${command}.exe`].some((name) => fs.existsSync(path.join(folder, name))),
  );
  return lacks(`the program ${command}`, isOnPath);
}

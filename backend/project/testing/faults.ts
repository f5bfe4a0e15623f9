import fs from 'node:fs';

const WRITING = [
  'mkdirSync',
  'openSync',
  'fchmodSync',
  'writeFileSync',
  'fsyncSync',
  'renameSync',
  'unlinkSync',
  'rmSync',
  'rmdirSync',
];
const READING = ['statSync', 'lstatSync', 'readdirSync', 'readFileSync'];

export const failure = (code: string): Error => Object.assign(new Error(code), { code });
export const isWriting = (name: string): boolean => WRITING.includes(name);

/** Calls `before` ahead of each file operation, which it may fail by throwing. Returns how to stop. */
export function interceptFiles(before: (name: string, args: unknown[]) => void): () => void {
  const calls = fs as unknown as Record<string, (...args: unknown[]) => unknown>;
  const originals = [...WRITING, ...READING].map((name) => [name, calls[name]] as const);
  // Node builds some operations from others, and keeps hold of those it first saw.
  let isPassing = false;
  for (const [name, original] of originals) {
    calls[name] = (...args) => {
      if (isPassing) return original(...args);
      isPassing = true;
      try {
        before(name, args);
        // The order of flushes matters to these tests; waiting for the disk does not.
        return name === 'fsyncSync' ? undefined : original(...args);
      } finally {
        isPassing = false;
      }
    };
  }
  return () => {
    isPassing = true;
    Object.assign(calls, Object.fromEntries(originals));
  };
}

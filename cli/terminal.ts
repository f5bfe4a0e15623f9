// Written straight to the descriptors: making `process.stderr` loads Node's stream and terminal
// modules, which costs a short command several milliseconds.
import fs from 'node:fs';
import type { Problem } from '../core/problems/problem';

const STDOUT = 1;
const STDERR = 2;

function writeLine(descriptor: typeof STDOUT | typeof STDERR, text: string): void {
  // A Windows console needs the stream, which converts from UTF-8.
  if (process.platform === 'win32') {
    process[descriptor === STDOUT ? 'stdout' : 'stderr'].write(`${text}\n`);
    return;
  }
  const bytes = Buffer.from(`${text}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** A file's name may hold control characters, which a terminal would obey. */
function defuse(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\0-\t\v-\x1f\x7f-\x9f]/g, (control) => {
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A command's result. */
export function print(text: string): void {
  writeLine(STDOUT, defuse(text));
}

/** Progress, warnings and errors. */
export function tell(text: string): void {
  writeLine(STDERR, defuse(text));
}

export function describeProblem({
  severity,
  message,
}: Pick<Problem, 'severity' | 'message'>): string {
  return `${severity}: ${message}`;
}

export function warn(message: string): void {
  tell(describeProblem({ severity: 'warning', message }));
}

/** For cells that need no quoting. */
export function printTable(
  rows: readonly (readonly (string | number)[])[],
  separator: string,
): void {
  writeLine(
    STDOUT,
    rows.map((row) => row.map((cell) => defuse(String(cell))).join(separator)).join('\n'),
  );
}

export function isTerminal(stream: 'stdout' | 'stderr'): boolean {
  // Only a device can be one, and asking that first spares making the stream.
  const isDevice = fs.fstatSync(stream === 'stdout' ? STDOUT : STDERR).isCharacterDevice();
  return (isDevice || process.platform === 'win32') && process[stream].isTTY;
}

export interface Progress {
  /** From 0 to 1. */
  readonly report: (share: number) => void;
  readonly end: () => void;
}

const BAR_COLUMNS = 25;

/** A bar on standard error, if that is a terminal. It is erased at the end. */
export function startProgress(): Progress {
  const isShown = isTerminal('stderr');
  let shownPercent = -1;
  return {
    report(share) {
      const percent = Math.floor(100 * share);
      if (!isShown || percent === shownPercent) return;
      shownPercent = percent;
      const bar = '#'.repeat((BAR_COLUMNS * percent) / 100).padEnd(BAR_COLUMNS);
      process.stderr.write(`\r[${bar}] ${percent}%`);
    },
    end() {
      if (isShown) process.stderr.write('\r\x1b[K');
    },
  };
}

// A journal's name says which process writes it, so that instances which share a settings folder
// leave each other's alone. Renaming takes one over, and only one taker can succeed.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { statOf } from '../files';

const NAME_PATTERN = /^(\d+)-(\d+)-[\da-f-]+\.journal/;
const CLOCK_SLACK_MS = 60_000;
const heldNames = new Set<string>();

/** Tells a process from a later one with its id. Only Linux says; elsewhere it is "0". */
function startTicksOf(pid: number): string {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'ended' : fields[19];
  } catch {
    return '0';
  }
}

/** A new path, which counts as in use until it is released or this process ends. */
export function holdJournalPath(folder: string): string {
  const name = `${process.pid}-${startTicksOf(process.pid)}-${randomUUID()}.journal`;
  heldNames.add(name);
  return path.join(folder, name);
}

export function releaseJournalPath(filePath: string): void {
  heldNames.delete(path.basename(filePath));
}

export function isInUse(filePath: string): boolean {
  const match = NAME_PATTERN.exec(path.basename(filePath));
  if (!match) return false;
  const [name, pid, startTicks] = [match[0], Number(match[1]), match[2]];
  if (pid === process.pid) return heldNames.has(name);
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  if (startTicks !== '0') return startTicksOf(pid) === startTicks;
  const bootedAtMs = Date.now() - os.uptime() * 1000;
  return (statOf(filePath)?.mtimeMs ?? 0) > bootedAtMs - CLOCK_SLACK_MS;
}

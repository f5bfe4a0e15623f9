// A journal's name says which process writes it, so that instances which share a settings folder
// leave each other's alone. Renaming takes one over, and only one taker can succeed.
import { randomUUID } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';
import { statOf } from '../files';
import { UNKNOWN_START, startOfProcess } from '../process-start';

const NAME_PATTERN = /^(\d+)-(\d+)-[\da-f-]+\.journal/;
const CLOCK_SLACK_MS = 60_000;
const heldNames = new Set<string>();

/** A new path, which counts as in use until it is released or this process ends. */
export function holdJournalPath(folder: string): string {
  const name = `${process.pid}-${startOfProcess(process.pid)}-${randomUUID()}.journal`;
  heldNames.add(name);
  return path.join(folder, name);
}

export function releaseJournalPath(filePath: string): void {
  heldNames.delete(path.basename(filePath));
}

export function isInUse(filePath: string): boolean {
  const match = NAME_PATTERN.exec(path.basename(filePath));
  if (!match) return false;
  const [name, pid, start] = [match[0], Number(match[1]), match[2]];
  if (pid === process.pid) return heldNames.has(name);
  const currentStart = startOfProcess(pid);
  if (currentStart === undefined || start !== UNKNOWN_START) return currentStart === start;
  const bootedAtMs = Date.now() - os.uptime() * 1000;
  return (statOf(filePath)?.mtimeMs ?? 0) > bootedAtMs - CLOCK_SLACK_MS;
}

import fs from 'node:fs';

/** Only Linux says when a process started. */
export const UNKNOWN_START = '0';

/** What tells a process from an earlier one with its id. Undefined if it has ended. */
export function startOfProcess(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return undefined;
  }
  try {
    // proc_pid_stat(5): fields 3 and 22, after a name that may hold spaces.
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return UNKNOWN_START;
  }
}

/// <reference types="vite/client" />

export type ReportProgress = (share: number) => void;

/**
 * The work of one kind of job. The kind `import` is the function `runImportJob` in
 * backend/import/job.ts, and so on: a new kind is a new `job.ts`, and is listed nowhere.
 * The request and the result cross threads, so they are plain data.
 */
export type JobFunction = (request: never, reportProgress: ReportProgress) => unknown;

const JOB_MODULES = import.meta.glob<Record<string, JobFunction>>('../*/job.ts');

export async function performJob(
  kind: string,
  request: unknown,
  reportProgress: ReportProgress,
): Promise<unknown> {
  const module = await JOB_MODULES[`../${kind}/job.ts`]();
  const name = kind.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
  return module[`run${name}Job`](request as never, reportProgress);
}

const SLICE_MS = 4;

/** Runs a long job a few milliseconds at a time, awaiting `pause` so that strokes get through. */
export async function runSliced<Result>(
  job: Generator<void, Result>,
  pause: () => Promise<unknown>,
): Promise<Result> {
  for (let sliceEnd = Date.now() + SLICE_MS; ;) {
    const step = job.next();
    if (step.done) return step.value;
    if (Date.now() < sliceEnd) continue;
    await pause();
    sliceEnd = Date.now() + SLICE_MS;
  }
}

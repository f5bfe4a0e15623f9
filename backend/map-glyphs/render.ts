// Draws the range files of a set of map glyphs, on as many threads as pay for themselves.
import { UserError, messageOf } from '../../core/errors';
import { type DrawnRange, rangesOf } from '../../core/formats/pbf/ranges';
import type { FaceToRender, RenderedFace } from '../../core/formats/pbf/write';
import type { OutputFile } from '../../core/formats/writer';
import { listCodePoints } from '../../core/unicode/ranges';
import type { PortableFont } from '../fonts/portable';
import type { MapGlyphsRequest, runMapGlyphsJob } from './job';
import { type DrawnTask, createQueue, drainQueue } from './queue';

export interface PortableFace extends FaceToRender {
  readonly fonts: readonly PortableFont[];
  /** Names the face in an error. */
  readonly label?: string;
}

export interface RenderOptions {
  /** With the calling thread. By default, one a core if there are glyphs enough. */
  readonly threadCount?: number;
  /** From 0 to 1. */
  readonly reportProgress?: (share: number) => void;
  /** For tests: unbuilt code would otherwise run a worker's share in place. */
  readonly runWorker?: typeof runWorkerJob;
}

/** Loading the code and compiling the kernels cost a thread as much as drawing this many glyphs. */
const MIN_COST_PER_THREAD = 8000;
/** Each holds its own copy of the font. */
const LONG_JOB_THREADS = 5;
const MAX_THREADS = 8;

export async function threadsFor(faces: readonly PortableFace[]): Promise<number> {
  const cost = faces.reduce(
    (sum, { fonts, codePoints }) => sum + codePoints.length * (fonts[0].glyphCost ?? 1),
    0,
  );
  const worthwhile = Math.floor(cost / MIN_COST_PER_THREAD);
  if (worthwhile < 2) return 1;
  // Through a short job V8's compiler fills a core of its own.
  const spareCores = worthwhile < LONG_JOB_THREADS ? 1 : 0;
  const cores = (await import('node:os')).availableParallelism() - spareCores;
  return Math.max(1, Math.min(worthwhile, cores, MAX_THREADS));
}

async function runWorkerJob(request: MapGlyphsRequest, signal: AbortSignal): Promise<DrawnTask[]> {
  const { runJob } = await import('../jobs/run-job');
  return runJob<typeof runMapGlyphsJob>('map-glyphs', request, { signal });
}

function workerFailure(cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  return new UserError(`A rendering thread failed: ${messageOf(cause)}`, { cause });
}

async function drawRanges(
  faces: readonly PortableFace[],
  { threadCount, reportProgress, runWorker = runWorkerJob }: RenderOptions,
): Promise<(DrawnRange & { faceIndex: number; name: string })[]> {
  const tasks = faces.flatMap(({ codePoints }, faceIndex) =>
    rangesOf(codePoints).map((range) => ({ faceIndex, range })),
  );
  const queue = createQueue(faces, tasks);
  const glyphCount = faces.reduce((sum, { codePoints }) => sum + codePoints.length, 0);
  const recipes = faces.map(({ fonts }) => fonts.flatMap(({ recipe }) => recipe ?? []));
  const isPortable = faces.every(({ fonts }, i) => recipes[i].length === fonts.length);
  const workerCount = isPortable ? (threadCount ?? (await threadsFor(faces))) - 1 : 0;

  const stopper = workerCount > 0 ? new AbortController() : undefined;
  const drawn = new Map<number, DrawnRange>();
  try {
    await new Promise<void>((resolve, reject) => {
      // It ends with the last range, not the last thread: one may still be starting.
      const collect = (share: readonly DrawnTask[]): void => {
        for (const [taskIndex, range] of share) drawn.set(taskIndex, range);
        if (drawn.size === tasks.length) resolve();
      };
      for (let i = 0; stopper && i < workerCount; i++) {
        runWorker({ queue, recipes }, stopper.signal).then(collect, (cause: unknown) =>
          reject(workerFailure(cause)),
        );
      }
      // A turn later, so that the workers are under way before this thread is busy.
      setImmediate(() => {
        drainQueue(
          queue,
          (faceIndex) => Promise.resolve(faces[faceIndex].fonts),
          (drawnCount) => reportProgress?.(drawnCount / Math.max(1, glyphCount)),
        ).then(collect, reject);
      });
    });
  } finally {
    stopper?.abort();
  }
  reportProgress?.(1);
  return [...drawn]
    .sort(([a], [b]) => a - b)
    .map(([i, range]) => ({ ...range, faceIndex: tasks[i].faceIndex, name: tasks[i].range.name }));
}

/** Face by face as given, each in ascending ranges. The bytes are the same on any number of threads. */
export async function renderFaces(
  faces: readonly PortableFace[],
  options: RenderOptions = {},
): Promise<RenderedFace[]> {
  const ranges = await drawRanges(faces, options);
  return faces.map(({ id }, index) => {
    const own = ranges.filter(({ faceIndex }) => faceIndex === index);
    const files = own.map(({ name, bytes }): OutputFile => ({ path: `${id}/${name}.pbf`, bytes }));
    const pictures = own.flatMap((range) => range.pictures);
    const warning = `Map glyphs cannot hold pictures, so these are blank: ${listCodePoints(pictures)}.`;
    return { files, warnings: pictures.length > 0 ? [warning] : [] };
  });
}

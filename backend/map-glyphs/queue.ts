// The ranges still to be drawn. Every thread takes the next one as it comes free.
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { type DrawnRange, type GlyphRange, renderRange } from '../../core/formats/pbf/ranges';

export interface RangeTask {
  readonly faceIndex: number;
  readonly range: GlyphRange;
}

/** Plain data, apart from `counters`, whose memory all threads share. */
export interface RangeQueue {
  readonly faces: readonly { readonly id: string; readonly label?: string }[];
  readonly tasks: readonly RangeTask[];
  readonly counters: Int32Array;
}

/** By the index of its task. */
export type DrawnTask = [taskIndex: number, drawn: DrawnRange];

const [NEXT_TASK, DRAWN_GLYPHS] = [0, 1];

export function createQueue(faces: RangeQueue['faces'], tasks: readonly RangeTask[]): RangeQueue {
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  return { faces: faces.map(({ id, label }) => ({ id, label })), tasks, counters };
}

/** Draws until no task is left. It reports how many glyphs all threads have drawn between them. */
export async function drainQueue(
  { faces, tasks, counters }: RangeQueue,
  openFace: (faceIndex: number) => Promise<readonly Font[]>,
  reportDrawn?: (glyphCount: number) => void,
): Promise<DrawnTask[]> {
  const drawn: DrawnTask[] = [];
  let open: { faceIndex: number; fonts: readonly Font[] } | undefined;
  for (let next; (next = Atomics.load(counters, NEXT_TASK)) < tasks.length;) {
    const { faceIndex, range } = tasks[next];
    // Opened before the task is taken, so that nobody waits for a thread that came too late.
    if (open?.faceIndex !== faceIndex) open = { faceIndex, fonts: await openFace(faceIndex) };
    if (Atomics.compareExchange(counters, NEXT_TASK, next, next + 1) !== next) continue;
    const { id, label } = faces[faceIndex];
    try {
      drawn.push([next, renderRange(id, open.fonts, range)]);
    } catch (cause) {
      // Nothing will be written, so the other threads may stop too.
      Atomics.store(counters, NEXT_TASK, tasks.length);
      if (!label || !(cause instanceof UserError)) throw cause;
      throw new UserError(`Cannot render ${label}. ${cause.message}`, { cause });
    }
    const { length } = range.codePoints;
    const glyphCount = Atomics.add(counters, DRAWN_GLYPHS, length) + length;
    reportDrawn?.(glyphCount);
  }
  return drawn;
}

// From a pointer event to the canvas and all four previews repainted, while the pencil draws and
// erases the sample's commonest letter. Every event changes a pixel. The fonts take turns.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Editor,
  GLYPH_CANVAS,
  PREVIEW_CANVASES,
  openGlyph,
  pixelLocator,
  withEditors,
} from './support/editors';
import { type Answer, installStopwatch } from './support/latency-page';
import { report } from './support/measure';

const FRAME_MS = 1000 / 60;
const ROUNDS = 12;
const COLUMNS = [0, 1, 2, 3, 4];
const ROWS = [4, 5, 6, 7, 8];
/** Long enough for the backend to start proofreading, which the next stroke then interrupts. */
const BETWEEN_STROKES_MS = 100;
/** Lets one font's proofreading end before the other font is timed. */
const BETWEEN_FONTS_MS = 700;
const PERCENTILES = { median: 0.5, '95th percentile': 0.95 };

/** Gives what fills a block of pixels, a stroke a row, and erases it again. */
async function prepare({ page }: Editor): Promise<() => Promise<Answer[]>> {
  await openGlyph(page, 'o');
  const locate = await pixelLocator(page);
  for (const y of ROWS) {
    for (const x of COLUMNS) {
      const at = locate({ x, y });
      await page.mouse.click(at.x, at.y, { button: 'right' });
    }
  }
  const stopwatch = await page.evaluateHandle(installStopwatch, [GLYPH_CANVAS, PREVIEW_CANVASES]);

  async function stroke(y: number, isInk: boolean): Promise<Answer[]> {
    const button = isInk ? 'left' : 'right';
    const start = locate({ x: COLUMNS[0], y });
    await page.mouse.move(start.x, start.y);
    await sleep(BETWEEN_STROKES_MS);
    const answers: Answer[] = [];
    for (const x of COLUMNS) {
      const at = locate({ x, y });
      await stopwatch.evaluate((watch) => watch.arm());
      // So that events fall evenly between frames, and not just after one.
      await sleep(FRAME_MS * (((x + y * COLUMNS.length) * 0.618) % 1));
      await (x === COLUMNS[0] ? page.mouse.down({ button }) : page.mouse.move(at.x, at.y));
      answers.push(
        await stopwatch.evaluate((watch, to) => watch.read(to.at, to.isInk), { at, isInk }),
      );
    }
    await page.mouse.up({ button });
    return answers;
  }

  return async () => {
    await sleep(BETWEEN_FONTS_MS);
    const answers: Answer[] = [];
    for (const isInk of [true, false])
      for (const y of ROWS) answers.push(...(await stroke(y, isInk)));
    return answers;
  };
}

function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
}

await withEditors(async (open) => {
  const editor = await open('Io');
  const drawers = { Io: await prepare(editor), Unifont: await prepare(await open('Unifont')) };
  const answers = { Io: [] as Answer[], Unifont: [] as Answer[] };
  for (let round = 0; round < ROUNDS; round++)
    for (const font of ['Io', 'Unifont'] as const) answers[font].push(...(await drawers[font]()));

  const preview = editor.page.locator(PREVIEW_CANVASES).first();
  const compositor = await preview.getAttribute('data-compositor');
  console.log(`  ${answers.Io.length} events a font, 1600x1000, ${compositor} compositor`);
  for (const [part, frames] of [
    ['canvas', 1],
    ['previews', 2],
  ] as const) {
    for (const [name, share] of Object.entries(PERCENTILES)) {
      for (const [end, key] of [
        ['drawn', 'drawnMs'],
        ['in a frame', 'renderedMs'],
      ] as const) {
        const [io, unifont] = [answers.Io, answers.Unifont].map((all) =>
          percentile(
            all.map((answer) => answer[part][key]),
            share,
          ),
        );
        // The wait for the display's next frame is not the editor's to shorten.
        const limitMs = key === 'drawnMs' ? Number((frames * FRAME_MS).toFixed(1)) : undefined;
        report(`${part} ${end}, ${name}: Io`, io, 'ms', limitMs);
        report('    Unifont', unifont, 'ms', limitMs);
        report('    Unifont over Io', unifont / io, 'x', 1.25);
      }
    }
  }
});

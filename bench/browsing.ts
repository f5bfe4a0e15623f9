// The page's longest task while Unifont is scrolled, searched and filtered, from Chromium's trace.
// Nothing is warmed up: the first search and the first menu count.
import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { OpenProject } from '../backend/open-project';
import { loadProject } from '../backend/project/load';
import type { Change } from '../core/document/change';
import { withRows } from '../core/sheets/sheet';
import { type Editor, withEditors } from './support/editors';
import { medianMs, report } from './support/measure';

const LONG_TASK_MS = 50;
const SETTLE_MS = 400;

/** Times are microseconds: `dur` by the clock, and `tdur` on the CPU. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args: { readonly name?: string };
}

async function reportLongestTask(
  { browser, page }: Editor,
  label: string,
  action: () => Promise<unknown>,
): Promise<void> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await action();
  await sleep(SETTLE_MS);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const pageThreads = events.filter(({ args }) => args.name === 'CrRendererMain').map(threadOf);
  const tasks = events.filter(
    (event) => event.name === 'RunTask' && pageThreads.includes(threadOf(event)),
  );
  assert(tasks.length > 0, 'The trace holds no task of the page.');
  const longestMs = (key: 'dur' | 'tdur'): number =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  report(
    `${label} (${longestMs('tdur').toFixed(0)} ms of CPU)`,
    longestMs('dur'),
    'ms',
    LONG_TASK_MS,
  );
}

/** Playwright's own click runs long tasks in the page. */
async function click(page: Page, selector: string): Promise<void> {
  const middle = await page.waitForFunction((wanted) => {
    const box = document.querySelector(wanted)?.getBoundingClientRect();
    return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }, selector);
  const { x, y } = (await middle.jsonValue()) ?? assert.fail();
  await page.mouse.click(x, y);
}

async function waitForText(page: Page, selector: string, text: string): Promise<void> {
  await page.waitForFunction(
    (wanted) => document.querySelector(wanted.selector)?.textContent.includes(wanted.text),
    { selector, text },
  );
}

async function scroll(page: Page, stepPx: number, stepCount: number): Promise<void> {
  const scrollTop = (): Promise<number> =>
    page.evaluate(() => document.querySelector('.cell-grid')?.scrollTop ?? 0);
  const before = await scrollTop();
  await page.mouse.move(150, 400);
  for (let step = 0; step < stepCount; step++) {
    await page.mouse.wheel(0, stepPx);
    await sleep(16);
  }
  assert((await scrollTop()) - before > (stepPx * stepCount) / 2, 'The browser did not scroll.');
}

async function search(page: Page, query: string, expected: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type(query, { delay: 80 });
  await waitForText(page, '.search-results', expected);
  await page.keyboard.press('Enter');
  await waitForText(page, '.code-point', expected);
}

async function filter(page: Page, label: string): Promise<void> {
  await click(page, '[aria-label="Filter by Marker"]');
  await click(page, `.menu-item[aria-label="Show ${label}"]`);
  await waitForText(page, '.panel', label === 'All Cells' ? 'Sheets' : `${label}:`);
}

/** Changes that are not to single glyphs. A preview waits for the backend to take them in. */
async function reportBackendCosts(folder: string): Promise<void> {
  const { font } = await loadProject(folder);
  const project = new OpenProject(font);
  const [sheet] = font.sheets.slice(-1);
  const apply = (change: Change): void => project.edit([change], crypto.randomUUID());
  const times = await medianMs(
    {
      'new font info': () => apply({ kind: 'info', info: { ...font.info, name: 'Renamed' } }),
      'a row added': () =>
        apply({ kind: 'sheet', fileName: sheet.fileName, sheet: withRows(sheet, sheet.rows + 1) }),
    },
    { warmUp: 1, timed: 9 },
  );
  for (const [label, ms] of Object.entries(times))
    report(`in the backend: ${label}`, ms, 'ms', LONG_TASK_MS);
}

await withEditors(async (open) => {
  const editor = await open('Unifont');
  const { page } = editor;
  await page.locator('.problem-dismiss').first().waitFor();
  await sleep(SETTLE_MS);
  const browsing = {
    'wheel scrolling': () => scroll(page, 120, 60),
    'scrolling by leaps': () => scroll(page, 4000, 30),
    'first search': () => search(page, 'snowman', 'U+2603'),
    'search with many matches': () => search(page, 'hangul syllable gag', 'U+AC01'),
    async 'first menu'() {
      await click(page, '[aria-label="Filter by Marker"]');
      await waitForText(page, '.menu', 'Show Glyphs');
      await page.keyboard.press('Escape');
    },
    async filtering() {
      for (const label of ['Glyphs', 'To Do', 'Empty Code Points', 'All Cells'])
        await filter(page, label);
    },
  };
  for (const [label, action] of Object.entries(browsing))
    await reportLongestTask(editor, label, action);

  async function dismiss(): Promise<void> {
    await click(page, '.problem-dismiss');
    await waitForText(page, '.problems', '1 dismissed');
  }
  await reportLongestTask(editor, 'dismissing a finding', dismiss);
  await reportBackendCosts(editor.folder);
});

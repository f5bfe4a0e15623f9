import type { Page } from '@playwright/test';
import axeCore from 'axe-core';
import { expect } from './support';

/** Every axe rule in the dark theme, and in the light one those that colours can affect. */
export async function expectAccessible(
  page: Page,
  selector: string,
  view = selector,
): Promise<void> {
  // Once a page: compiling axe costs more than running it.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeCore.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const options: axeCore.RunOptions = { resultTypes: ['violations'], preload: false };
    if (colorScheme === 'light') options.runOnly = ['color-contrast', 'link-in-text-block'];
    const found = await page.evaluate(
      async (run) => {
        const { axe } = window as unknown as { axe: typeof axeCore };
        const { violations } = await axe.run(run.selector, run.options);
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
        );
      },
      { selector, options },
    );
    expect.soft(found, `${view}, ${colorScheme}`).toEqual([]);
  }
}

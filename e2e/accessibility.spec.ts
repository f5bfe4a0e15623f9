import type { Page } from '@playwright/test';
import { expectAccessible } from './axe';
import { cellOf, pickGlyph } from './editor';
import { expect, test } from './support';

/** Commands that open a dialog, although their labels end in no ellipsis. */
const OTHER_DIALOGS = ['Mouse and Keys', 'About Inkgrid'];

async function expectNoViolation(page: Page, view: string): Promise<void> {
  // What lies behind a dialog is inert, and has been checked already.
  const hasDialog = await page.getByRole('dialog').isVisible();
  await expectAccessible(page, hasDialog ? '[role=dialog]' : 'html', view);
}

test(
  'no view breaks an accessibility rule',
  { tag: '@browser' },
  async ({ launch, fontFolder }) => {
    test.setTimeout(240_000);
    const { page } = await launch({ path: fontFolder });
    const dialog = page.getByRole('dialog');
    await pickGlyph(page, 'A');
    await expectNoViolation(page, 'the window');

    await page.getByRole('menubar').getByRole('menuitem', { name: 'View' }).click();
    await page.keyboard.press('ArrowDown');
    await expectNoViolation(page, 'a menu');
    await page.keyboard.press('Escape');

    await cellOf(page, 'A').click({ button: 'right' });
    await expectNoViolation(page, "a cell's menu");
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();

    await page.keyboard.press('ControlOrMeta+K');
    await expect(dialog).toBeVisible();
    await expectNoViolation(page, 'the palette');
    const labels = await dialog
      .locator('[role=option][aria-disabled=false] > :nth-child(2)')
      .allTextContents();
    await page.keyboard.press('Escape');

    const opensDialog = labels.filter((label) => label.endsWith('…'));
    expect(opensDialog.length).toBeGreaterThan(8);
    for (const label of [...opensDialog, ...OTHER_DIALOGS]) {
      await page.keyboard.press('ControlOrMeta+K');
      await dialog.getByRole('combobox').fill(label);
      await page.keyboard.press('Enter');
      await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeHidden();
      // Some of them lead to a field of the window instead.
      await expect(dialog.or(page.locator('main input:focus')), label).toBeVisible();
      await expectNoViolation(page, label);
      await page.keyboard.press('Escape');
      await expect(dialog).toBeHidden();
    }
  },
);

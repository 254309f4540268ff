import type { Page } from '@playwright/test';
import { ageStructuredModel } from '../bench/age-structured.ts';
import { calculator, field, reach } from './calculator.ts';
import { expect, test } from './fixtures.ts';

const GROUPS = 4;
const STATES = 4 * GROUPS;

const picture = (page: Page): Promise<string> =>
  calculator(page)
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test.beforeEach(async ({ page }) => {
  await page.goto('check/');
  await page.getByLabel('Use a model or SBML file').check();
  const buffer = Buffer.from(ageStructuredModel(GROUPS));
  await page.locator('[type=file]').setInputFiles({ name: 'model.yaml', mimeType: 'text/yaml', buffer });
  await expect(page.getByText('model.yaml is open')).toBeAttached();
  await page.getByRole('button', { name: 'Check the paper', exact: true }).click();
  await reach(page);
  await expect(calculator(page).locator('canvas')).toBeVisible();
});

test('many lines are drawn on a canvas, which follows the values and the theme', async ({ page }) => {
  await expect(calculator(page).locator('.plot-lines')).toHaveCount(0);
  const first = await picture(page);
  await field(page, 'beta').fill('0.01');
  await expect.poll(() => picture(page)).not.toBe(first);
  const light = await picture(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => picture(page)).not.toBe(light);
  await page.evaluate(() => (document.documentElement.dataset.theme = 'light'));
  await expect.poll(() => picture(page)).toBe(light);
});

test('many lines are printed as SVG', async ({ page }) => {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(calculator(page).locator('.plot-lines path')).toHaveCount(STATES);
  await expect(calculator(page).locator('canvas')).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(calculator(page).locator('canvas')).toBeVisible();
});

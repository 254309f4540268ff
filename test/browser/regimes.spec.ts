import type { Locator, Page } from '@playwright/test';
import { calculator, field } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

/**
 * In scenario 4 of tb-pertussis R₀₁ = 21.09 β₁ and R₀₂ = 9.578 β₂. At β₁ = 0.21, β₂ = 1.51 both are above 1, and the
 * invasion number of pertussis is below their ratio, 0.31. With the two swapped, that of tuberculosis is below 0.07.
 */
const LINK = 'papers/tb-pertussis/?v=1&scenario=four&view=regimes&x-range=0..2&y-range=0..2';

const picker = (page: Page): Locator =>
  calculator(page).getByRole('application', { name: /stable in the model/ });
const readOut = (page: Page): Locator => calculator(page).locator('.regime-read-out');

async function open(page: Page): Promise<void> {
  await page.goto(LINK);
  await calculator(page).evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
  await expect(calculator(page).locator('.regime-key')).toContainText('Bistable');
  await expect(calculator(page).locator('[aria-busy="true"]')).toHaveCount(0);
}

async function clickAt(page: Page, across: number, up: number): Promise<void> {
  const { width, height } = await picker(page).evaluate((element) => element.getBoundingClientRect());
  await picker(page).click({ position: { x: across * width, y: (1 - up) * height } });
}

test('a click loads a point where the paper has both diseases and the model one', async ({ page }) => {
  await open(page);
  await clickAt(page, 0.105, 0.755);
  await expect(field(page, 'beta_1')).toHaveValue('0.21');
  await expect(field(page, 'beta_2')).toHaveValue('1.51');
  await expect(readOut(page)).toContainText('Model: Only tuberculosis. Printed thresholds: Both persist.');
  await expect(calculator(page)).toContainText('In the long run only tuberculosis persists.');
  await clickAt(page, 0.25, 0.4);
  await expect(field(page, 'beta_1')).toHaveValue('0.5');
  await expect(field(page, 'beta_2')).toHaveValue('0.8');
});

test('the keyboard moves by cells and loads one, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await open(page);
  await picker(page).focus();
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await expect(readOut(page)).toContainText('β₁ = 0.71, β₂ = 0.59. Model: Only pertussis.');
  await expect(field(page, 'beta_1')).toHaveValue('0.71');
  await expect(picker(page)).toBeFocused();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, '.calculator');
});

test('an axis can be changed, and the printed map put away', async ({ page }) => {
  await open(page);
  await expect(calculator(page).locator('.regimes .plot')).toHaveCount(2);
  await calculator(page).getByLabel('Up', { exact: true }).selectOption('kappa_1');
  await calculator(page)
    .getByLabel(/^Compare with each disease/)
    .uncheck();
  await expect(calculator(page).locator('.regimes .plot-y-label')).toHaveText([
    /pertussis cases catch tuberculosis/,
  ]);
  await expect(page).toHaveURL(/y=kappa_1/);
});

import type { Locator, Page } from '@playwright/test';
import { ROUND_SEI, rowOf } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

/** Here R0 = α = 4, so s is 2 without infection and 1/2 with it, when e = 3/4 and i = 3/8. */
const ROUND = `papers/tb-sei/?v=1&view=phase&x-range=0..4&y-range=0..2&${ROUND_SEI}&init.e=0#calculator`;

const view = (page: Page): Locator => page.locator('.calculator [data-view="phase"]');

test('a typed or clicked start adds an orbit, which is named by its end', async ({ page }) => {
  await page.goto(ROUND);
  await expect(view(page).locator('.phase-orbit')).toHaveCount(3);
  await view(page).getByText('Data table').click();
  await expect(rowOf(view(page), 'Endemic')).toHaveText(['stable', '', '0.5', '0.75', '0.375']);

  await view(page).getByText('or type a start').click();
  const [across, up] = [0, 1].map((i) => view(page).getByRole('textbox').nth(i));
  await across.fill('3');
  await up.fill('-1');
  await up.press('Enter');
  await expect(view(page).getByRole('alert')).toContainText('0 or more');
  await up.fill('0');
  await up.press('Enter');
  await expect(rowOf(view(page), 'Orbit 4')).toHaveText(['Disease-free', '0', '3', '0', '0']);

  await view(page).locator('.phase-target').click();
  await expect(page).toHaveURL(/starts=3:0,(2|1\.99|2\.01):(1|0\.99\d?|1\.00\d)\b/);
  await expect(rowOf(view(page), 'Orbit 5').first()).toHaveText('Endemic');
  await expectAccessible(page, '.calculator');
  await page.goBack();
  await expect(view(page).locator('.phase-orbit')).toHaveCount(4);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('a bistable preset shows two basins, as a slice', async ({ page }) => {
    await page.goto('papers/tb-pertussis/?v=1&scenario=bistable&view=phase#calculator');
    await page.locator('.calculator').evaluate((element) => element.scrollIntoView());
    await expect(view(page)).toHaveAttribute('data-state', 'current');
    await expect(view(page).locator('.phase-basins path')).toHaveCount(2);
    await expect(view(page)).toContainText('The shading is a slice');
    await view(page).locator('.phase-target').tap();
    await expect(view(page).locator('.phase-orbit')).toHaveCount(3);
    await view(page).getByText('or type a start').click();
    await view(page).getByLabel('Shade the basins').uncheck();
    await expect(view(page).locator('.phase-basins')).toHaveCount(0);
    await expectNoSidewaysScroll(page);
  });
});

import { field, openView, ROUND_SEI } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

test('the next-generation matrices hold the current numbers', async ({ page }) => {
  const view = await openView(page, 'tb-sei', `view=generation&${ROUND_SEI}`);
  await expect(view.locator('.number-matrix tbody td')).toHaveText('0 8 0 0 1 0 −0.5 1 1 0 0.5 1'.split(' '));
  await expect(view.locator('.heat-map text')).toHaveText(['4', '8', '0', '0']);
  await field(page, 'alpha').fill('3');
  await expect(view.locator('.heat-map text')).toHaveText(['3', '6', '0', '0']);
});

test('two diseases have a block each, and the matrices fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const view = await openView(page, 'tb-pertussis', 'view=generation');
  await expect(view.locator('.in-block')).toHaveCount(2);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, '.calculator');
});

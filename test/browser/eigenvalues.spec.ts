import { field, openView, ROUND_SEI } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

test('choosing an equilibrium gives its polynomial and Routh array', async ({ page }) => {
  const view = await openView(page, 'tb-sei', `view=eigenvalues&${ROUND_SEI}`);
  await expect(view).toContainText('Changes here: 0.');
  await view.getByLabel('Equilibrium', { exact: true }).selectOption('disease-free');
  // The eigenvalues are −μ and −1 ± √α.
  await expect(view.locator('.polynomial span')).toHaveText(['λ3', '+ 2.5 λ2', '− 2 λ', '− 1.5']);
  await expect(view).toContainText('the largest real part is 1, so this equilibrium is unstable');
  await expect(view).toContainText('Changes here: 1.');
});

test('printed eigenvalues go when a parameter changes', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const view = await openView(page, 'tb-pertussis', 'view=eigenvalues&scenario=one');
  // The paper prints nine, and four of them are −0.1.
  const printed = view.locator('.plot .eigenvalues-printed');
  await expect(printed.locator('circle')).toHaveCount(6);
  await expect(printed.locator('text')).toHaveText('×4');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, '.calculator');
  await field(page, 'mu').fill('0.11');
  await expect(view).toContainText('no longer the paper’s');
  await expect(printed.locator('circle')).toHaveCount(0);
});

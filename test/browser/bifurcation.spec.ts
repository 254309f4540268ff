import type { Locator, Page } from '@playwright/test';
import { field, openView } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

const view = (page: Page): Locator => page.locator('.calculator [data-view="bifurcation"]');
const label = (page: Page, text: string): Locator =>
  view(page).locator('.bifurcation-label', { hasText: text });

test('the true threshold stands beside the printed one, and a click loads a value', async ({ page }) => {
  // The printed formula is 1 at α = (β + μ)(ε + μ)/ε = 0.962306, and R0 at μ/γ of that.
  await openView(page, 'tb-sei', 'view=bifurcation&x=alpha&range=0..1.2');
  await expect(label(page, 'transcritical 0.31894')).toBeVisible();
  await expect(view(page).locator('desc')).toContainText('printed R₀ = 1 at 0.96230');
  await view(page).locator('.bifurcation-target').click();
  await expect(field(page, 'alpha')).toHaveValue('0.6');
  await expect(label(page, 'α = 0.6')).toBeVisible();
  await view(page)
    .getByRole('button', { name: /Go to the forward transcritical/ })
    .press('Enter');
  await expect(field(page, 'alpha')).toHaveValue(/^0\.31893/);
});

test('the backward window is found on a phone, and the range can leave it', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openView(page, 'tb-diabetes', 'view=bifurcation&scenario=backward&x=beta');
  await expect(label(page, 'fold 10.573')).toBeVisible();
  await expect(label(page, 'transcritical 10.82')).toBeVisible();
  await expectNoSidewaysScroll(page);
  const end = view(page).getByRole('textbox', { name: 'Range: to' });
  await end.fill('10');
  await end.press('Enter');
  await expect(view(page).locator('desc')).toContainText('No bifurcation was found');
  await expect(page).toHaveURL(/range=0\.\.10/);
});

test('the view is accessible', async ({ page }) => {
  await openView(page, 'tb-sei', 'view=bifurcation&x=alpha&y=i&log=1');
  await expectAccessible(page, '.calculator');
});

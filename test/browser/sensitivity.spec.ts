import { openView, ROUND_SEI } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

test('sensitivity gives the closed-form elasticities, and ranges that follow the spread', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const view = await openView(page, 'tb-sei', `view=sensitivity&${ROUND_SEI}`);
  await expect(view.locator('.sensitivity-bars').first().locator('text')).toHaveText([
    '−2',
    '1',
    '1',
    /0\.5/,
    /0\.5/,
  ]);
  await view.getByRole('textbox', { name: 'Spread' }).fill('10');
  await page.keyboard.press('Enter');
  await view.getByText('Data table', { exact: true }).click();
  await expect(view.locator('tbody tr').first().getByRole('cell')).toHaveText([
    '0.5',
    '−2',
    '0.45',
    '0.55',
    /^−0\.9/,
  ]);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, '.calculator');
});

test('the sample size sets the band, and a fraction is refused', async ({ page }) => {
  const view = await openView(page, 'tb-sei', 'view=sensitivity&method=correlations&draws=41');
  // SciPy's critical correlation for 41 − 5 − 1 degrees of freedom is 0.3246.
  await expect(view).toContainText('band of ±0.32');
  await view.getByRole('textbox', { name: 'Draws' }).fill('50.5');
  await page.keyboard.press('Enter');
  await expect(view.getByRole('alert')).toHaveText('Enter a whole number.');
});

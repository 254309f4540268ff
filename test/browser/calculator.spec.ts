import type { Locator, Page } from '@playwright/test';
import { calculator, field, reach, rowOf, settled, slider } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

const PAGE = 'papers/tb-sei/';

/**
 * With these, ε + μ = β + μ = 1 and s = γ/μ = 2 without infection. So R0 = αεγ / (μ(ε + μ)(β + μ)) = α, the
 * printed formula gives α/2, the endemic state has s = 2/α, and the disease-free eigenvalues are −μ and −1 ± √α.
 */
const ROUND = { gamma: '1', mu: '1/2', epsilon: '0,5', beta: '5×10^-1', alpha: '4' };

const reading = (page: Page, kind = 'model'): Locator =>
  calculator(page).locator(`[data-reading="${kind}"] dd`).first();
const row = (page: Page, heading: string): Locator => rowOf(calculator(page).locator('.equilibria'), heading);
const picture = (page: Page): Promise<string> => calculator(page).locator('.plot-lines').innerHTML();

async function type(page: Page, values: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(values)) await field(page, name).fill(text);
  await settled(page);
}

async function open(page: Page, values: Record<string, string> = {}): Promise<void> {
  await page.goto(PAGE);
  await reach(page);
  await type(page, values);
}

test('typed values give the closed-form R0, equilibria, eigenvalues and trajectory', async ({ page }) => {
  await open(page, ROUND);
  await expect(reading(page)).toHaveText('4');
  await expect(reading(page, 'printed')).toHaveText('2');
  await expect(calculator(page).locator('.outcome')).toContainText('persists');
  await expect(row(page, 'Stability')).toHaveText(['unstable', 'stable']);
  await expect(row(page, 's')).toHaveText(['2', '0.5']);
  await expect(row(page, 'Eigenvalues').first().getByRole('listitem')).toHaveText(['1', '−0.5', '−3']);

  // Without infection, s(t) = 2 − exp(−t/2).
  await type(page, { s: '1', e: '0', i: '0', '@until': '2' });
  await calculator(page).getByText('Data table').click();
  const lastRow = calculator(page).locator('.result-data tbody tr').last().locator('th, td');
  await expect(lastRow).toHaveText(['2', (2 - Math.exp(-1)).toFixed(4), '0', '0']);
});

test('a slider follows the keyboard and widens to a typed value', async ({ page }) => {
  await open(page, { ...ROUND, alpha: '500' });
  await expect(slider(page, 'alpha')).toHaveValue('500');
  const before = await picture(page);
  await slider(page, 'alpha').press('ArrowLeft');
  await expect(field(page, 'alpha')).toHaveValue('495');
  await expect(reading(page)).toHaveText('495');
  await slider(page, 'alpha').press('Home');
  await expect(row(page, 'Stability')).toHaveText(['stable']);
  await expect(calculator(page).locator('.outcome')).toContainText('dies out');
  await expect.poll(() => picture(page)).not.toBe(before);
});

test('an invalid entry is explained, and the last result stays, marked as stale', async ({ page }) => {
  await open(page, ROUND);
  const stale = calculator(page).getByText('Stale', { exact: true });
  await field(page, 'mu').fill('-1');
  await expect(field(page, 'mu')).toHaveAccessibleDescription(/0 or more|from 0 to/);
  await field(page, 'mu').fill('<b>half</b>');
  await field(page, 'mu').blur();
  await expect(field(page, 'mu')).toHaveValue('<b>half</b>');
  await expect(field(page, 'mu')).toHaveAccessibleDescription(/Type a number, such as/);
  await expect(reading(page)).toHaveText('4');
  await expect(stale).toBeVisible();
  await type(page, { mu: '0.5' });
  await expect(stale).toBeHidden();
});

test('a result that cannot be computed says why', async ({ page }) => {
  await open(page, { ...ROUND, mu: '0' });
  await expect(calculator(page).getByText(/^R₀ cannot be computed\. \S/)).toBeVisible();
  await expect(reading(page)).toBeHidden();
});

test('every preset gives the R0 of its values, and reset returns to it', async ({ page }) => {
  await open(page);
  const presets = calculator(page).getByLabel('Preset');
  const count = await presets.locator('option').count();
  expect(count).toBeGreaterThan(2);
  for (let index = 0; index < count; index++) {
    await presets.selectOption({ index });
    await type(page, { alpha: '77' });
    await field(page, 'mu').fill('?');
    await calculator(page).getByRole('button', { name: 'Reset' }).click();
    await settled(page);
    const texts = await Promise.all(Object.keys(ROUND).map((name) => field(page, name).inputValue()));
    const [gamma, mu, epsilon, beta, alpha] = texts.map((text) =>
      text
        .split('/')
        .map(Number)
        .reduce((a, b) => a / b),
    );
    const r0 = (alpha * epsilon * gamma) / (mu * (epsilon + mu) * (beta + mu));
    expect(alpha).not.toBe(77);
    expect(Number(await reading(page).textContent()) / r0).toBeCloseTo(1, 3);
  }
});

test('a worker that cannot be loaded is reported, and nothing old passes as current', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'Worker'));
  await page.goto(PAGE);
  await calculator(page).evaluate((element) => element.scrollIntoView());
  await field(page, 'alpha').fill('3');
  await expect(calculator(page).getByRole('alert')).toContainText('could not be loaded');
  await expect(calculator(page).getByText('Stale', { exact: true })).toBeVisible();
});

test('a stale result is dimmed, and accessible in the dark', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, ROUND);
  const lines = calculator(page).locator('.plot-lines');
  await expect(lines).toHaveCSS('opacity', '1');
  await field(page, 'mu').fill('?');
  await expect(lines).not.toHaveCSS('opacity', '1');
  await expectAccessible(page, '.calculator');
});

for (const width of [1280, 360]) {
  test(`at ${width} px it reads without JavaScript, and starting it moves nothing`, async ({
    page,
    browser,
  }) => {
    const viewport = { width, height: 740 };
    const still = await browser.newPage({ javaScriptEnabled: false, viewport });
    await still.goto(PAGE);
    await expect(calculator(still).getByText('The controls need JavaScript.')).toBeVisible();
    await expect(slider(still, 'alpha')).toBeDisabled();
    await expect(calculator(still).locator('.plot-lines path')).toHaveCount(3);
    await expect(still.locator('.simulation .plot-lines path').first()).toBeVisible();

    await page.setViewportSize(viewport);
    await open(page);
    // Going away and back makes the worker, and not the build, give the results.
    await type(page, { alpha: '77' });
    await calculator(page).getByRole('button', { name: 'Reset' }).click();
    await settled(page);
    const results = (on: Page): Promise<string> => calculator(on).locator('.calculator-results').innerText();
    const height = async (on: Page): Promise<number> => (await calculator(on).boundingBox())?.height ?? NaN;
    expect(await results(page)).toBe(await results(still));
    expect(await height(page)).toBeCloseTo(await height(still), 0);
    await still.close();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('a slider is in view together with R0 and the plot, and answers a touch', async ({ page }) => {
    await open(page, ROUND);
    await slider(page, 'alpha').tap();
    await expect(field(page, 'alpha')).not.toHaveValue(ROUND.alpha);
    await expect(reading(page)).toHaveText(await field(page, 'alpha').inputValue());
    await reach(page);
    const plot = calculator(page).locator('.plot');
    for (const part of [slider(page, 'alpha'), reading(page), plot])
      await expect(part).toBeInViewport({ ratio: 0.95 });
    const [above, tray] = await Promise.all([
      plot.boundingBox(),
      calculator(page).locator('.controls').boundingBox(),
    ]);
    expect(above && tray && above.y + above.height <= tray.y).toBe(true);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page, '.calculator');
  });
});

import type { Page } from '@playwright/test';
import { catalogueOf } from '../../src/i18n/catalogues.ts';
import { calculator, field, reach, settled } from './calculator.ts';
import { expect, expectNoSidewaysScroll, test } from './fixtures.ts';

const PAPER = 'papers/tb-sei/';

/** Runs of three words or more, between a template's slots, that its translation does not keep. */
const ENGLISH = Object.entries(catalogueOf('id')).flatMap(([template, translation]) =>
  template.split(/\{\w+\}/).filter((run) => /\w+ \w+ \w+/.test(run) && !translation.includes(run)),
);

async function englishOn(page: Page): Promise<string[]> {
  const text = await page.evaluate(() => {
    const labels = [...document.querySelectorAll('[aria-label]')].map(({ ariaLabel }) => ariaLabel);
    return [document.querySelector('main')?.textContent, ...labels].join('\n');
  });
  return ENGLISH.filter((run) => text.includes(run));
}

test('the switch keeps the calculator’s state and the section, and English loads no catalogue', async ({
  page,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(PAPER);
  await reach(page);
  await field(page, 'alpha').fill('0.5');
  await field(page, 'alpha').fill('0.75');
  expect(await englishOn(page)).not.toEqual([]);
  expect(scripts.filter((url) => url.includes('catalogue-id'))).toEqual([]);
  const section = await page.locator('.contents [aria-current]').getAttribute('href');
  await page.locator('.contents').getByRole('link', { name: 'Bahasa Indonesia' }).click();
  await expect(page).toHaveURL((url) => url.pathname === `/id/${PAPER}` && url.hash === section);
  await expect(page.locator('html')).toHaveAttribute('lang', 'id');
  await reach(page);
  await expect(field(page, 'alpha')).toHaveValue('0,75');
});

test('the calculator takes and gives decimal commas, and is never in English', async ({ page }) => {
  await page.addInitScript(() =>
    new MutationObserver(() => {
      if (document.querySelector('.calculator')?.textContent.includes('Copy link')) console.error('English');
    }).observe(document, { subtree: true, childList: true, characterData: true }),
  );
  await page.goto(`id/${PAPER}`);
  await reach(page);
  // With these, R0 = αεγ / (μ(ε + μ)(β + μ)) = α.
  for (const [name, text] of Object.entries({
    gamma: '1',
    mu: '0,5',
    epsilon: '0,5',
    beta: '0,5',
    alpha: '0,6',
  }))
    await field(page, name).fill(text);
  await expect(calculator(page).locator('[data-reading="model"] dd').first()).toHaveText('0,6');
  await expect(page).toHaveURL(/alpha=0\.6/);
  const tabs = await calculator(page).getByRole('tab').all();
  expect(tabs.length).toBeGreaterThan(1);
  for (const tab of tabs) {
    await tab.click();
    await expect(tab).toHaveAttribute('aria-selected', 'true');
    await expect(calculator(page).locator('.view')).toHaveAttribute('data-state', 'current');
    await settled(page);
    expect(await englishOn(page)).toEqual([]);
  }
});

test('the check page keeps its draft across the switch, and reports in Indonesian', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('check/');
  await page.getByRole('button', { name: 'Load an example' }).click();
  await page.locator('.masthead').getByRole('link', { name: 'Bahasa Indonesia' }).click();
  await expect(page.getByRole('button', { name: 'Unduh sebagai JSON' })).toBeEnabled();
  await expect(page.getByText('Keadaan bebas penyakit', { exact: true })).toBeAttached();
  expect(await englishOn(page)).toEqual([]);
  await expectNoSidewaysScroll(page);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the switch is a plain link, and the translation says how it was written', async ({ page }) => {
    await page.goto('verdicts/');
    await page.locator('.masthead').getByRole('link', { name: 'Bahasa Indonesia' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cara putusan ditetapkan');
    await expect(page.getByText('Terjemahan ini ditulis oleh model AI.')).toBeVisible();
    for (const [language, path] of [
      ['en', ''],
      ['id', 'id/'],
      ['x-default', ''],
    ])
      await expect(page.locator(`link[hreflang="${language}"]`)).toHaveAttribute('href', `/${path}verdicts/`);
  });
});

import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';

const PAGE = './papers/tb-sei/';

function publishedClaims(): { id: string; verdict: string }[] {
  return JSON.parse(readFileSync('dist/papers/tb-sei/report.json', 'utf8')).claims;
}

function idsWith(verdict: string): string[] {
  return publishedClaims().flatMap((claim) => (claim.verdict === verdict ? [claim.id] : []));
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });

    test('the page has its notice, both values of R0, and typeset maths', async ({ page }) => {
      await page.goto(PAGE);
      await expect(page.locator('.byline')).toContainText('authors have not reviewed');
      await expect(page.locator('.prose')).toContainText(/1[.,]0107/);
      await expect(page.locator('.prose')).toContainText('3.0385');
      await expect(page.locator('.compare .katex .differs').first()).toBeVisible();
      await expect(page.locator('.compare math').first()).toBeAttached();
    });

    test('the ledger filters by verdict, in step with report.json', async ({ page }) => {
      await page.goto(PAGE);
      const shown = page.locator('.entry:visible');
      await expect(shown).toHaveCount(publishedClaims().length);
      await page.getByRole('radio', { name: 'Differs' }).check();
      expect(await shown.evaluateAll((entries) => entries.map(({ id }) => id))).toEqual(idsWith('differs'));
    });

    test('a claim’s address opens it, even when it is filtered out', async ({ page }) => {
      const [id] = idsWith('reproduced');
      await page.goto(`${PAGE}#${id}`);
      await expect(page.locator(`[id="${id}"] .entry-body`)).toBeVisible();
      await page.getByRole('radio', { name: 'Differs' }).check();
      await page.locator('a.claim-link[data-verdict=reproduced]').first().click();
      await expect(page.locator('.entry:target .entry-body')).toBeVisible();
      await expect(page.locator('.entry:target')).toBeInViewport();
      await expect(page.locator('.entry[data-verdict=reproduced]:visible')).toHaveCount(1);
    });
  });
}

test('the contents rail follows the reader', async ({ page }) => {
  await page.goto(PAGE);
  const heading = page.locator('.prose > h2').nth(2);
  await heading.evaluate((element) => element.scrollIntoView());
  const current = page.locator('.contents-rail [aria-current]');
  await expect(current).toHaveText(await heading.innerText());
  await expect(current).toBeInViewport();
});

test('using the calculator skips distant prose, moves nothing, and links still land', async ({ page }) => {
  const places = (): Promise<number[]> =>
    page.locator('.prose > h2').evaluateAll((all) => all.map((heading) => heading.offsetTop));
  await page.goto(`${PAGE}#calculator`);
  await expect(page.locator('.calculator')).toHaveAttribute('data-state', 'current');
  const before = await places();
  await page.locator('.calculator').getByRole('slider').first().focus();
  const distant = page.locator('#equations-model-e');
  await expect
    .poll(() => distant.evaluate((line) => line.checkVisibility({ contentVisibilityAuto: true })))
    .toBe(false);
  expect(await places()).toEqual(before);
  await page.evaluate(() => (location.hash = 'equations-model-e'));
  await expect(distant).toBeInViewport({ ratio: 1 });
});

test('on a phone, a wide formula scrolls by keyboard and one that fits is no tab stop', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(PAGE);
  await expect(page.locator('.maths-box:not([tabindex])').first()).toBeAttached();
  await page.locator('.entry').evaluateAll((all) => all.forEach((entry) => entry.setAttribute('open', '')));
  const wide = page.locator('.maths-box[tabindex]:visible').first();
  const scrolled = async (): Promise<number> => {
    await wide.press('ArrowRight', { timeout: 10_000 });
    return wide.evaluate((box) => box.scrollLeft);
  };
  await expect.poll(scrolled).toBeGreaterThan(0);
});

test('a formula that is hidden while the window narrows is a tab stop when it shows again', async ({
  page,
}) => {
  await page.goto(PAGE);
  const entry = page.locator('.entry:has(.entry-body .maths-box)').first();
  const box = entry.locator('.entry-body .maths-box').first();
  await entry.evaluate((element) => element.setAttribute('open', ''));
  await expect(box).not.toHaveAttribute('tabindex');
  await entry.evaluate((element: HTMLElement) => (element.style.display = 'none'));
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(box).toHaveAttribute('tabindex', '0');
});

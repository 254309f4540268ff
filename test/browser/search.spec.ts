import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

test('a printed number, typed with the other decimal mark, opens its claim by keyboard', async ({ page }) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('verdicts/');
  await page.getByRole('link', { name: 'Search the site' }).click();
  await expect(page.getByRole('searchbox')).toBeFocused();
  expect(requested.filter((url) => url.includes('pagefind'))).toEqual([]);
  await page.keyboard.type('1,0107');
  await expect(page.locator('.search li').first()).toContainText('As printed: 1.010726543');
  await expect(page).toHaveURL(/\?q=1%2C0107$/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/papers\/tb-sei\/#a-r0$/);
  await expect(page.locator('#a-r0')).toHaveAttribute('open');
});

test('words find passages, without TeX, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('search/?q=R0');
  const results = page.locator('.search li');
  await expect(results).toHaveCount(20);
  await expect(results.locator('mark').first()).toContainText('R₀');
  await page.getByRole('button', { name: 'Show more results' }).click();
  await expect(results.nth(20).getByRole('link')).toBeFocused();
  expect(await page.locator('.search ol').innerText()).not.toMatch(/[\\$¦]|_\{|R₀R/);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('Indonesian words and numbers lead to Indonesian pages', async ({ page }) => {
  const first = page.locator('.search li a').first();
  await page.goto('id/search/?q=0.002619');
  await expect(first).toHaveAttribute('href', /\/id\/papers\/pneumonia-carriers\/#one-r0$/);
  await page.getByRole('searchbox').fill('setimbang');
  await expect(page.getByRole('status')).toContainText('Hasil untuk “setimbang”');
  await expect(first).toHaveAttribute('href', /\/id\//);
  await expect(page.locator('.search mark').first()).toContainText(/kesetimbangan/i);
});

test('a number that a guide’s claim prints is found as printed in Indonesian too', async ({ page }) => {
  await page.goto('id/search/?q=0.6923');
  const claim = page.locator('.search li', { has: page.locator('a[href*="/id/guides/checking-a-paper/"]') });
  await expect(claim.first()).toContainText(/tercetak: 0\.6923/i);
});

test('it says when nothing is found, and the query stays text', async ({ page }) => {
  const query = '<b>xylophone</b>';
  await page.goto(`search/?q=${encodeURIComponent(query)}`);
  await expect(page.getByRole('status')).toContainText(`Nothing was found for “${query}”`);
  await expect(page.locator('.search :is(b, li)')).toHaveCount(0);
});

for (const query of ['eigenvalue', '1.0107']) {
  test(`it says when the index for ${query} is missing`, async ({ page, complaints }) => {
    await page.route('**/pagefind/**', (route) => route.fulfill({ status: 404, body: 'Not found' }));
    await page.goto(`search/?q=${query}`);
    await expect(page.getByRole('status')).toContainText('The search index could not be loaded');
    expect(complaints.splice(0).join()).toContain('404');
  });
}

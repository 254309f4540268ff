import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/serve.ts';
import { LOCALES } from '../../src/i18n/locales.ts';
import { builtTexts } from '../../src/site/built-site.ts';
import { lostLinks, publishedLinks, recordedLinks } from '../site/published-links.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

const PAPER = 'papers/tb-sei/';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

/** “Link copied.” shows for a moment only, which a busy machine can miss. */
function stopTimers(page: Page): Promise<void> {
  return page.clock.pauseAt(Date.now() + 3_600_000);
}

test('no published route or anchor is lost', () => {
  expect(recordedLinks()[PAPER]).toContain('r0-formula');
  expect(lostLinks(recordedLinks(), publishedLinks('dist'))).toEqual([]);
});

test('every language has the same anchors', () => {
  const links = publishedLinks('dist');
  const translated = Object.keys(links).filter((route) => LOCALES.includes(route.split('/')[0]));
  expect(translated).toContain(`id/${PAPER}`);
  for (const route of translated) expect(links[route], route).toEqual(links[route.replace(/^[^/]*\//, '')]);
});

test('a permalink copies its address and leaves the page where it is', async ({ page, baseURL }) => {
  const response = await page.goto(`./${PAPER}?v=1&p.alpha=0.6`);
  expect(response?.headers()['content-security-policy']).toBe(CONTENT_SECURITY_POLICY);
  const link = page.locator('#equations-model').getByRole('link', { name: 'Link to here' }).first();
  await stopTimers(page);
  await link.press('Enter');
  await expect(page.getByText('Link copied.')).toBeVisible();
  await expect(link).toHaveCSS('opacity', '1');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${baseURL}${PAPER}#equations-model`,
  );
  expect(new URL(page.url()).hash).toBe('');
  await page.clock.runFor(5000);
  await expect(page.getByText('Link copied.')).toHaveCount(0);
});

for (const [route, anchor] of [
  ['', 'guides'],
  ['check/', 'check_step_values'],
  ['verdicts/', 'formula-same-threshold'],
  [PAPER, 'equations-model-i'],
]) {
  test(`/${route}#${anchor} can be copied`, async ({ page, baseURL }) => {
    await page.goto(`./${route}`);
    await stopTimers(page);
    await page.locator(`#${anchor}`).getByRole('link', { name: 'Link to here' }).click();
    await expect(page.getByText('Link copied.')).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${baseURL}${route}#${anchor}`);
  });
}

test('every section, displayed equation, finding and claim has a link to itself', async ({ page }) => {
  const pages = [...builtTexts('dist', '.html')].filter(([file]) => !file.startsWith('id/'));
  const parts = ':is(h2, h3, h4), .equation, .prose > .maths-box, .finding, .compare, .entry';
  const unlinked = await page.evaluate(
    ([pages, parts]) =>
      pages.flatMap(([file, html]) => {
        const built = new DOMParser().parseFromString(html, 'text/html');
        const ids = Array.from(built.querySelectorAll('[id]'), ({ id }) => id);
        const isLinked = (part: Element): boolean =>
          // The heading of a card is itself a link, to the page that it stands for.
          part.matches(':is(h2, h3):has(> a:not([href^="#"]))') ||
          Array.from(part.querySelectorAll('.permalink, .entry-link')).some((link) =>
            built.getElementById(link.getAttribute('href')?.slice(1) ?? '')?.contains(part),
          );
        return [
          ...Array.from(built.querySelectorAll(`main :is(${parts})`))
            .filter((part) => !isLinked(part))
            .map((part) => `${file}: ${part.outerHTML.slice(0, 80)}`),
          ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `${file}: #${id} twice`),
        ];
      }),
    [pages, parts] as const,
  );
  expect(pages.length).toBeGreaterThan(15);
  expect(unlinked).toEqual([]);
});

test.describe('on a touch screen without JavaScript', () => {
  test.use({ javaScriptEnabled: false, hasTouch: true, isMobile: true });

  test('a permalink is a visible, plain link', async ({ page }) => {
    await page.goto(`./${PAPER}`);
    const link = page.locator('#term-phi .permalink');
    await expect(link).toHaveCSS('opacity', '1');
    await link.tap();
    await expect(page).toHaveURL(/#term-phi$/);
  });
});

test('the paper and the annotation are cited apart', async ({ page }) => {
  await page.goto(`./${PAPER}`);
  await page.getByText('Cite', { exact: true }).click();
  const files: string[] = [];
  for (const link of await page.getByRole('link', { name: 'BibTeX' }).all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    files.push(readFileSync(await download.path(), 'utf8'));
  }
  expect(files[0]).toContain('author = {Nur Amalia Khaerunnisa and Yuki Novia Nasution and Moh. Nurul Huda}');
  expect(files[1]).toContain('model-written annotation');
  expect(files[1]).not.toMatch(/(author|year) =/);
});

test('the snippet works in a page of another origin', async ({ page, context, baseURL }) => {
  await page.goto(`./${PAPER}?v=1&p.alpha=0.6#calculator`);
  await page.getByRole('button', { name: 'Embed' }).click();
  const snippet = await page.locator('.embed-snippet textarea').inputValue();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(snippet);

  const course = createServer((_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
      .end(
        `<!doctype html><body style="width:900px"><p style="height:600px"></p>${snippet}<p style="height:2000px">`,
      ),
  );
  await new Promise<void>((listening) => course.listen(0, '127.0.0.1', listening));
  try {
    const host = `http://127.0.0.1:${(course.address() as AddressInfo).port}/`;
    await context.route(`${host}**`, (route) => route.continue());
    await page.goto(host);
    const steps = await page.evaluate(() => history.length);
    const frame = page.getByTitle(/^Calculator: /).contentFrame();
    const back = frame.getByRole('link', { name: 'Open in the annotated paper' });
    await expect(frame.locator('.calculator')).toHaveAttribute('data-state', 'current');
    await expect(back).toHaveAttribute('href', /p\.alpha=0\.6#calculator$/);
    expect(await page.evaluate(() => [scrollY, document.activeElement?.tagName])).toEqual([0, 'BODY']);
    expect(await frame.locator('html').evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
    await page.mouse.move(300, 850);
    await page.mouse.wheel(0, 400);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(400);

    await frame.getByRole('tab').nth(1).click();
    await expect(back).toHaveAttribute('href', /view=/);
    expect(await page.evaluate(() => history.length)).toBe(steps);
    const state = new URL((await back.getAttribute('href')) ?? '', baseURL).search;
    const [opened] = await Promise.all([context.waitForEvent('page'), back.click()]);
    await expect(opened).toHaveURL(`${baseURL}${PAPER}${state}#calculator`);
  } finally {
    course.close().closeAllConnections();
  }
});

test('a missing page leads home from any depth, in every language', async ({ page, baseURL, complaints }) => {
  expect((await page.goto('./id/papers/no/such/page'))?.status()).toBe(404);
  // The browser reports the page's own status, and would report each missing asset.
  expect(complaints.splice(0)).toEqual([expect.stringContaining('404')]);
  for (const locale of LOCALES) await expect(page.locator(`main [lang=${locale}] h1`)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'See the list of papers' }).click();
  await expect(page).toHaveURL(`${baseURL}#papers`);
});

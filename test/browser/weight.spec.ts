import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { LOCALES } from '../../src/i18n/locales.ts';
import { builtTexts } from '../../src/site/built-site.ts';
import { sitePath } from '../../src/site/links.ts';
import { paperSlugs } from '../../src/site/papers.ts';
import { calculator, settled } from './calculator.ts';
import { expect, test } from './fixtures.ts';

/** In gzipped bytes. */
const HEAVIEST_HTML = 150_000;
const HEAVIEST_FIRST_SCRIPT = 25_000;
const HEAVIEST_RUNNING_SCRIPT = 100_000;
const MOST_LAYOUT_SHIFT = 0.02;
/** Words of KaTeX's parser and of mathjs's that outlast minifying. */
const PARSER_WORDS = ['KaTeX parse error', 'Unexpected end of expression'];
const VIEWS = ['trajectory', 'phase', 'eigenvalues', 'generation', 'bifurcation', 'regimes', 'sensitivity'];

const inEveryLanguage = (paths: readonly string[]): string[] =>
  LOCALES.flatMap((locale) => paths.map((path) => sitePath('/', path, locale)));
const papers = inEveryLanguage(paperSlugs().map((slug) => `/papers/${slug}/`));

/** The text of every script that the page and its worker ask for during `visit`. */
async function scriptsOf(
  page: Page,
  baseURL: string | undefined,
  visit: () => Promise<unknown>,
): Promise<string[]> {
  const addresses = new Set<string>();
  const note = (request: { url(): string }): void => void addresses.add(request.url().replace(/\?.*/, ''));
  page.context().on('request', note);
  await visit();
  page.context().off('request', note);
  return [...addresses]
    .filter((address) => address.endsWith('.js'))
    .map((address) => readFileSync(`dist/${address.slice(baseURL?.length)}`, 'utf8'));
}

function expectWithin(budget: number, scripts: readonly string[], what: string): void {
  const weight = scripts.reduce((sum, code) => sum + gzipSync(code).length, 0);
  expect.soft(weight, what).toBeLessThanOrEqual(budget);
  expect(
    PARSER_WORDS.filter((words) => scripts.some((code) => code.includes(words))),
    what,
  ).toEqual([]);
}

async function layoutShift(): Promise<number> {
  await document.fonts.ready;
  await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
  const observer = new PerformanceObserver(() => undefined);
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0);
}

test('the parsers can be told by their words, in the checker that needs them', () => {
  const scripts = [...builtTexts('dist', '.js').values()];
  expect(PARSER_WORDS.filter((words) => scripts.some((code) => code.includes(words)))).toEqual(PARSER_WORDS);
});

for (const route of [...inEveryLanguage(['/', '/verdicts/', '/mistakes/']), ...papers]) {
  test(`${route} is light, and holds still while it loads`, async ({ page, baseURL }) => {
    expect.soft(gzipSync(readFileSync(`dist${route}index.html`)).length).toBeLessThanOrEqual(HEAVIEST_HTML);
    const scripts = await scriptsOf(page, baseURL, () =>
      page.goto(`.${route}`, { waitUntil: 'networkidle' }),
    );
    expectWithin(HEAVIEST_FIRST_SCRIPT, scripts, 'at first');
    for (const each of await calculator(page).all()) {
      await each.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
      await expect(each).toHaveAttribute('data-state', 'current');
    }
    expect(await page.evaluate(layoutShift)).toBeLessThan(MOST_LAYOUT_SHIFT);
  });
}

for (const route of papers) {
  test(`${route} runs within the budget, with every view opened`, async ({ page, baseURL }) => {
    const scripts = await scriptsOf(page, baseURL, async () => {
      await page.goto(`.${route}#calculator`);
      await settled(page);
      const tabs = calculator(page).getByRole('tab');
      await expect(tabs).toHaveCount(VIEWS.length);
      for (const [i, view] of VIEWS.entries()) {
        await tabs.nth(i).click();
        await expect(calculator(page).locator(`.view[data-view=${view}]`)).toHaveAttribute(
          'data-state',
          'current',
        );
      }
    });
    // Only the worker asks for the engine, so its requests are being counted.
    expect(scripts.some((code) => code.startsWith('export const engine='))).toBe(true);
    expectWithin(HEAVIEST_RUNNING_SCRIPT, scripts, 'with every view');
  });
}

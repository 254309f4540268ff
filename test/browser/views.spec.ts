import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { calculator, field, reach, settled, slider } from './calculator.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './fixtures.ts';

const PAGE = 'papers/tb-sei/';
/** With these R0 = α, and without infection s(t) = 2 − (2 − s(0)) exp(−t/2). */
const ROUND = 'v=1&scenario=a&p.gamma=1&p.mu=0.5&p.epsilon=0.5&p.beta=0.5';

const r0 = (page: Page): Locator => calculator(page).locator('[data-reading="model"] dd');
const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name });
const openTab = (page: Page): Locator => page.getByRole('tab', { selected: true });
const inAddress = (page: Page, name: string): string | null => new URL(page.url()).searchParams.get(name);

async function open(page: Page, query: string, fragment = 'calculator'): Promise<void> {
  await page.goto(`${PAGE}?${query}#${fragment}`);
  await reach(page);
}

async function download(page: Page, format: string): Promise<Buffer> {
  const arriving = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download ${format}` }).click();
  return readFileSync(await (await arriving).path());
}

/** Lets a test see which jobs the page starts and cancels, and hold back the worker's replies. */
async function watchWorker(
  page: Page,
): Promise<{ requests: string[]; hold(job: string): void; release(): void }> {
  const requests: string[] = [];
  const jobs = new Map<number, string>();
  let held: { job: string; gate: PromiseWithResolvers<void> } | undefined;
  await page.exposeFunction('sent', (kind: string, id: number, job?: string) => {
    if (job) jobs.set(id, job);
    requests.push(`${kind} ${jobs.get(id)}`);
  });
  await page.exposeFunction('passed', (id: number) =>
    jobs.get(id) === held?.job ? held?.gate.promise : undefined,
  );
  await page.addInitScript(`
    window.Worker = class extends Worker {
      postMessage(request) { sent(request.kind, request.id, request.task?.job); super.postMessage(request); }
      set onmessage(listen) { super.onmessage = (event) => passed(event.data.id).then(() => listen(event)); }
    };`);
  return {
    requests,
    hold: (job) => void (held = { job, gate: Promise.withResolvers() }),
    release: () => held?.gate.resolve(),
  };
}

test('the tabs follow the keyboard at 360 px, and only the open view computes', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const worker = await watchWorker(page);
  await open(page, ROUND);
  expect(worker.requests.filter((request) => request.startsWith('start'))).toEqual(['start summary']);
  await openTab(page).press('ArrowLeft');
  await expect(tab(page, 'Sensitivity')).toBeFocused();
  await expect(page.getByRole('tabpanel', { name: 'Sensitivity' })).toBeVisible();
  await settled(page);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page, '.calculator');
  await page.keyboard.press('Home');
  await expect(openTab(page)).toHaveText('Over time');
  await settled(page);
  worker.requests.length = 0;
  await field(page, 'alpha').fill('3');
  await expect(r0(page)).toHaveText('3');
  expect(worker.requests).toEqual(['start summary']);
});

test('a copied link restores the state, and the rest of the address is left alone', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, `${ROUND}&utm_source=a%26b`, 'anything=else');
  await expect(page.locator('.link-notice')).toBeHidden();
  await field(page, 'alpha').fill('4/3');
  await tab(page, 'Regime map').click();
  await page.getByRole('tabpanel').getByRole('combobox').first().selectOption('epsilon');
  await expect.poll(() => inAddress(page, 'x')).toBe('epsilon');
  expect(inAddress(page, 'utm_source')).toBe('a&b');
  expect(Number(inAddress(page, 'p.alpha'))).toBe(4 / 3);
  expect(new URL(page.url()).hash).toBe('#anything=else');

  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/\?v=1&scenario=a&view=regimes&x=epsilon&[^_]*#calculator$/);
  await page.goto(link);
  await expect(r0(page)).toHaveText('1.3333');
  await expect(openTab(page)).toHaveText('Regime map');
  await expect(page.getByRole('tabpanel').getByRole('combobox').first()).toHaveValue('epsilon');
});

test('Back undoes one gesture, however many ticks it had', async ({ page }) => {
  await open(page, `${ROUND}&p.alpha=0.5`);
  for (let tick = 0; tick < 5; tick++) await slider(page, 'alpha').press('ArrowLeft');
  const moved = await field(page, 'alpha').inputValue();
  expect(Number(moved)).toBeLessThan(0.5);
  await tab(page, 'Eigenvalues').click();
  await page.goBack();
  await expect(openTab(page)).toHaveText('Over time');
  await expect(r0(page)).toHaveText(moved);
  await page.goBack();
  await expect(r0(page)).toHaveText('0.5');
  await page.goForward();
  await expect(field(page, 'alpha')).toHaveValue(moved);
  await page.goForward();
  await expect(openTab(page)).toHaveText('Eigenvalues');
});

test('a bad link says, as text, what was ignored, and the rest of it counts', async ({ page }) => {
  await open(page, `${ROUND}&p.alpha=2&view=<b>map</b>&init.s=-1&p.alpah=1&until=soon`);
  await expect(page.locator('.link-notice li')).toHaveText([
    /^init\.s: .*0 or more/,
    /^p\.alpah: /,
    /^until: Type a number/,
    /^view: "<b>map<\/b>" is not known/,
  ]);
  await expect(r0(page)).toHaveText('2');
  await field(page, 'alpha').fill('3');
  await expect(page.locator('.link-notice')).toBeHidden();
});

test('a link to the calculator sets it without a reload, before and after it has started', async ({
  page,
}) => {
  await page.goto(`${PAGE}?utm_source=x`);
  await expect(calculator(page)).toHaveAttribute('data-state', 'static');
  await page.evaluate(() => (document.body.dataset.same = 'page'));
  for (const link of [
    page.getByRole('link', { name: 'Show me' }),
    page.getByRole('link', { name: 'Open in the calculator' }),
  ]) {
    const wanted = new URL((await link.first().getAttribute('href')) ?? '', page.url()).searchParams;
    await link.first().click();
    await expect(calculator(page)).toBeInViewport();
    await expect(calculator(page)).toBeFocused();
    await expect(calculator(page).locator('.view')).toHaveAttribute(
      'data-view',
      wanted.get('view') ?? 'trajectory',
    );
    await expect(calculator(page).getByLabel('Preset')).toHaveValue(wanted.get('scenario') ?? '');
    await expect(page.locator('.link-notice')).toBeHidden();
    await calculator(page).getByLabel('Preset').selectOption({ index: 3 });
    await tab(page, 'Next generation').click();
  }
  await expect(page.locator('body')).toHaveAttribute('data-same', 'page');
  expect(inAddress(page, 'utm_source')).toBe('x');
});

test('the downloads hold all the data, and a figure that stands alone', async ({ page }) => {
  await open(page, `${ROUND}&init.s=1&init.e=0&init.i=0&until=2`);
  const rows = (await download(page, 'CSV')).toString().trim().split('\r\n').slice(1);
  expect(rows.length).toBeGreaterThan(500);
  for (const [time, s] of rows.map((row) => row.split(',').map(Number)))
    expect(s).toBeCloseTo(2 - Math.exp(-time / 2), 6);

  const png = await download(page, 'PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);

  const svg = (await download(page, 'SVG')).toString();
  expect(svg).not.toMatch(/var\(|class=|vector-effect/);
  await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(page.locator('text', { hasText: /^Time/ })).toBeInViewport();
  // The first compartment's colour, on its line and in the legend.
  expect(await page.locator('path[stroke="rgb(0, 114, 178)"]').count()).toBeGreaterThanOrEqual(2);
});

test('an awaited result is marked stale, cannot be saved, and is dropped with its tab', async ({ page }) => {
  const worker = await watchWorker(page);
  await open(page, `${ROUND}&view=regimes&x=alpha&y=gamma`);
  const view = calculator(page).locator('.view');
  worker.hold('regimes');
  await field(page, 'beta').fill('0.25');
  await expect(view.getByText('Stale: computing…')).toBeVisible();
  await expect(view.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Download CSV' })).toBeDisabled();
  await expect(calculator(page)).toHaveAttribute('data-state', 'computing');
  expect(worker.requests).not.toContain('cancel regimes');
  await tab(page, 'Over time').click();
  await expect.poll(() => worker.requests).toContain('cancel regimes');
  worker.release();
  await settled(page);
  await expect(view).toHaveAttribute('data-view', 'trajectory');
});

test('results that lag behind the controls are marked, and cannot be saved', async ({ page }) => {
  const worker = await watchWorker(page);
  await open(page, ROUND);
  const mark = calculator(page).getByText('Computing…');
  const button = page.getByRole('button', { name: 'Download CSV' });
  const saved: string[] = [];
  page.on('download', (file) => saved.push(file.suggestedFilename()));
  await expect(mark).toBeHidden();
  worker.hold('summary');
  await field(page, 'alpha').fill('3');
  await expect(mark).toBeVisible();
  await expect(button).toBeDisabled();
  await button.press('Enter');
  worker.release();
  await expect(mark).toBeHidden();
  await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download SVG' }).click(),
  ]);
  expect(saved).toEqual([expect.stringMatching(/\.svg$/)]);
});

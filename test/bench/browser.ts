import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import { builtBase, serveDirectory } from '../../src/cli/serve.ts';
import { browserLaunchOptions } from '../browser/find-browser.ts';
import { median } from './timing.ts';

export interface BrowserFigures {
  readonly sliderP95Ms: number;
  readonly regimeMapMs: number;
  readonly regimeFirstMs: number;
}

const SITE = 'dist';
const PAGE = 'papers/tb-pertussis/?v=1&scenario=four#calculator';
/** The pointer crosses the slider and comes back in this many moves each way, through every change of regime. */
const MOVES = 60;
/** Each gives a new map, since the plane does not vary this parameter. */
const BIRTH_RATES = ['0.44', '0.46', '0.43', '0.47', '0.45'];

/** In milliseconds since the last input event. */
interface Timing {
  /** Until the first result, coarse or complete, was drawn. */
  readonly first: number;
  readonly complete: number;
}

declare global {
  interface Window {
    lastTiming: Promise<Timing>;
  }
}

/**
 * Runs in the page. An interval is the time from the input event until the document holds its results, plus
 * the style, layout and paint of the frame that shows them. The idle wait for that frame and rasterising are left out.
 */
function timeEachInput(calculator: HTMLElement): void {
  const drawnSince = async (start: number): Promise<number> => {
    const taskEnd = (): Promise<number> =>
      scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });
    const updated = taskEnd();
    await new Promise(requestAnimationFrame);
    const frame = performance.now();
    const painted = await taskEnd();
    return painted - start - Math.max(0, frame - (await updated));
  };
  const time = ({ timeStamp }: Event): void => {
    window.lastTiming = new Promise((report) => {
      let first: Promise<number> | undefined;
      let viewStarted = false;
      const observer = new MutationObserver(() => {
        const view = calculator.querySelector<HTMLElement>('.view')?.dataset;
        viewStarted ||= view?.state === 'computing';
        if (viewStarted && !view?.stale) first ??= drawnSince(timeStamp);
        if (calculator.dataset.state !== 'current' || view?.state !== 'current') return;
        observer.disconnect();
        const complete = drawnSince(timeStamp);
        void Promise.all([first ?? complete, complete]).then(([first, complete]) =>
          report({ first, complete }),
        );
      });
      observer.observe(calculator, { subtree: true, attributeFilter: ['data-state', 'data-stale'] });
    });
  };
  calculator.addEventListener('input', time, { capture: true });
}

const lastTiming = (page: Page): Promise<Timing> => page.evaluate(() => window.lastTiming);

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

/** Each move waits for the results of the last, so that none is skipped. */
async function drag(page: Page): Promise<number[]> {
  const slider = page.locator('[data-control="beta_1"]').getByRole('slider');
  await slider.hover();
  const box = await slider.boundingBox();
  if (!box) throw new Error('The slider is not shown');
  await page.mouse.down();
  await lastTiming(page);
  const times: number[] = [];
  for (let move = 0; move <= 2 * MOVES; move++) {
    const share = 0.05 + (0.9 * Math.abs(move - MOVES)) / MOVES;
    await page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
    times.push((await lastTiming(page)).complete);
  }
  await page.mouse.up();
  return times;
}

async function redrawMaps(page: Page): Promise<Timing[]> {
  await page.getByRole('tab', { name: 'Regime map' }).click();
  await page.locator('.view[data-view="regimes"][data-state="current"]').waitFor();
  const timings: Timing[] = [];
  for (const rate of BIRTH_RATES) {
    await page.locator('[data-control="Lambda"]').getByRole('textbox').fill(rate);
    timings.push(await lastTiming(page));
  }
  return timings;
}

/** Measured on the built site. The map's figures are medians. */
export async function browserFigures(): Promise<BrowserFigures> {
  await using server = await serveDirectory(SITE, { port: 0 });
  await using browser = await chromium.launch(await browserLaunchOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${builtBase(SITE)}${PAGE}`);
  await page.locator('.calculator[data-state="current"]').evaluate(timeEachInput);
  const slides = await drag(page);
  const maps = await redrawMaps(page);
  return {
    sliderP95Ms: quantile(slides, 0.95),
    regimeMapMs: median(maps.map(({ complete }) => complete)),
    regimeFirstMs: median(maps.map(({ first }) => first)),
  };
}

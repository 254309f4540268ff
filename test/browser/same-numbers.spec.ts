import { liveFormulas } from '../../src/core/claims/live-formulas.ts';
import { readPaper } from '../../src/core/claims/read-claims.ts';
import { firstSummary } from '../../src/islands/calculator/first-summary.ts';
import { outlineOf } from '../../src/islands/calculator/make-outline.ts';
import type { Summary } from '../../src/islands/calculator/summary-job.ts';
import { compileEngine } from '../../src/islands/worker/compile-engine.ts';
import type { Report } from '../../src/islands/worker/protocol.ts';
import { folderOf, paperSlugs, source } from '../../src/site/papers.ts';
import { expect, test } from './fixtures.ts';

declare global {
  interface Window {
    lastReport?: Report<Summary>;
  }
}

/** Engines round powers and logarithms differently in the last place, and a search or an integration carries that on. */
const ROUNDING = 1e-9;

function magnitude(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value);
  return value && typeof value === 'object' ? Math.max(0, ...Object.values(value).map(magnitude)) : 0;
}

/** Where two results differ. A number is judged beside the largest of its own vector, series or complex number. */
function differences(found: unknown, built: unknown, path: string, scale = 0): string[] {
  if (found && built && typeof found === 'object' && typeof built === 'object') {
    const shared = 're' in built || ArrayBuffer.isView(built) || Array.isArray(built) ? magnitude(built) : 0;
    return Object.keys({ ...found, ...built }).flatMap((key) =>
      differences(Reflect.get(found, key), Reflect.get(built, key), `${path}.${key}`, shared),
    );
  }
  const close =
    typeof found === 'number' &&
    typeof built === 'number' &&
    Math.abs(found - built) <= ROUNDING * (scale || Math.abs(built));
  return close || Object.is(found, built) ? [] : [`${path}: ${String(found)}, built as ${String(built)}`];
}

/** Runs in the page: listens in on the calculator's own worker. */
function keepReports(): void {
  window.Worker = class extends Worker {
    constructor(...given: ConstructorParameters<typeof Worker>) {
      super(...given);
      this.addEventListener('message', ({ data }) => (window.lastReport = data));
    }
  };
}

for (const slug of paperSlugs()) {
  test(`in every scenario of ${slug} the worker’s numbers are the build’s`, async ({ page }) => {
    const [model, claims] = ['model', 'claims'].map((name) => source(`${folderOf(slug)}/${name}.yaml`));
    const claimSet = readPaper({ model, claims });
    const engine = compileEngine(claimSet.model, liveFormulas(claimSet));
    const outline = outlineOf(claimSet.model, engine, { text: ({ en }) => en, formulas: [] });

    expect(claimSet.model.scenarios).not.toEqual([]);
    await page.addInitScript(keepReports);
    await page.goto(`embed/${slug}/`);
    for (const { id } of claimSet.model.scenarios) {
      await page.getByLabel('Preset').selectOption(id);
      await expect(page.locator('.calculator')).toHaveAttribute('data-state', 'current');
      const report = await page.evaluate(() => window.lastReport);
      if (report?.kind !== 'done' || !report.result.ok) throw new Error(`No result for ${id}`);
      expect.soft(differences(report.result.value, firstSummary(engine, outline, id), id)).toEqual([]);
    }
  });
}

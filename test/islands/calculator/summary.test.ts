import { describe, expect, test } from 'vitest';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import type { Model } from '../../../src/core/model/model.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { firstSummary } from '../../../src/islands/calculator/first-summary.ts';
import { outlineOf } from '../../../src/islands/calculator/make-outline.ts';
import { outcomeSentence } from '../../../src/islands/calculator/outcome-sentence.ts';
import type { Outline } from '../../../src/islands/calculator/outline.ts';
import { presetSettings, runOf, withValue } from '../../../src/islands/calculator/settings.ts';
import { job, type Summary } from '../../../src/islands/calculator/summary-job.ts';
import { tableRows } from '../../../src/islands/results/series.ts';
import { equilibriumNames } from '../../../src/islands/results/wording.ts';
import { compileEngine, printEngine } from '../../../src/islands/worker/compile-engine.ts';
import { finish, type Engine } from '../../../src/islands/worker/engine.ts';
import { SIR, STRAINS } from '../models.ts';

const t = translator('en');
const FORMULAS = ['beta*S/gamma', '1/I'].map((text) => ({ expression: parseExpression(text) }));
const engine = compileEngine(SIR, FORMULAS);
const outlined = (model: Model): Outline =>
  outlineOf(model, compileEngine(model), { text: t.text, formulas: [] });
const outline = outlined(SIR);

function summarise(model: Model, changes: [string, number][] = []): Summary {
  const run = runOf(outlined(model), { preset: '', changes: new Map(changes) });
  return finish(job(compileEngine(model), run, undefined));
}

describe('the outline', () => {
  test('is plain data, with each scenario as numbers', () => {
    expect(JSON.parse(JSON.stringify(outline))).toEqual(outline);
    expect(outline.presets[1]).toMatchObject({
      origin: 'ours',
      values: [1, 0.1, 0.06, 0.2, 4, 0, 0, 10],
      fractions: ['', '1/10', '', ''],
    });
  });

  test('takes ranges and domains from the model, and otherwise from its values', () => {
    const [birth, , beta, gamma, , , recovered] = outline.controls;
    expect([birth.range, beta.range, recovered.range]).toEqual([
      [0, 2],
      [0, 0.1],
      [0, 10],
    ]);
    expect([birth.domain, gamma.domain]).toEqual([{ low: 0 }, { low: 0, high: 1 }]);
  });

  test('allows negative values only where the model has one', () => {
    const { controls } = outlined(readModel('{parameters: {r: -1}, equations: {x: r*x}, initial: {x: 1}}'));
    expect(controls.map(({ domain }) => domain.low)).toEqual([undefined, 0, 0]);
  });

  test('settings hold only what differs from the preset', () => {
    const changed = withValue(outline, presetSettings(outline, 'endemic'), 2, 0.09);
    expect([...changed.changes]).toEqual([['beta', 0.09]]);
    expect(withValue(outline, changed, 2, 0.06).changes.size).toBe(0);
  });
});

describe('the summary', () => {
  test('gives R0, and the formulas at the disease-free state', () => {
    const { analysis, formulas } = firstSummary(engine, outline, 'endemic');
    expect(analysis.nextGeneration).toMatchObject({ value: { r0: expect.closeTo(2, 12) } });
    expect(formulas).toEqual([expect.closeTo(3, 12), null]);
  });

  test('is the same from the printed engine as from the interpreted one, under a variant too', async () => {
    const source = `export default ${printEngine(SIR, FORMULAS)}`;
    const printed: { default: Engine } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    const run = runOf(outline, { ...presetSettings(outline, 'endemic'), variant: 'deathless' });
    const summary = finish(job(printed.default, run, undefined));
    expect(summary.analysis.nextGeneration).toMatchObject({ value: { r0: expect.closeTo(3, 12) } });
    expect(summary).toEqual(finish(job(engine, run, undefined)));
  });

  test('gives the trajectory at the times of the table', () => {
    const { trajectory } = firstSummary(engine, outline, 'clear');
    if (!trajectory.ok) throw new Error('No trajectory');
    const { t: times, states } = trajectory.value;
    const rows = tableRows(trajectory.value);
    expect(rows).toHaveLength(11);
    rows.forEach((row, time) => {
      expect(times[row]).toBeCloseTo(time, 12);
      expect(states[0][row]).toBeCloseTo(10 - 6 * Math.exp(-time / 10), 5);
    });
  });

  test('says why there is no trajectory past a blow-up', () => {
    const model = readModel('{parameters: {r: 1}, equations: {x: r*x^2}, initial: {x: 1}, until: 2}');
    const { trajectory } = summarise(model);
    // x(t) = 1/(1 − t).
    expect(trajectory.ok || t(trajectory.reason)).toMatch(/grows without bound near t = 1\.$/);
  });
});

describe('the wording', () => {
  const sentence = (model: Model, changes?: [string, number][]): string =>
    outcomeSentence(t, outlined(model), summarise(model, changes));

  test('follows the orbit, and not R0 alone', () => {
    expect(sentence(SIR)).toBe('In the long run the infection persists at an endemic equilibrium.');
    expect(sentence(SIR, [['beta', 0.01]])).toBe('In the long run the infection dies out.');
    expect(sentence(SIR, [['I', 0]])).toContain('that equilibrium is unstable');
    expect(sentence(STRAINS)).toBe('In the long run only B persists.');
  });

  test('names equilibria by the diseases present', () => {
    const names = equilibriumNames(t, outlined(STRAINS), summarise(STRAINS).analysis);
    expect(names.toSorted()).toEqual(['Disease-free', 'Only A', 'Only B']);
  });
});

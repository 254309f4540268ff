import { expect, test } from 'vitest';
import { translator } from '../../../src/i18n/translator.ts';
import { outlineOf } from '../../../src/islands/calculator/make-outline.ts';
import { presetSettings, runOf } from '../../../src/islands/calculator/settings.ts';
import { job as summarise } from '../../../src/islands/calculator/summary-job.ts';
import { readParameters } from '../../../src/islands/views/parameters.ts';
import { pinParameters, readComparison } from '../../../src/islands/views/trajectory/comparison.ts';
import { job } from '../../../src/islands/views/trajectory/job.ts';
import { view } from '../../../src/islands/views/trajectory/view.tsx';
import { compileEngine } from '../../../src/islands/worker/compile-engine.ts';
import { finish } from '../../../src/islands/worker/engine.ts';
import { SIR } from '../models.ts';
import { showView } from './show-view.ts';

const t = translator('en');
const engine = compileEngine(SIR);
const outline = outlineOf(SIR, engine, { text: t.text, formulas: [] });
const settings = presetSettings(outline, 'clear');
const context = { t, outline, settings, run: runOf(outline, settings) };
const given = (query: string): Map<string, string> => new Map(new URLSearchParams(query));

test('a pinned run comes back from its parameters to the last bit', () => {
  const pinned = {
    preset: 'endemic',
    variant: 'deathless',
    changes: new Map([
      ['beta', 1 / 30],
      ['S', 2e21],
    ]),
  };
  const written = Object.entries(pinParameters(outline, pinned)).flatMap(([name, text]) =>
    text === undefined ? [] : [[name, text] as const],
  );
  expect(readParameters(new Map(written), (read) => readComparison(read, outline, settings))).toMatchObject({
    options: { pinned: true, settings: pinned },
    ignored: [],
  });
});

test('with no comparison there is no work beyond the summary', () => {
  const { options } = readParameters(given('log=1&against=_model'), (read) => view.read(read, context));
  expect(view.task?.(options, context)).toBeUndefined();
});

test('the table sets the pinned run beside the present one', () => {
  const { options } = readParameters(given('states=S&pin=clear&pin-set=S:0'), (read) =>
    view.read(read, context),
  );
  const result = finish(job(engine, view.task?.(options, context)?.run ?? context.run, undefined));
  const summary = finish(summarise(engine, context.run, undefined));
  // Without infection, S(t) = 10 − (10 − S(0)) exp(−t/10).
  expect(view.table({ ...context, options, result, summary }).rows.at(-1)).toEqual([
    10,
    expect.closeTo(10 - 6 / Math.E, 6),
    expect.closeTo(10 - 10 / Math.E, 6),
  ]);
});

test.each([
  ['pin=clear&pin-set=gamma:2', 'pin-set'],
  ['pin=clear&pin-set=gamma', 'pin-set'],
  ['pin-variant=deathless', 'pin-variant'],
  ['pin=clear&against=deathless', 'against'],
  ['against=other', 'against'],
])('in %s, %s is reported', (query, name) => {
  expect(readParameters(given(query), (read) => view.read(read, context)).ignored).toMatchObject([{ name }]);
});

test('a plot says so where infection underflows before the susceptibles have grown back', async () => {
  // After the first wave, I falls as about exp(−t/5) for the 10⁴ or more that births take to refill S.
  const values = { Lambda: 1e-5, mu: 1e-6, '@until': 1e6 };
  expect((await showView(view, SIR, { values })).text).toContain('may have later waves');
  expect((await showView(view, SIR)).text).not.toContain('later waves');
});

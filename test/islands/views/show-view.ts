import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect } from 'vitest';
import type { Model } from '../../../src/core/model/model.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { outlineOf } from '../../../src/islands/calculator/make-outline.ts';
import type { PrintedSpectrum } from '../../../src/islands/calculator/outline.ts';
import { presetSettings, runOf } from '../../../src/islands/calculator/settings.ts';
import { job as summarise } from '../../../src/islands/calculator/summary-job.ts';
import { readParameters, type Ignored } from '../../../src/islands/views/parameters.ts';
import type { AnyView, DataTable } from '../../../src/islands/views/view.ts';
import { compileEngine } from '../../../src/islands/worker/compile-engine.ts';
import { finish, type Job } from '../../../src/islands/worker/engine.ts';
import { JOBS } from '../../../src/islands/worker/jobs.ts';

interface Setup {
  readonly parameters?: Readonly<Record<string, string>>;
  readonly values?: Readonly<Record<string, number>>;
  readonly spectra?: readonly PrintedSpectrum[];
}

interface Shown extends DataTable {
  readonly html: string;
  readonly text: string;
  readonly ignored: readonly Ignored[];
}

/** Takes a view from its parameters through its job to its figure, details and table, on the first preset. */
export async function showView(
  view: AnyView,
  model: Model,
  { parameters = {}, values = {}, spectra = [] }: Setup = {},
): Promise<Shown> {
  const [t, engine] = [translator('en'), compileEngine(model)];
  const outline = { ...outlineOf(model, engine, { text: t.text, formulas: [] }), spectra };
  const settings = { ...presetSettings(outline, undefined), changes: new Map(Object.entries(values)) };
  const context = { t, outline, settings, run: runOf(outline, settings) };
  const { options, ignored } = readParameters(new Map(Object.entries(parameters)), (given) =>
    view.read(given, context),
  );
  const task = view.task?.(options, context);
  const job = task && (JOBS[task.job] as Job<unknown, unknown>);
  const result = job && finish(job(engine, task.run ?? context.run, task.options));
  const props = { ...context, options, result, summary: finish(summarise(engine, context.run, undefined)) };
  const html = [view.Figure, view.Details].map((part) => (part ? render(h(part, props)) : '')).join('');
  return { ...view.table(props), html, text: html.replace(/<[^>]*>/g, ''), ignored };
}

/** Matches rows whose numbers agree to eight places. */
export function nearRows(rows: readonly (readonly unknown[])[]): unknown[][] {
  return rows.map((row) => row.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 8) : cell)));
}

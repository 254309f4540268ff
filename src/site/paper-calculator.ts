import type { Demonstration } from '../core/claims/claim.ts';
import { liveFormulas } from '../core/claims/live-formulas.ts';
import { printedSpectra } from '../core/claims/printed-spectra.ts';
import { attempt, InputError, locating } from '../core/errors.ts';
import { message } from '../core/message.ts';
import type { Translator } from '../i18n/translator.ts';
import { labelText } from '../islands/calculator/label-text.ts';
import { linkName, readLink, writeLink } from '../islands/calculator/link.ts';
import { outlineOf } from '../islands/calculator/make-outline.ts';
import type { Outline } from '../islands/calculator/outline.ts';
import { CALCULATOR_ANCHOR, queryOf, type Pair } from '../islands/calculator/query.ts';
import { runOf } from '../islands/calculator/settings.ts';
import { job as summaryJob } from '../islands/calculator/summary-job.ts';
import { oneOf, readParameters } from '../islands/views/parameters.ts';
import { loadView } from '../islands/views/registry.ts';
import type { AnyView, FigureProps, ViewContext } from '../islands/views/view.ts';
import { compileEngine } from '../islands/worker/compile-engine.ts';
import { finish, type Engine } from '../islands/worker/engine.ts';
import { JOBS, type Jobs } from '../islands/worker/jobs.ts';
import { withoutStack } from './authored.ts';
import type { Paper } from './papers.ts';

/** A paper's calculator as the build runs it. */
export interface BuiltCalculator {
  readonly t: Translator;
  readonly engine: Engine;
  readonly outline: Outline;
}

const built = new WeakMap<Paper, BuiltCalculator>();

export function paperCalculator(paper: Paper, t: Translator): BuiltCalculator {
  const known = built.get(paper);
  if (known?.t.locale === t.locale) return known;
  const { model, claimSet, report } = paper;
  const text = labelText(t, paper);
  const whereOf = (claim: string): string | undefined => {
    const where = claimSet.claims.find(({ id }) => id === claim)?.where;
    return where && text(where);
  };
  const printed = liveFormulas(claimSet);
  const engine = compileEngine(model, printed);
  const outline = outlineOf(model, engine, {
    text,
    formulas: printed.map(({ claim, disease }) => ({ disease, where: whereOf(claim) })),
    spectra: printedSpectra(claimSet, report).map(({ claim, scenario = '', ...rest }) => ({
      ...rest,
      preset: scenario,
      where: whereOf(claim),
    })),
  });
  const calculator = { t, engine, outline };
  built.set(paper, calculator);
  return calculator;
}

export interface Demonstrated {
  readonly href: string;
  readonly view: AnyView;
  readonly context: ViewContext;
  readonly options: unknown;
}

function refuse(...mistake: ConstructorParameters<typeof InputError>): never {
  return withoutStack(() => {
    throw new InputError(...mistake);
  });
}

/** Reads what an author wrote as a link is read, except that whatever would be ignored is a mistake. */
export async function demonstrate(
  { t, outline }: BuiltCalculator,
  { place, choices, set }: Demonstration,
): Promise<Demonstrated> {
  const settable = outline.controls.filter(({ kind }) => kind !== 'until');
  const names = settable.map(({ name }) => name);
  const values = set.map((entry) => {
    const name = withoutStack(() => locating(entry.place, () => oneOf(entry.name, names)));
    return { ...entry, name: linkName(settable[names.indexOf(name)]) };
  });
  const entries = [...choices, ...values];
  const pairs: Pair[] = [['v', '1'], ...entries.map(({ name, text }): Pair => [name, text])];
  const link = await readLink(pairs, { t, outline, load: loadView });
  const view = await loadView(link.view);
  const context = { t, outline, settings: link.settings, run: runOf(outline, link.settings) };
  const unavailable = view.unavailable?.(context);
  if (unavailable) refuse(unavailable, place);
  const { options, ignored } = readParameters(new Map([...link.others, ...link.parameters]), (given) =>
    view.read(given, context),
  );
  for (const { name, reason } of [...link.ignored, ...ignored])
    refuse(
      message('"{name}" cannot be used. {reason}', { name, reason }),
      entries.find((entry) => entry.name === name)?.place ?? place,
    );
  return { href: `${queryOf(writeLink(outline, link))}#${CALCULATOR_ANCHOR}`, view, context, options };
}

/** Computes what the calculator would show there. */
export async function staticFigure(
  calculator: BuiltCalculator,
  wanted: Demonstration,
): Promise<Demonstrated & { props: FigureProps<unknown, unknown> }> {
  const { engine } = calculator;
  const shown = await demonstrate(calculator, wanted);
  const { view, context, options } = shown;
  const task = view.task?.(options, context);
  const jobs: Jobs = JOBS;
  const result = attempt(
    () => task && finish(jobs[task.job](engine, task.run ?? context.run, task.options as never)),
  );
  if (!result.ok)
    refuse(message('This view cannot be drawn. {reason}', { reason: result.reason }), wanted.place);
  const summary = finish(summaryJob(engine, context.run, undefined));
  return { ...shown, props: { ...context, options, summary, result: result.value } };
}

import { analyse } from '../../core/analysis/analyse.ts';
import { underflowNotes } from '../../core/analysis/degenerate.ts';
import { Field } from '../../core/analysis/field.ts';
import { outcome, type Outcome } from '../../core/analysis/outcome.ts';
import { accumulators } from '../../core/analysis/structure.ts';
import { trajectory } from '../../core/analysis/trajectory.ts';
import type { Analysis } from '../../core/analysis/types.ts';
import { attempt, type Attempt } from '../../core/errors.ts';
import type { Message } from '../../core/message.ts';
import { SERIES_POINTS, type Series } from '../results/series.ts';
import { systemFor, type Engine, type Job, type Run } from '../worker/engine.ts';

/** What the calculator always shows. */
export interface Summary {
  readonly analysis: Analysis;
  /** For each printed formula; null where it has no finite value. */
  readonly formulas: readonly (number | null)[];
  readonly trajectory: Attempt<Series>;
  /** Where the trajectory may mislead. */
  readonly warnings: readonly Message[];
  readonly outcome: Outcome;
  /** The states that only count what has happened, to which an equilibrium gives no value. */
  readonly accumulators: readonly number[];
}

function formulaValues(
  { formulas }: Engine,
  { inputs }: Run,
  { nextGeneration }: Analysis,
): (number | null)[] {
  const values = new Float64Array(formulas.count).fill(NaN);
  if (nextGeneration.ok)
    formulas.evaluate(0, Float64Array.from(nextGeneration.value.state), inputs.parameters, values);
  return Array.from(values, (value) => (Number.isFinite(value) ? value : null));
}

export const job: Job<Summary> = function* (engine, run) {
  const system = systemFor(engine, run);
  const analysis = analyse(system, run.inputs);
  yield { fraction: 1 / 3 };
  const series = attempt(() => trajectory(system, run.inputs, run.until, SERIES_POINTS));
  yield { fraction: 2 / 3 };
  const fate = attempt(() => outcome(system, run.inputs, analysis.equilibria));
  return {
    analysis,
    formulas: formulaValues(engine, run, analysis),
    trajectory: series,
    warnings: series.ok ? underflowNotes(system, run.inputs, series.value) : [],
    outcome: fate.ok ? fate.value : { kind: 'unsettled', reason: fate.reason },
    accumulators: accumulators(new Field(system, run.inputs)),
  };
};

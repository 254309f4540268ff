// Quantities read at another state, under other inputs, or as an input moves.
import { NotComputable } from '../../errors.ts';
import type { Expression } from '../../expression/tree.ts';
import { message } from '../../message.ts';
import { findRoot } from '../../numerics/brent.ts';
import { ACCURACY, withoutRounding } from './accuracy.ts';
import { nameIn, pointNamed, type FunctionTable } from './function.ts';
import type { Scope } from './scope.ts';

/** With a fourth-order formula, truncation and rounding errors are then both near 1e-12. */
const RELATIVE_STEP = 3e-4;
/** Twelve times the weight of each value, from `first` steps away. */
const CENTRAL = { first: -2, weights: [1, -8, 0, 8, -1] };
/** A rate of zero may not go negative, so there the formula looks to one side only. */
const FORWARD = { first: 0, weights: [-25, 48, -36, 16, -3] };
/** Tenfold cuts of the step at 0: enough for a rate per person in a population of billions. */
const MOST_CUTS = 12;
/** Rounding makes the finer of two estimates the noisier, so they may part by more than the coarser is out. */
const SETTLED = 1e-4;

function withInput(scope: Scope, name: string, value: number): Scope {
  return scope.moved({ situation: scope.situation.changed({ set: new Map([[name, value]]) }) });
}

function difference(
  at: (offset: number) => number,
  step: number,
  { first, weights }: typeof CENTRAL,
): number {
  const terms = weights.map((weight, i) => (weight === 0 ? 0 : weight * at((first + i) * step)));
  const total = terms.reduce((sum, term) => sum + term, 0);
  return withoutRounding(total, Math.max(...terms.map(Math.abs)), 10 * Number.EPSILON) / (12 * step);
}

/** An input of 0 gives no size for the step, which is therefore cut until the result stops changing. */
function derivativeAtZero(at: (offset: number) => number): number {
  let best = { slope: NaN, change: Infinity };
  let slope = difference(at, RELATIVE_STEP, FORWARD);
  for (let cuts = 1; cuts <= MOST_CUTS && best.change > ACCURACY.derivative; cuts++) {
    const finer = difference(at, RELATIVE_STEP / 10 ** cuts, FORWARD);
    // The difference is lost in rounding, and will be at every finer step.
    if (finer === 0 && cuts === 1) return slope;
    if (finer === 0) break;
    const change = Math.abs(slope / finer - 1);
    if (change < best.change) best = { slope, change };
    slope = finer;
  }
  if (best.change <= SETTLED) return best.slope;
  throw new NotComputable(message('The derivative at 0 does not settle as the step is made smaller.'));
}

function derivative(scope: Scope, [quantity, input]: readonly Expression[]): number {
  scope.limitAccuracy(ACCURACY.derivative);
  const value = scope.situation.input(nameIn(input));
  const at = (offset: number): number => withInput(scope, nameIn(input), value + offset).number(quantity);
  return value === 0 ? derivativeAtZero(at) : difference(at, RELATIVE_STEP * Math.abs(value), CENTRAL);
}

function solveFor(scope: Scope, [input, quantity, ...ends]: readonly Expression[]): number {
  const residual = (value: number): number => withInput(scope, nameIn(input), value).number(quantity);
  const [low, high] = ends.map((end) => scope.number(end));
  if (residual(low) * residual(high) <= 0) return findRoot(residual, low, high);
  throw new NotComputable(
    message('The quantity does not change sign between {low} and {high}.', { low, high }),
  );
}

export const CHANGE_FUNCTIONS: FunctionTable = {
  at: {
    required: ['point', 'quantity'],
    run: (scope, [point, quantity]) => scope.moved({ at: pointNamed(scope, nameIn(point)) }).value(quantity),
  },
  with: {
    required: ['input', 'quantity', 'quantity'],
    run: (scope, [input, value, quantity]) =>
      withInput(scope, nameIn(input), scope.number(value)).value(quantity),
  },
  inVariant: {
    required: ['variant', 'quantity'],
    run: (scope, [variant, quantity]) =>
      scope.moved({ situation: scope.situation.changed({ variant: nameIn(variant) }) }).value(quantity),
  },
  derivative: { required: ['quantity', 'input'], run: derivative },
  elasticity: {
    required: ['quantity', 'input'],
    run: (scope, args) =>
      (derivative(scope, args) * scope.situation.input(nameIn(args[1]))) / scope.number(args[0]),
  },
  solveFor: { required: ['input', 'quantity', 'quantity', 'quantity'], run: solveFor },
};

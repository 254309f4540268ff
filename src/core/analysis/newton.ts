import { largestSize } from '../numerics/matrix.ts';
import { copyOf, vector } from '../numerics/pool.ts';
import type { FaceEquations } from './face-equations.ts';
import { ROUNDING } from './field.ts';

export interface Root {
  readonly state: Float64Array;
  /** How far rounding error could have moved any coordinate, relative to its size. */
  readonly uncertainty: number;
}

/** Enough to cross 30 orders of magnitude, or to reach a double root, where each step only halves the error. */
const MOST_ITERATIONS = 60;
/** In logarithms: a linear model is not trusted beyond a factor of about 20. */
const LONGEST_STEP = 3;
/** A search that has wanted a longer step this many times is heading for the edge of the face or for infinity. */
const MOST_CURBED_STEPS = 15;
/** So is one whose wanted step has grown this much, twice running: the terms that could stop it are dying out. */
const RUNAWAY_GROWTH = 10;
const RUNAWAY_STEPS = 2;
const SOLVED = ROUNDING / 4;
/** After a step this short the error is its square, and what is left of the residual is rounding. */
const NEGLIGIBLE_STEP = 1e-11;
/** A root less certain than this cannot be told from the edge of its face, or is not isolated. */
const LARGEST_UNCERTAINTY = 0.3;

/** The response to rounding error in every equation, with two patterns of signs in case one cancels. */
function uncertaintyOf(equations: FaceEquations): number {
  const { residual } = equations;
  for (let a = 0; a < residual.length; a++) residual[a] = 1 + Math.sin(a) / 2;
  const even = largestSize(equations.solve(residual));
  for (let a = 0; a < residual.length; a++) residual[a] = Math.cos(2.4 * a);
  return ROUNDING * Math.max(even, largestSize(equations.solve(residual)));
}

/** An isolated root inside the face, by Newton's method on rates per head in logarithms of the states. */
export function positiveRoot(equations: FaceEquations, guess: Float64Array): Root | undefined {
  const state = copyOf(guess);
  let length = Infinity;
  let runaway = 0;
  for (let count = 0, curbed = 0; count < MOST_ITERATIONS && curbed < MOST_CURBED_STEPS; count++) {
    const residual = equations.evaluatePerHead(state);
    if (Number.isNaN(residual) || !equations.factor()) return undefined;
    if (residual <= SOLVED || length <= NEGLIGIBLE_STEP) {
      const uncertainty = uncertaintyOf(equations);
      return uncertainty < LARGEST_UNCERTAINTY ? { state, uncertainty } : undefined;
    }
    const step = equations.solve(equations.residual);
    const last = length;
    length = largestSize(step);
    runaway = last > LONGEST_STEP && length > RUNAWAY_GROWTH * last ? runaway + 1 : 0;
    if (runaway === RUNAWAY_STEPS) return undefined;
    if (length > LONGEST_STEP) curbed++;
    equations.advance(state, step, -Math.min(1, LONGEST_STEP / length));
  }
  return undefined;
}

/** A coordinate below this share of the largest is on its way to zero, and is measured against that share. */
const SMALLEST_UNIT = 1e-30;

/** The root near `guess` by the plain Newton method, which lets coordinates pass through zero. */
export function nearbyRoot(equations: FaceEquations, guess: Float64Array): Float64Array | undefined {
  const { face, field } = equations;
  const state = copyOf(guess);
  const units = vector(state.length);
  const least = SMALLEST_UNIT * (largestSize(guess) || field.size);
  let length = Infinity;
  for (let count = 0; count < MOST_ITERATIONS; count++) {
    for (const i of face) units[i] = Math.max(Math.abs(state[i]), least);
    const residual = equations.evaluate(state, units);
    if (residual <= SOLVED || (length <= NEGLIGIBLE_STEP && !Number.isNaN(residual))) {
      for (const i of face) if (Math.abs(state[i]) < least) state[i] = 0;
      return state;
    }
    if (Number.isNaN(residual) || !equations.factor()) return undefined;
    const step = equations.solve(equations.residual);
    length = largestSize(step);
    for (let a = 0; a < face.length; a++) state[face[a]] -= step[a] * units[face[a]];
  }
  return undefined;
}

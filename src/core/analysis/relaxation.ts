import { largestSize } from '../numerics/matrix.ts';
import { copyOf, vector } from '../numerics/pool.ts';
import type { FaceEquations } from './face-equations.ts';

const MOST_STEPS = 400;
const STEP_FACTOR = 4;
/** Near enough for Newton's method to finish, both in the residuals and in the relative change of a step. */
export const SETTLED = 1e-7;
/** Below this share of the population a state has died out; a threshold crossed by one rounding error leaves more. */
const VANISHED = 1e-30;
/** Beyond this multiple of the population the state is growing without bound. */
const ESCAPED = 1e30;
/** The least share of a state that one step leaves, and the overshoot below zero that counts as rounding. */
const LEAST_REMAINDER = 1e-10;

function shortest(times: Float64Array): number {
  let least = Infinity;
  for (const time of times) if (time > 0 && time < least) least = time;
  return least;
}

function overshoots(falls: Float64Array): boolean {
  for (let a = 0; a < falls.length; a++) if (!(falls[a] < 1 + LEAST_REMAINDER)) return true;
  return false;
}

/**
 * Where the flow on a face comes to rest from a positive `start`, roughly, with states that die out set to zero.
 * Implicit Euler steps grow until they are Newton steps (pseudo-transient continuation). One that is too long for
 * a growing state turns it negative and is refused, which keeps the search away from unstable edges.
 */
export function relax(equations: FaceEquations, start: Float64Array): Float64Array | undefined {
  const { face, field, matrix, residual, turnover } = equations;
  const m = face.length;
  const x = copyOf(start);
  const least = VANISHED * field.size;
  const change = vector(m);
  let duration = 0;
  for (let count = 0; count < MOST_STEPS; count++) {
    if (Number.isNaN(equations.evaluate(x))) return undefined;
    duration ||= shortest(turnover);
    for (let a = 0; a < m; a++) matrix[a * m + a] -= turnover[a] / duration;
    const solvable = equations.factor();
    change.set(residual);
    if (!solvable || overshoots(equations.solve(change))) {
      duration /= STEP_FACTOR;
      continue;
    }
    let settled = true;
    for (let a = 0; a < m; a++) {
      const i = face[a];
      // Holding a dead state just under the bar keeps it from underflowing while the others settle.
      x[i] = Math.max(x[i] * Math.max(1 - change[a], LEAST_REMAINDER), least * LEAST_REMAINDER);
      if (x[i] < least && change[a] > -SETTLED) continue;
      settled &&= Math.abs(change[a]) < SETTLED && Math.abs(residual[a]) < SETTLED;
    }
    if (settled && count > 0) {
      for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) < least) x[i] = 0;
      return x;
    }
    if (!(largestSize(x) < ESCAPED * field.size)) return undefined;
    duration *= STEP_FACTOR;
  }
  return undefined;
}

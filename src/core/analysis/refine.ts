import type { Inputs, System } from '../model/system.ts';
import { bySize, restrictTotals, totalsOn, weightedSum } from './conservation.ts';
import { Dynamics } from './dynamics.ts';
import { FaceEquations } from './face-equations.ts';
import { nearbyRoot } from './newton.ts';
import { relax } from './relaxation.ts';
import { closure } from './structure.ts';

/** Well above what Newton's method leaves, and well below any real imbalance. */
const LARGEST_RESIDUAL = 1e-10;
/** A state that must be positive for a search to start gets this share of its generic value. */
const SEED_SHARE = 1e-6;

/** Checks every active equation and total, those that a search replaced or left out included. */
export function isEquilibrium(dynamics: Dynamics, state: Float64Array): boolean {
  const { n } = dynamics;
  const rates = dynamics.rates(state);
  const gross = dynamics.gross(state);
  const jacobian = dynamics.jacobian(state);
  const balanced = (i: number): boolean => {
    let scale = gross[i] || 0;
    for (let j = 0; j < n; j++) scale += Math.abs(jacobian[i * n + j] * state[j]) || 0;
    return Number.isFinite(rates[i]) && Math.abs(rates[i]) <= LARGEST_RESIDUAL * scale;
  };
  return (
    dynamics.active.every(balanced) &&
    dynamics.totals.every(
      ({ weights, value }) =>
        Math.abs(weightedSum(weights, state) - value) <=
        LARGEST_RESIDUAL * weightedSum(weights.map(Math.abs), state.map(Math.abs)),
    )
  );
}

/** The equations of `face` within the model's totals and any more that hold on this face alone, valued at `state`. */
export function equationsThrough(
  dynamics: Dynamics,
  face: readonly number[],
  state: Float64Array,
): FaceEquations | undefined {
  const order = bySize(face, state);
  const shared = restrictTotals(dynamics.totals, order);
  if (!shared) return undefined;
  const own = face.length === dynamics.active.length ? shared : totalsOn(dynamics, order, state);
  return new FaceEquations(dynamics, face, own.length > shared.length ? own : shared);
}

/** `state` confined to `face`, with a little in each of the face's states that is not positive. */
export function seeded(dynamics: Dynamics, state: ArrayLike<number>, face: readonly number[]): Float64Array {
  const start = dynamics.confine(state, face);
  for (const i of face) if (!(start[i] > 0)) start[i] = SEED_SHARE * dynamics.generic[i];
  return start;
}

function polish(dynamics: Dynamics, face: readonly number[], guess: Float64Array): Float64Array | undefined {
  const equations = equationsThrough(dynamics, face, guess);
  const root = equations && nearbyRoot(equations, guess);
  return root && isEquilibrium(dynamics, root) ? root : undefined;
}

/** The equilibrium that `relax` has roughly found, unless it has a negative coordinate. */
export function polishRest(dynamics: Dynamics, rest: Float64Array): Float64Array | undefined {
  const root = polish(dynamics, dynamics.support(rest), rest);
  return root && dynamics.active.every((i) => root[i] >= 0) ? root : undefined;
}

/** The equilibrium, inside the face or on its edge, at which the flow from a positive `start` comes to rest. */
export function settle(
  dynamics: Dynamics,
  equations: FaceEquations,
  start: Float64Array,
): Float64Array | undefined {
  const rest = relax(equations, start);
  return rest && polishRest(dynamics, rest);
}

/** As `refineEquilibrium`, for a caller that refines many guesses at the same inputs. */
export function refineOn(dynamics: Dynamics, guess: ArrayLike<number>): number[] | undefined {
  const face = closure(dynamics, dynamics.support(guess), dynamics.active);
  const root = polish(dynamics, face, Float64Array.from(guess));
  return root && [...root];
}

/**
 * The equilibrium near `guess` that has the initial totals, or undefined if Newton's method reaches none.
 * It may have negative coordinates. Zeros that nothing fills stay exactly zero, and accumulators stay as given.
 */
export function refineEquilibrium(
  system: System,
  inputs: Inputs,
  guess: ArrayLike<number>,
): number[] | undefined {
  return refineOn(new Dynamics(system, inputs), guess);
}

import { NotComputable } from '../errors.ts';
import { message } from '../message.ts';
import type { Inputs, System } from '../model/system.ts';
import { blockSpectra, byDecreasingRealPart } from '../numerics/eigenvalues.ts';
import { allFinite, largestSize, toRows } from '../numerics/matrix.ts';
import { bySize, restrictTotals } from './conservation.ts';
import { Dynamics, requireAutonomous } from './dynamics.ts';
import { ROUNDING } from './field.ts';
import type { Linearisation } from './types.ts';

/** A share of the population so small that every term in an absent state is linear in it. */
export const TRACE = 1e-40;

export function jacobianAt(system: System, parameters: Float64Array, state: ArrayLike<number>): number[][] {
  const n = system.states.length;
  const flat = new Float64Array(n * n);
  system.jacobian(0, Float64Array.from(state), parameters, flat);
  return toRows(flat, n, n);
}

/** Each total eliminates its pivot; `free` lists the states that remain. */
export function reduce(
  dynamics: Dynamics,
  state: Float64Array,
  face: readonly number[],
): { free: number[]; matrix: number[][] } {
  const { n } = dynamics;
  const directions = dynamics.totals.map((total) => ({ ...total, value: 0 }));
  const totals = restrictTotals(directions, bySize(face, state)) ?? [];
  const free = face.filter((i) => totals.every(({ pivot }) => pivot !== i));
  const jacobian = dynamics.jacobian(state);
  const matrix = free.map((i) =>
    free.map((j) => {
      let entry = jacobian[i * n + j];
      for (const { pivot, weights } of totals) entry -= jacobian[i * n + pivot] * weights[j];
      return entry;
    }),
  );
  if (!allFinite(matrix)) {
    throw new NotComputable(message('The equations have no finite derivative at this state.'));
  }
  return { free, matrix };
}

/** The size of the terms in a diagonal entry of the Jacobian, which may have cancelled, as βS − γ does at R0 = 1. */
function diagonalTerms(dynamics: Dynamics, state: Float64Array, i: number): number {
  const change = state[i] === 0 ? TRACE * dynamics.size : state[i] / 2;
  const before = dynamics.gross(state)[i];
  const moved = dynamics.probe([]);
  moved.set(state);
  moved[i] += change;
  const slope = Math.abs((dynamics.gross(moved)[i] - before) / change);
  return Number.isFinite(slope) ? slope : 0;
}

/** As `linearise`, for disturbances that stay within `face`. */
export function lineariseOn(dynamics: Dynamics, state: Float64Array, face = dynamics.active): Linearisation {
  const { free, matrix } = reduce(dynamics, state, face);
  const spectra = blockSpectra(matrix);
  const signs = spectra.flatMap(({ block, values, norm }) => {
    const terms = largestSize(block.map((a) => diagonalTerms(dynamics, state, free[a])));
    const error = ROUNDING * Math.max(norm, terms);
    return values.map(({ re }) => (Math.abs(re) <= error ? 0 : Math.sign(re)));
  });
  return {
    eigenvalues: spectra.flatMap(({ values }) => values).sort(byDecreasingRealPart),
    stability: signs.includes(1) ? 'unstable' : signs.includes(0) ? 'marginal' : 'stable',
  };
}

/** The Jacobian without the accumulators and, for each conserved total, without its largest state. */
export function reducedJacobian(system: System, inputs: Inputs, state: ArrayLike<number>): number[][] {
  const dynamics = new Dynamics(system, inputs);
  return reduce(dynamics, Float64Array.from(state), dynamics.active).matrix;
}

/** The eigenvalues of the reduced Jacobian. A real part within the rounding error of its own block is marginal. */
export function linearise(system: System, inputs: Inputs, state: ArrayLike<number>): Linearisation {
  requireAutonomous(system);
  return lineariseOn(new Dynamics(system, inputs), Float64Array.from(state));
}

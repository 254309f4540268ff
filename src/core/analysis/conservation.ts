import type { Inputs, System } from '../model/system.ts';
import { indices } from '../numerics/matrix.ts';
import { vanishingCombinations } from '../numerics/null-space.ts';
import { vector } from '../numerics/pool.ts';
import { seededRandom } from '../numerics/random.ts';
import { Field } from './field.ts';

/** The sum of the states times `weights` stays at `value`. */
export interface Total {
  readonly weights: Float64Array;
  readonly value: number;
  /** A state with weight 1 here and 0 in the other totals of the list, which this total therefore fixes. */
  readonly pivot: number;
}

/** A sum this small beside its terms has cancelled, allowing for the rounding of an elimination. */
const CANCELLED = 1e-12;
/** In the probe for one state the others are this much smaller, so that its slow rates show beside their fast ones. */
const BACKGROUND = 1e-10;
const SPARE_PROBES = 3;
const SEED = 1760;

export function weightedSum(weights: Float64Array, state: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) sum += weights[i] * state[i];
  return sum;
}

function difference(a: number, b: number): number {
  return Math.abs(a - b) <= CANCELLED * Math.abs(a) ? 0 : a - b;
}

function subtract(from: Float64Array, multiple: number, other: Float64Array): void {
  for (let i = 0; i < from.length; i++) from[i] = difference(from[i], multiple * other[i]);
}

/** The right-hand sides on `face`, and the sizes of their terms: a row for each state, a column for each probe. */
function sampleRates(field: Field, face: readonly number[]): { rates: number[][]; gross: number[][] } {
  const random = seededRandom(SEED);
  const sampled = { rates: face.map((): number[] => []), gross: face.map((): number[] => []) };
  const x = vector(field.n);
  for (let probe = 0; probe < 2 * face.length + SPARE_PROBES; probe++) {
    const background = probe < face.length ? BACKGROUND : 1;
    for (const i of face) x[i] = field.generic[i] * (0.05 + random()) * (i === face[probe] ? 1 : background);
    const rates = field.rates(x);
    const gross = field.gross(x);
    if (!face.every((i) => Number.isFinite(rates[i] + gross[i]))) continue;
    face.forEach((i, k) => {
      sampled.rates[k].push(rates[i]);
      sampled.gross[k].push(gross[i]);
    });
  }
  return sampled;
}

/** The totals that stay constant while only `face` is present, valued at `state`. Earlier states become pivots. */
export function totalsOn(field: Field, face: readonly number[], state: ArrayLike<number>): Total[] {
  const { rates, gross } = sampleRates(field, face);
  if (!rates[0]?.length) return [];
  const found = vanishingCombinations(rates, gross).map((combination) => {
    const weights = vector(field.n);
    face.forEach((i, k) => (weights[i] = combination[k]));
    return { weights, value: 0, pivot: -1 };
  });
  return (restrictTotals(found, face) ?? []).map((total) => ({
    ...total,
    value: weightedSum(total.weights, state),
  }));
}

/**
 * The same totals on the states of `face` alone, with earlier states as pivots.
 * Undefined where no state on that face has these totals.
 */
export function restrictTotals(totals: readonly Total[], face: readonly number[]): Total[] | undefined {
  if (totals.length === 0) return [];
  const rows = totals.map(({ weights, value }) => {
    const kept = vector(weights.length);
    for (const i of face) kept[i] = weights[i];
    return { weights: kept, value, pivot: -1 };
  });
  for (const state of face) {
    const row = rows.find(({ weights, pivot }) => pivot < 0 && weights[state] !== 0);
    if (!row) continue;
    const weight = row.weights[state];
    row.weights = row.weights.map((entry) => entry / weight);
    row.value /= weight;
    row.pivot = state;
    for (const other of rows) {
      if (other === row) continue;
      other.value = difference(other.value, other.weights[state] * row.value);
      subtract(other.weights, other.weights[state], row.weights);
    }
  }
  if (rows.some(({ pivot, value }) => pivot < 0 && value !== 0)) return undefined;
  return rows.filter(({ pivot }) => pivot >= 0);
}

/** Largest first: a large pivot is not lost to rounding when the rest of its total is taken from the whole. */
export function bySize(face: readonly number[], state: ArrayLike<number>): number[] {
  return face.toSorted((a, b) => Math.abs(state[b]) - Math.abs(state[a]));
}

/** A basis of the linear totals that the system conserves at these parameter values. */
export function conservedTotals(system: System, inputs: Inputs): Total[] {
  return totalsOn(new Field(system, inputs), indices(system.states.length), inputs.initial);
}

import { indices, largestSize } from '../numerics/matrix.ts';
import { ROUNDING, type Field } from './field.ts';

/** A term may be switched off, or lost to rounding, at one population size; it is not at all three. */
const PROBE_SCALES = [1, 1e-6, 1e6];
/** A corner, as min and max make, can lie at any size, so linearity is looked for at more. */
const LINEARITY_SCALES = [1, 0.1, 10, 1e-2, 1e2, 1e-6, 1e6, 1e-12, 1e12];
/** Stands for an absent state where exactly zero would give 0/0. */
const TRACE = 1e-100;
/** What traces produce, even through a square root, is smaller than this share of the largest rate. */
const TRACE_RATE = 1e-40;

/** The states that only count, as deaths and cumulative cases do: they never fall and feed back into nothing. */
export function accumulators(field: Field): number[] {
  const { n } = field;
  const all = indices(n);
  const links = new Uint8Array(n * n);
  let candidates = field.others(field.system.infected);
  const rises = new Set<number>();
  for (const scale of PROBE_SCALES) {
    const x = field.probe(all, scale);
    const rates = field.rates(x);
    const jacobian = field.jacobian(x);
    candidates = candidates.filter((i) => !(rates[i] < 0) && !jacobian[i * n + i]);
    if (candidates.length === 0) return [];
    for (const i of candidates) if (rates[i] > 0) rises.add(i);
    jacobian.forEach((entry, at) => (links[at] ||= Number(entry !== 0)));
  }
  const found = new Set<number>();
  for (let before = -1; found.size > before;) {
    before = found.size;
    for (const j of candidates) {
      if (rises.has(j) && all.every((i) => found.has(i) || !links[i * n + j])) found.add(j);
    }
  }
  return found.size === n ? [] : all.filter((i) => found.has(i));
}

/** The states of `absent` that do not stay at zero while `support` is present. */
export function produced(field: Field, support: readonly number[], absent: readonly number[]): number[] {
  const x = field.probe(support);
  const rates = field.rates(x);
  const gross = field.gross(x);
  if (absent.every((i) => Number.isFinite(rates[i]))) {
    return absent.filter((i) => Math.abs(rates[i]) > ROUNDING * (gross[i] || 0));
  }
  const limits = field.rates(field.probe(support, 1, TRACE * field.size));
  const least = TRACE_RATE * largestSize(limits.filter(Number.isFinite));
  return absent.filter((i) => limits[i] > least && limits[i] > TRACE_RATE * field.size);
}

/** The smallest invariant face, within `among`, that holds `support`: it and all that it produces. */
export function closure(field: Field, support: readonly number[], among: readonly number[]): number[] {
  const inside = new Array<boolean>(field.n).fill(false);
  for (let added = support; ;) {
    for (const i of added) inside[i] = true;
    const face = among.filter((i) => inside[i]);
    const absent = among.filter((i) => !inside[i]);
    added = absent.length === 0 ? [] : produced(field, face, absent);
    if (added.length === 0) return face;
  }
}

/** `face` without the states that have losses and no gains on it, which no equilibrium can hold. */
export function sustainable(field: Field, face: readonly number[]): readonly number[] {
  let draining = face;
  for (const scale of PROBE_SCALES) {
    const x = field.probe(face, scale);
    const rates = field.rates(x);
    const gross = field.gross(x);
    draining = draining.filter((i) => rates[i] < 0 && rates[i] + gross[i] <= ROUNDING * gross[i]);
    if (draining.length === 0) return face;
  }
  return sustainable(
    field,
    face.filter((i) => !draining.includes(i)),
  );
}

/** Whether the rates on `face` are everywhere what the Jacobian at the equilibrium `root` predicts. */
export function isLinear(field: Field, face: readonly number[], root: Float64Array): boolean {
  const jacobian = field.jacobian(root);
  return LINEARITY_SCALES.every((scale) => {
    const x = field.probe(face, scale);
    const rates = field.rates(x);
    return face.every((i) => {
      let predicted = 0;
      let terms = 0;
      for (const j of face) {
        predicted += jacobian[i * field.n + j] * (x[j] - root[j]);
        terms += Math.abs(jacobian[i * field.n + j]) * (x[j] + root[j]);
      }
      return Math.abs(rates[i] - predicted) <= ROUNDING * terms;
    });
  });
}

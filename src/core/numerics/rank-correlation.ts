import { attempt, NotComputable } from '../errors.ts';
import { message } from '../message.ts';
import { findRoot } from './brent.ts';
import { dot, indices, inverse, type Rows } from './matrix.ts';

/** A share of the variance below this is rounding error: one swap among 10,000 ranks leaves 2e-11. */
const NO_VARIANCE = 1e-12;

/** From 1 upwards. Equal values share the mean of their ranks, as in SciPy's `rankdata`. */
export function ranks(values: readonly number[]): number[] {
  const order = indices(values.length).sort((a, b) => values[a] - values[b]);
  const result = [...values];
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let i = first; i < end; i++) result[order[i]] = (first + 1 + end) / 2;
  }
  return result;
}

/** Centred and of length 1, so that the product of two is their correlation. */
function standardRanks(values: readonly number[]): number[] {
  const centred = ranks(values).map((rank) => rank - (values.length + 1) / 2);
  const length = Math.sqrt(dot(centred, centred));
  if (length === 0) {
    throw new NotComputable(message('A quantity that is the same in every draw has no correlations.'));
  }
  return centred.map((value) => value / length);
}

/** What is left of a sample once a mean and a slope for each column have been fitted. */
export function degreesOfFreedom(draws: number, columns: number): number {
  return draws - columns - 1;
}

/**
 * For each column, the correlation of its ranks with those of `response`, after the linear effect of the other
 * columns' ranks is taken from both. It is null where the others leave nothing of the response to explain.
 */
export function partialRankCorrelations(columns: Rows, response: readonly number[]): (number | null)[] {
  if (degreesOfFreedom(response.length, columns.length) < 1) {
    throw new NotComputable(
      message('Correlations with {count} parameters need at least {needed} usable draws.', {
        count: columns.length,
        needed: columns.length + 2,
      }),
    );
  }
  const [xs, y] = [columns.map(standardRanks), standardRanks(response)];
  const inverted = attempt(() => inverse(xs.map((a) => xs.map((b) => dot(a, b)))));
  // A diagonal entry is one over the share of its column that the others do not explain.
  if (!inverted.ok || inverted.value.some((row, j) => Math.abs(row[j]) * NO_VARIANCE > 1)) {
    throw new NotComputable(message('Some parameters vary together, so their effects cannot be told apart.'));
  }
  const withResponse = xs.map((x) => dot(x, y));
  const slopes = inverted.value.map((row) => dot(row, withResponse));
  const residuals = y.map((value, i) => xs.reduce((left, x, j) => left - slopes[j] * x[i], value));
  const unexplained = dot(residuals, residuals);
  return slopes.map((slope, j) => {
    const own = slope ** 2 / inverted.value[j][j];
    return own + unexplained < NO_VARIANCE ? null : Math.sign(slope) * Math.sqrt(own / (own + unexplained));
  });
}

/** The integral of cosⁿ from 0 to `angle`, by the usual reduction formula. */
function cosinePowerIntegral(n: number, angle: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  let integral = n % 2 === 0 ? angle : sine;
  for (let k = 2 + (n % 2); k <= n; k += 2) integral = (cosine ** (k - 1) * sine + (k - 1) * integral) / k;
  return integral;
}

/**
 * The size that a correlation exceeds with probability `level` when there is no effect: the two-sided t test.
 * The arcsine of such a correlation has a density proportional to its cosine to the power `freedom` − 1.
 */
export function criticalCorrelation(freedom: number, level: number): number {
  const wanted = (1 - level) * cosinePowerIntegral(freedom - 1, Math.PI / 2);
  return Math.sin(findRoot((angle) => cosinePowerIntegral(freedom - 1, angle) - wanted, 0, Math.PI / 2));
}

import { NotComputable } from '../errors.ts';
import { message } from '../message.ts';
import { luFactor, luSolve } from './lu.ts';
import { vector } from './pool.ts';

export type Rows = readonly (readonly number[])[];

/** The indices 0 to n − 1. */
export function indices(n: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < n; i++) all.push(i);
  return all;
}

export function toRows(flat: ArrayLike<number>, rows: number, columns: number): number[][] {
  const across = indices(columns);
  return indices(rows).map((i) => across.map((j) => flat[i * columns + j]));
}

export function submatrix(matrix: Rows, kept: readonly number[]): number[][] {
  return kept.map((i) => kept.map((j) => matrix[i][j]));
}

export function allFinite(matrix: Rows): boolean {
  return matrix.every((row) => row.every(Number.isFinite));
}

export function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    // Math.max is slower, and only NaN needs it.
    if (!(size <= largest)) largest = Math.max(largest, size);
  }
  return largest;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function product(a: Rows, b: Rows): number[][] {
  return a.map((row) => {
    const result = new Array<number>(b[0].length).fill(0);
    row.forEach((entry, k) => {
      if (entry !== 0) for (let j = 0; j < result.length; j++) result[j] += entry * b[k][j];
    });
    return result;
  });
}

function factorise(matrix: Rows): { factors: Float64Array; pivots: Int32Array } | undefined {
  const n = matrix.length;
  const factors = vector(n * n);
  matrix.forEach((row, i) => factors.set(row, i * n));
  const pivots = new Int32Array(n);
  return luFactor(factors, n, pivots) ? { factors, pivots } : undefined;
}

export function inverse(matrix: Rows): number[][] {
  const n = matrix.length;
  const lu = factorise(matrix);
  if (!lu) throw new NotComputable(message('The matrix has no inverse.'));
  const result = matrix.map((row) => [...row]);
  const column = vector(n);
  for (let j = 0; j < n; j++) {
    column.fill(0)[j] = 1;
    luSolve(lu.factors, n, lu.pivots, column);
    for (let i = 0; i < n; i++) result[i][j] = column[i] + 0;
  }
  return result;
}

export function requireFinite(matrix: Rows): void {
  if (!allFinite(matrix)) {
    throw new NotComputable(message('The matrix has an entry that is not a finite number.'));
  }
}

export function determinant(matrix: Rows): number {
  requireFinite(matrix);
  const n = matrix.length;
  const lu = factorise(matrix);
  if (!lu) return 0;
  return indices(n).reduce((value, i) => value * lu.factors[i * n + i] * (lu.pivots[i] === i ? 1 : -1), 1);
}

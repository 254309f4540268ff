import { NotComputable } from '../errors.ts';
import { message } from '../message.ts';
import { modulus, real, type Complex } from '../numerics/complex.ts';

/** What a quantity comes to. A spectrum is a list whose order means nothing. */
export type Value =
  | number
  | { readonly kind: 'vector'; readonly items: readonly number[] }
  | { readonly kind: 'matrix'; readonly rows: number[][] }
  | { readonly kind: 'spectrum'; readonly items: readonly Complex[] };

export const vector = (items: readonly number[]): Value => ({ kind: 'vector', items });
export const matrix = (rows: number[][]): Value => ({ kind: 'matrix', rows });
export const spectrum = (items: readonly Complex[]): Value => ({ kind: 'spectrum', items });

export function isSpectrum(value: Value): boolean {
  return typeof value !== 'number' && value.kind === 'spectrum';
}

/** Any value as rows of complex numbers; a number or a list is one row. */
export function gridOf(value: Value): Complex[][] {
  if (typeof value === 'number') return [[real(value)]];
  if (value.kind === 'matrix') return value.rows.map((row) => row.map(real));
  return [value.kind === 'vector' ? value.items.map(real) : [...value.items]];
}

export function isFiniteValue(value: Value): boolean {
  return gridOf(value).every((row) => row.every((entry) => Number.isFinite(modulus(entry))));
}

export function finiteValue(value: Value): Value {
  if (isFiniteValue(value)) return value;
  throw new NotComputable(message('The quantity is not a finite number under these inputs.'));
}

export function asNumber(value: Value): number {
  if (typeof value === 'number') return value;
  throw new NotComputable(message('A list or a matrix stands where one number is needed.'));
}

export function asSquareMatrix(value: Value): number[][] {
  if (
    typeof value !== 'number' &&
    value.kind === 'matrix' &&
    value.rows.every((row) => row.length === value.rows.length)
  ) {
    if (value.rows.every((row) => row.every(Number.isFinite))) return value.rows;
    throw new NotComputable(message('A matrix has an entry that is not a finite number.'));
  }
  throw new NotComputable(message('A square matrix is needed here.'));
}

/** Applies arithmetic entry by entry; a single number goes with every entry. */
export function entrywise(args: readonly Value[], compute: (entries: number[]) => number): Value {
  const shaped = args.find((arg) => typeof arg !== 'number');
  if (shaped === undefined) return compute(args.map(asNumber));
  const grids = args.map(gridOf);
  const shape = gridOf(shaped);
  const fits = (arg: Value, i: number): boolean =>
    typeof arg === 'number' ||
    (!isSpectrum(arg) && grids[i].length === shape.length && grids[i][0]?.length === shape[0]?.length);
  if (!args.every(fits))
    throw new NotComputable(message('Arithmetic needs lists or matrices of the same size.'));
  const rows = shape.map((row, i) =>
    row.map((_, j) => compute(args.map((arg, k) => (typeof arg === 'number' ? arg : grids[k][i][j].re)))),
  );
  return shaped.kind === 'matrix' ? matrix(rows) : vector(rows[0]);
}

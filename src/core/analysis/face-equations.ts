import { luFactor, luSolve } from '../numerics/lu.ts';
import { vector } from '../numerics/pool.ts';
import { weightedSum, type Total } from './conservation.ts';
import type { Field } from './field.ts';

/**
 * The equilibrium equations of the states of one face, each divided by the size of its terms, and their
 * derivatives by relative changes in those states. A conserved total replaces the equation of its pivot.
 */
export class FaceEquations {
  readonly field: Field;
  readonly face: readonly number[];
  readonly totals: readonly Total[];
  readonly residual: Float64Array;
  readonly matrix: Float64Array;
  /** For each equation, its state over the size of its terms: the time in which it turns over. 0 for a total. */
  readonly turnover: Float64Array;
  readonly #pivots: Int32Array;
  readonly #replacements: readonly (Total | undefined)[];

  constructor(field: Field, face: readonly number[], totals: readonly Total[]) {
    this.field = field;
    this.face = face;
    this.totals = totals;
    this.residual = vector(face.length);
    this.matrix = vector(face.length ** 2);
    this.turnover = vector(face.length);
    this.#pivots = new Int32Array(face.length);
    this.#replacements = face.map((i) => totals.find(({ pivot }) => pivot === i));
  }

  /** Fills in the equations at `x`, for changes measured in `units`. Returns the largest residual, or NaN. */
  evaluate(x: Float64Array, units: Float64Array = x): number {
    const { field, face, matrix, residual } = this;
    const m = face.length;
    const rates = field.rates(x);
    const gross = field.gross(x);
    const jacobian = field.jacobian(x);
    let largest = 0;
    for (let a = 0; a < m; a++) {
      const i = face[a];
      const total = this.#replacements[a];
      const row = total ? total.weights : jacobian;
      const start = total ? 0 : i * field.n;
      const value = total ? weightedSum(total.weights, x) - total.value : rates[i];
      let scale = total ? Math.abs(total.value) : gross[i];
      for (let b = 0, at = a * m; b < m; b++, at++) {
        const j = face[b];
        const entry = row[start + j] * units[j];
        matrix[at] = entry;
        // Math.max is slower, and only NaN needs it.
        if (!(Math.abs(entry) <= scale)) scale = Math.max(scale, Math.abs(entry));
      }
      const reciprocal = scale === 0 ? 1 : 1 / scale;
      for (let at = a * m, end = at + m; at < end; at++) matrix[at] *= reciprocal;
      residual[a] = value * reciprocal;
      this.turnover[a] = total ? 0 : units[i] * reciprocal;
      largest = Math.max(largest, Math.abs(residual[a]));
    }
    return largest;
  }

  /** As `evaluate`, for rates per head: these do not vanish with their state, so the edge of the face is no root. */
  evaluatePerHead(x: Float64Array): number {
    const largest = this.evaluate(x);
    const m = this.face.length;
    for (let a = 0; a < m; a++) if (!this.#replacements[a]) this.matrix[a * m + a] -= this.residual[a];
    return largest;
  }

  /** Overwrites `matrix` with its factors; false where it is singular. */
  factor(): boolean {
    return luFactor(this.matrix, this.face.length, this.#pivots);
  }

  /** Overwrites `right` with the solution, after `factor`. */
  solve(right: Float64Array): Float64Array {
    luSolve(this.matrix, this.face.length, this.#pivots, right);
    return right;
  }

  /** Moves the logarithms of the states by `length` along `direction`. */
  advance(x: Float64Array, direction: Float64Array, length: number): void {
    for (let a = 0; a < direction.length; a++) x[this.face[a]] *= Math.exp(length * direction[a]);
  }
}

import { dot, largestSize } from '../numerics/matrix.ts';
import { copyOf, vector } from '../numerics/pool.ts';
import type { FaceEquations } from './face-equations.ts';

export interface CurvePoint {
  readonly state: Float64Array;
  /** The direction of the curve in logarithms of the states, with largest entry 1. */
  readonly tangent: Float64Array;
  /** The net growth of the anchor, as a share of the size of its terms. Zero at an equilibrium. */
  readonly growth: number;
  /** The derivative of `growth` along `tangent`. */
  readonly slope: number;
}

const MOST_CORRECTIONS = 12;
/** In logarithms. A longer correction means that the step has left the curve. */
const LONGEST_CORRECTION = 1.5;
/** A correction is allowed for to first order, so its square must be small beside the growth or beside rounding. */
const SHARE_OF_GROWTH = 1e-3;
const NEGLIGIBLE_CORRECTION = 2e-8;
/** Slopes are wrong by about the last correction, so that stays small even where the growth is large. */
const ROUGH_CORRECTION = 3e-3;

/**
 * The states of a face that would be equilibria if the losses of some states were all scaled by one factor, which
 * acts as a change in transmission does. The anchor's equation gives that factor, and the others fix the curve.
 */
export class PrevalenceCurve {
  readonly equations: FaceEquations;
  /** The anchor's position in the face. */
  readonly anchor: number;
  /** By position in the face, the rates of loss that are scaled. With none, only the anchor is out of balance. */
  readonly #losses: readonly number[];
  readonly #gradient: Float64Array;

  constructor(equations: FaceEquations, anchor: number, losses: readonly number[] = []) {
    this.#losses = losses;
    this.equations = equations;
    this.anchor = anchor;
    this.#gradient = vector(equations.face.length);
  }

  /** The point about `length` beyond `from`, by a step along its tangent and Newton corrections across it. */
  step(from: Pick<CurvePoint, 'state' | 'tangent'>, length: number, exact = false): CurvePoint | undefined {
    const { equations, anchor } = this;
    const { matrix, residual, turnover } = equations;
    const losses = this.#losses;
    const m = residual.length;
    const gradient = this.#gradient;
    const state = copyOf(from.state);
    equations.advance(state, from.tangent, length);
    for (let count = 0; count < MOST_CORRECTIONS; count++) {
      if (Number.isNaN(equations.evaluatePerHead(state))) return undefined;
      for (let b = 0; b < m; b++) {
        gradient[b] = matrix[anchor * m + b];
        matrix[anchor * m + b] = from.tangent[b];
      }
      const uncorrected = residual[anchor];
      residual[anchor] = 0;
      for (let a = 0; a < losses.length; a++) {
        if (a === anchor || losses[a] === 0) continue;
        const share = (losses[a] * turnover[a]) / (losses[anchor] * turnover[anchor]);
        residual[a] -= share * uncorrected;
        for (let b = 0; b < m; b++) matrix[a * m + b] -= share * gradient[b];
      }
      if (!equations.factor()) return undefined;
      const correction = equations.solve(residual);
      const size = largestSize(correction);
      if (!(size <= LONGEST_CORRECTION)) return undefined;
      equations.advance(state, correction, -1);
      const growth = uncorrected - dot(gradient, correction);
      const rough = !exact && size < ROUGH_CORRECTION && size ** 2 < SHARE_OF_GROWTH * Math.abs(growth);
      if (!rough && size > NEGLIGIBLE_CORRECTION) continue;
      const tangent = vector(m);
      tangent[anchor] = 1;
      const norm = largestSize(equations.solve(tangent));
      for (let b = 0; b < m; b++) tangent[b] /= norm;
      return { state, tangent, growth, slope: dot(gradient, tangent) };
    }
    return undefined;
  }
}

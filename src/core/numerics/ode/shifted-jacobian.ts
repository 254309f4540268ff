import { luFactor, luSolve } from '../lu.ts';
import { largestSize } from '../matrix.ts';
import type { Integration } from './integration.ts';
import { EIGENVALUES } from './radau-tableau.ts';
import { vectors } from './vectors.ts';

/** With the direction kept from step to step, enough to place the spectral radius within a small factor. */
const POWER_ITERATIONS = 3;
/** Added to the direction, so that a mode that has only now become the fastest is in it. */
const RESEEDING = 1e-3;

interface Block {
  /** n for the real eigenvalue; 2n for a complex one, whose real and imaginary parts are stacked. */
  readonly size: number;
  readonly factors: Float64Array;
  readonly pivots: Int32Array;
  readonly side: Float64Array;
}

/** The linear systems (λ/h − J) x = b of a Radau step, one for each eigenvalue λ of the tableau. */
export class ShiftedJacobian {
  private readonly run: Integration;
  private readonly jacobian: Float64Array;
  private readonly blocks: readonly Block[];
  private readonly scales: Float64Array;
  private readonly direction: Float64Array;
  private readonly image: Float64Array;

  constructor(run: Integration) {
    this.run = run;
    this.jacobian = new Float64Array(run.size ** 2);
    [this.scales, this.direction, this.image] = vectors(3, run.size);
    this.direction[0] = 1;
    this.blocks = EIGENVALUES.map(([, imaginary]) => {
      const size = imaginary === 0 ? run.size : 2 * run.size;
      return {
        size,
        factors: new Float64Array(size * size),
        pivots: new Int32Array(size),
        side: new Float64Array(size),
      };
    });
  }

  /** Evaluates J at the current state, and writes the rate at which each state decays by itself. */
  update(t: number, decayRates: number[]): void {
    const { jacobian } = this;
    const { size: n, state, slope } = this.run;
    this.run.evaluateJacobian(t, jacobian);
    for (let i = 0; i < n; i++) {
      const absent = state[i] === 0 && slope[i] === 0;
      for (let j = 0; j < n; j++) {
        // Absent states are cut off from the rest, so that rounding cannot seed them. Newton's iteration
        // survives that, as it does dropping the infinite slope of a root at 0.
        const crosses = absent !== (state[j] === 0 && slope[j] === 0);
        if (crosses || !Number.isFinite(jacobian[i * n + j])) jacobian[i * n + j] = 0;
      }
      decayRates[i] = Math.max(0, -jacobian[i * n + i]);
    }
  }

  /** Each state is measured by its own size, or pivoting would drown a tiny one in a large one's rounding. */
  factor(h: number): boolean {
    const { jacobian, scales } = this;
    const { size: n, state, slope } = this.run;
    for (let i = 0; i < n; i++) scales[i] = Math.abs(state[i]) + h * Math.abs(slope[i]) || 1;
    for (let b = 0; b < this.blocks.length; b++) {
      const { size, factors, pivots } = this.blocks[b];
      factors.fill(0);
      for (let corner = 0; corner < size; corner += n) {
        for (let i = 0; i < n; i++) {
          const row = (corner + i) * size;
          for (let j = 0; j < n; j++)
            factors[row + corner + j] = -(jacobian[i * n + j] * scales[j]) / scales[i];
          factors[row + corner + i] += EIGENVALUES[b][0] / h;
          if (size > n) factors[row + n - corner + i] = ((corner === 0 ? -1 : 1) * EIGENVALUES[b][1]) / h;
        }
      }
      if (!luFactor(factors, size, pivots)) return false;
    }
    return true;
  }

  /** Solves in place the first `count` systems, whose right sides follow one another in `sides`. */
  solve(sides: Float64Array, count: number): void {
    const { scales } = this;
    const n = scales.length;
    for (let b = 0, start = 0; b < count; b++) {
      const { size, factors, pivots, side } = this.blocks[b];
      for (let i = 0; i < size; i++) side[i] = sides[start + i] / scales[i < n ? i : i - n];
      luSolve(factors, size, pivots, side);
      for (let i = 0; i < size; i++) sides[start + i] = side[i] * scales[i < n ? i : i - n];
      start += size;
    }
  }

  spectralRadius(): number {
    const { jacobian, direction, image } = this;
    const n = direction.length;
    let previous = 0;
    let growth = 0;
    for (let k = 0; k < POWER_ITERATIONS; k++) {
      for (let i = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < n; j++) sum += jacobian[i * n + j] * direction[j];
        image[i] = sum;
      }
      previous = growth;
      growth = largestSize(image);
      for (let i = 0; i < n; i++) direction[i] = (image[i] / growth || 0) + RESEEDING / (i + Math.SQRT2);
    }
    // Under a complex pair the growth alternates.
    return Math.sqrt(previous * growth);
  }
}

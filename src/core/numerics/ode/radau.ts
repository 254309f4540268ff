import type { Integration } from './integration.ts';
import { EIGENVALUES, FROM_EIGENBASIS, NODES, TO_EIGENBASIS, TO_POLYNOMIAL } from './radau-tableau.ts';
import { ShiftedJacobian } from './shifted-jacobian.ts';
import type { Tolerance } from './tolerance.ts';
import { polynomialAt, TERMS } from './trajectory.ts';
import type { Stepper } from './types.ts';
import { vectors } from './vectors.ts';

const STAGES = NODES.length;
/** An iteration that needs more is better served by a shorter step. */
const MAX_NEWTON_ITERATIONS = 10;
/** Newton's error, in units of the tolerance. It is small because, unlike the step's, it is not overstated. */
const NEWTON_TOLERANCE = 0.003;
/** Corrections of this share of a state are rounding. */
const NEWTON_ROUNDING = 10 * Number.EPSILON;

/** out = matrix × stages, where each of the five stages is a run of n numbers. */
function mix(
  matrix: readonly (readonly number[])[],
  stages: Float64Array,
  n: number,
  out: Float64Array,
): void {
  for (let s = 0; s < STAGES; s++) {
    const row = matrix[s];
    const a = row[0],
      b = row[1],
      c = row[2],
      d = row[3],
      e = row[4];
    for (let i = 0; i < n; i++)
      out[s * n + i] =
        a * stages[i] +
        b * stages[n + i] +
        c * stages[2 * n + i] +
        d * stages[3 * n + i] +
        e * stages[4 * n + i];
  }
}

/** Radau IIA collocation, solved by a simplified Newton iteration in the eigenbasis of its tableau. */
export class RadauStepper implements Stepper {
  readonly errorOrder = STAGES + 1;
  private readonly run: Integration;
  private readonly tolerance: Tolerance;
  private readonly systems: ShiftedJacobian;
  /** Each stage's state less the step's first. */
  private readonly increments: Float64Array;
  private readonly work: Float64Array;
  private readonly transformed: Float64Array;
  private readonly correction: Float64Array;
  private jacobianTime = NaN;
  private lastEnd = NaN;
  private lastStep = NaN;

  constructor(run: Integration, tolerance: Tolerance) {
    this.run = run;
    this.tolerance = tolerance;
    this.systems = new ShiftedJacobian(run);
    [this.increments, this.work, this.transformed, this.correction] = vectors(4, STAGES * run.size);
  }

  attempt(t: number, h: number): number {
    const { run, work } = this;
    const { size: n, state, polynomial } = run;
    if (t !== this.jacobianTime) this.systems.update(t, this.tolerance.damping);
    this.jacobianTime = t;
    this.predict(t, h);
    if (!this.systems.factor(h) || !this.collocate(t, h)) return NaN;

    mix(TO_POLYNOMIAL, this.increments, n, work);
    polynomial.fill(0);
    for (let i = 0; i < n; i++) {
      polynomial[i * TERMS] = state[i];
      for (let s = 0; s < STAGES; s++) polynomial[i * TERMS + s + 1] = work[s * n + i];
    }
    const error = this.estimateError(t, h);
    if (!(error <= 1)) return error;
    run.evaluate(t + h, run.next, run.nextSlope);
    if (!run.nextSlope.every(Number.isFinite)) return NaN;
    this.lastEnd = t + h;
    this.lastStep = h;
    return error;
  }

  fastestRate(): number {
    return this.systems.spectralRadius();
  }

  /** Extends the last step's polynomial, if that step was this method's and nothing has failed since. */
  private predict(t: number, h: number): void {
    const { size: n, state, polynomial } = this.run;
    this.increments.fill(0);
    for (let s = 0; s < STAGES && t === this.lastEnd; s++) {
      const theta = 1 + (NODES[s] * h) / this.lastStep;
      for (let i = 0; i < n; i++)
        if (state[i] !== 0)
          this.increments[s * n + i] = polynomialAt(polynomial, i * TERMS, theta) - state[i];
    }
    this.lastEnd = NaN;
  }

  /** Solves for `increments` and `next`; returns whether the iteration converged. */
  private collocate(t: number, h: number): boolean {
    const { run, tolerance, increments, correction, work } = this;
    const { size: n, state, next } = run;
    const target = Math.max(NEWTON_TOLERANCE, NEWTON_ROUNDING / tolerance.relative);
    let previous = Infinity;
    for (let iteration = 0; iteration < MAX_NEWTON_ITERATIONS; iteration++) {
      this.findResidual(t, h);
      this.systems.solve(correction, EIGENVALUES.length);
      mix(FROM_EIGENBASIS, correction, n, work);
      for (let k = 0; k < work.length; k++) increments[k] += work[k];
      for (let i = 0; i < n; i++) next[i] = state[i] + increments[(STAGES - 1) * n + i];
      tolerance.weigh(t, h);
      const size = this.norm(work, STAGES);
      const rate = size / previous;
      if (size === 0 || (iteration > 0 && size <= target)) return true;
      if (iteration > 0 && rate < 1 && (size * rate) / (1 - rate) <= target && size <= 1 / target)
        return true;
      // A stall inside the tolerance is rounding noise, and the error estimate will still judge the step.
      if (!(rate < 1) && (iteration > 1 || !Number.isFinite(size))) return size < 1;
      previous = size;
    }
    return false;
  }

  /** Sets `correction` to the stages' slopes less the polynomial's, in the eigenbasis. */
  private findResidual(t: number, h: number): void {
    const { run, increments, work, transformed, correction } = this;
    const { size: n, state, point, pointSlope: slope } = run;
    for (let s = 0; s < STAGES; s++) {
      for (let i = 0; i < n; i++) point[i] = state[i] + increments[s * n + i];
      run.evaluate(t + NODES[s] * h, point, slope);
      for (let i = 0; i < n; i++) work[s * n + i] = slope[i];
    }
    mix(TO_EIGENBASIS, work, n, correction);
    mix(TO_EIGENBASIS, increments, n, transformed);
    for (let i = 0; i < n; i++) correction[i] -= (EIGENVALUES[0][0] / h) * transformed[i];
    for (let pair = 1; pair < EIGENVALUES.length; pair++) {
      const real = EIGENVALUES[pair][0] / h;
      const imaginary = EIGENVALUES[pair][1] / h;
      for (let k = (2 * pair - 1) * n; k < 2 * pair * n; k++) {
        correction[k] -= real * transformed[k] - imaginary * transformed[k + n];
        correction[k + n] -= imaginary * transformed[k] + real * transformed[k + n];
      }
    }
  }

  /**
   * The polynomial's defect, turned into an error by the real system. At the start this is the usual
   * estimate. Midway it catches a stiff state that is right at the nodes and wrong between them.
   */
  private estimateError(t: number, h: number): number {
    const { run, work } = this;
    const { size: n, polynomial: c, point, pointSlope: slope } = run;
    for (let i = 0; i < n; i++) work[i] = run.slope[i] - (c[i * TERMS + 1] + c[i * TERMS + 2]) / h;
    this.systems.solve(work, 1);
    const atStart = this.norm(work, 1);
    for (let i = 0; i < n; i++) point[i] = polynomialAt(c, i * TERMS, 1 / 2);
    run.evaluate(t + h / 2, point, slope);
    for (let i = 0; i < n; i++)
      work[i] = slope[i] - (c[i * TERMS + 1] + c[i * TERMS + 3] / 4 + c[i * TERMS + 5] / 16) / h;
    this.systems.solve(work, 1);
    return Math.max(atStart, this.norm(work, 1));
  }

  /** The root mean square of the first `stages` runs, in units of the tolerance. */
  private norm(values: Float64Array, stages: number): number {
    const { weights } = this.tolerance;
    const n = weights.length;
    let total = 0;
    for (let s = 0; s < stages; s++)
      for (let i = 0; i < n; i++) total += (values[s * n + i] * weights[i]) ** 2;
    return Math.sqrt(total / (stages * n));
  }
}

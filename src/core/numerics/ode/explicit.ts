import type { Integration } from './integration.ts';
import { stageViews, type StageViews } from './stages.ts';
import type { Tolerance } from './tolerance.ts';
import { TERMS } from './trajectory.ts';
import type { Stepper } from './types.ts';

/**
 * Near its stability limit DOP853's own estimate is up to 130 times smaller than the error of its dense
 * output. On x′ = λx that error is 0.0012 of the last term at any step size, so that term is watched too.
 */
const LAST_TERM_ERROR = 4e-4;

/** An embedded Runge–Kutta pair. The sums are written out, which is three times as fast as looping over a tableau. */
export interface ExplicitMethod {
  readonly errorOrder: number;
  /** The evaluations that a step takes, and the further ones for its dense output. */
  readonly stages: number;
  readonly denseStages: number;
  /** Sets `next`, whose slope is the last stage. The stage before is at the same time, and its argument is kept. */
  step(run: Integration, stages: StageViews, t: number, h: number): void;
  error(weights: readonly number[], h: number): number;
  /** Sets the terms of `polynomial` beyond the cubic that matches both ends. */
  interpolate(run: Integration, stages: StageViews, t: number, h: number): void;
}

export class ExplicitStepper implements Stepper {
  readonly errorOrder: number;
  private readonly run: Integration;
  private readonly tolerance: Tolerance;
  private readonly method: ExplicitMethod;
  private readonly stages: StageViews;
  private rate = 0;
  private rateTime = NaN;

  constructor(run: Integration, tolerance: Tolerance, method: ExplicitMethod) {
    this.errorOrder = method.errorOrder;
    this.run = run;
    this.tolerance = tolerance;
    this.method = method;
    this.stages = stageViews(run.size);
  }

  attempt(t: number, h: number): number {
    const { run, method, stages, tolerance } = this;
    method.step(run, stages, t, h);
    run.statistics.evaluations += method.stages;
    tolerance.weigh(t, h);
    const error = method.error(tolerance.weights, h);
    this.measureRate(t);
    if (!(error <= 1)) return error;
    method.interpolate(run, stages, t, h);
    run.statistics.evaluations += method.denseStages;
    return Math.max(error, this.completePolynomial(h));
  }

  fastestRate(): number {
    return this.rate;
  }

  /** Two stages at the same time differ in slope by about the fastest rate times their distance. */
  private measureRate(t: number): void {
    const { size, next } = this.run;
    const { weights } = this.tolerance;
    const { point, slopes } = this.stages;
    const latest = slopes[this.method.stages - 1];
    const nextSlope = slopes[this.method.stages];
    let rise = 0;
    let distance = 0;
    for (let i = 0; i < size; i++) {
      rise += Math.abs(nextSlope[i] - latest[i]) * weights[i];
      distance += Math.abs(next[i] - point[i]) * weights[i];
    }
    const rate = rise / distance;
    // At an equilibrium only the rejected steps may move the state enough to show the rate.
    if (!(rate > 0 && rate < Infinity)) return;
    this.rate = t === this.rateTime ? Math.max(this.rate, rate) : rate;
    this.rateTime = t;
  }

  /** Adds the cubic, and returns the error that the last term betrays, or NaN if anything is not finite. */
  private completePolynomial(h: number): number {
    const { size, state, slope, next, nextSlope, polynomial } = this.run;
    const { weights } = this.tolerance;
    const lastStage = this.stages.slopes[this.method.stages];
    let total = 0;
    let squares = 0;
    for (let i = 0, at = 0; i < size; i++, at += TERMS) {
      nextSlope[i] = lastStage[i];
      const change = next[i] - state[i];
      const bend = h * slope[i] - change;
      polynomial[at] = state[i];
      polynomial[at + 1] = change;
      polynomial[at + 2] = bend;
      polynomial[at + 3] = change - h * nextSlope[i] - bend;
      total += polynomial[at + 3] + polynomial[at + 4];
      const last = polynomial[at + TERMS - 1] * weights[i];
      squares += last * last;
    }
    return Number.isFinite(total) ? LAST_TERM_ERROR * Math.sqrt(squares / size) : NaN;
  }
}

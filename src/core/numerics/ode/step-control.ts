import { NotComputable } from '../../errors.ts';
import { message } from '../../message.ts';
import { largestSize } from '../matrix.ts';
import { UNDERFLOW, type Integration } from './integration.ts';

/** Aims below the tolerance, as a rejection wastes a whole step. */
const SAFETY = 0.9;
const MAX_GROWTH = 6;
const MAX_SHRINK = 0.2;
/** The cut after a trial that gave no estimate at all. */
const FAILURE_SHRINK = 0.3;
/** An error below this says nothing about its trend. */
const SMALLEST_TREND_ERROR = 0.01;
/** The first step changes no state by more than this share, and lies between these shares of the span. */
const FIRST_CHANGE = 0.3;
const SHORTEST_FIRST_STEP = 1e-12;
const LONGEST_FIRST_STEP = 0.05;
/** A shorter step, relative to t, hardly changes t. */
const SHORTEST_STEP = 2 * Number.EPSILON;
/** Steps this short, relative to t, are closing in on a jump or a singularity. */
const CLOSING_IN = 1e-7;
/** It is a singularity when the slope has doubled this often on the way down to this relative step. */
const SINGULAR_DOUBLINGS = 8;
const SINGULAR_STEP = 1e-13;
/** A few operations on a value this large overflow. */
const NEAR_OVERFLOW = 1e290;

/** The change of step that would make the error 1. A power costs a tenth of a small model's step; roots do not. */
function idealFactor(error: number, errorOrder: number): number {
  return errorOrder === 8 ? 1 / Math.sqrt(Math.sqrt(Math.sqrt(error))) : error ** (-1 / errorOrder);
}

function blowUp(time: number): NotComputable {
  return new NotComputable(
    message('The solution or its rate of change grows without bound near t = {time}.', { time }),
  );
}

/** Chooses step sizes from error estimates, for any method, and gives up when no size will do. */
export class StepControl {
  /** The size to try next. */
  step = 0;
  /** How many attempts in a row have been rejected. */
  rejections = 0;
  private readonly run: Integration;
  private readonly maxStep: number;
  private lastIdeal = 0;
  private doublings = 0;
  private doubledSlope = 0;
  private doubledStep = Infinity;

  constructor(run: Integration, from: number, span: number, maxStep: number) {
    this.run = run;
    this.maxStep = maxStep;
    let step = LONGEST_FIRST_STEP * span;
    for (let i = 0; i < run.size; i++)
      if (run.state[i] !== 0) step = Math.min(step, FIRST_CHANGE * Math.abs(run.state[i] / run.slope[i]));
    this.step = Math.min(maxStep, Math.max(step, SHORTEST_FIRST_STEP * Math.max(span, Math.abs(from))));
  }

  /** After the step of length h that ended at t. */
  accept(t: number, h: number, error: number, errorOrder: number): void {
    const ideal = idealFactor(error, errorOrder);
    let factor = SAFETY * ideal;
    // Gustafsson's prediction: an ideal step that is shrinking will go on shrinking.
    if (error > SMALLEST_TREND_ERROR) factor *= Math.min(1, (h * ideal) / this.lastIdeal);
    factor = Math.max(MAX_SHRINK, Math.min(factor, this.rejections > 0 ? 1 : MAX_GROWTH));
    this.step = Math.min(this.maxStep, Math.max(h * factor, 2 * SHORTEST_STEP * Math.abs(t)));
    this.lastIdeal = error > SMALLEST_TREND_ERROR ? h * ideal : 0;
    this.rejections = 0;
    this.watchForSingularity(t, h);
  }

  /** After a failed step of length h from t. */
  reject(t: number, h: number, error: number, errorOrder: number): void {
    this.rejections++;
    this.step =
      h *
      (Number.isNaN(error) ? FAILURE_SHRINK : Math.max(MAX_SHRINK, SAFETY * idealFactor(error, errorOrder)));
    if (this.step > SHORTEST_STEP * Math.abs(t) + UNDERFLOW * Number.EPSILON) return;
    const largest = Math.max(largestSize(this.run.state), largestSize(this.run.slope));
    if (largest > NEAR_OVERFLOW || this.doublings >= SINGULAR_DOUBLINGS) throw blowUp(t);
    throw new NotComputable(
      message(
        'The step size shrank to nothing at t = {time}: the equations are undefined or change too abruptly there.',
        { time: t },
      ),
    );
  }

  /** Without this, the allowance for rounding in t would carry a step across a pole as across a jump. */
  private watchForSingularity(t: number, h: number): void {
    if (h > CLOSING_IN * Math.abs(t)) {
      this.doublings = this.doubledSlope = 0;
      this.doubledStep = Infinity;
      return;
    }
    const slope = largestSize(this.run.slope);
    if (slope > 2 * this.doubledSlope && h < this.doubledStep) {
      this.doublings++;
      this.doubledSlope = slope;
      this.doubledStep = h;
    }
    if (this.doublings >= SINGULAR_DOUBLINGS && h < SINGULAR_STEP * Math.abs(t)) throw blowUp(t);
  }
}

import { TERMS } from './trajectory.ts';
import type { OdeFunction, OdeProblem, Statistics } from './types.ts';
import { vectors, zeros } from './vectors.ts';

/** A state that decays below this becomes 0, while its products with small rates still have all their digits. */
export const UNDERFLOW = 1e-280;

/** What the methods share: the equations, both ends of the step in hand, and the counts. */
export class Integration {
  readonly size: number;
  readonly state: Float64Array;
  readonly slope: Float64Array;
  readonly next: Float64Array;
  readonly nextSlope: Float64Array;
  /** Room for the argument and the result of an evaluation within the step. */
  readonly point: Float64Array;
  readonly pointSlope: Float64Array;
  /** How far the last accepted step moved each state. */
  readonly change: number[];
  /** The step's dense output, `TERMS` numbers a state. */
  readonly polynomial: number[];
  readonly statistics: Statistics = {
    steps: 0,
    rejected: 0,
    evaluations: 0,
    jacobians: 0,
    stiffSince: null,
    underflowSince: null,
  };
  /** Whoever calls this directly counts the evaluations. */
  readonly rhs: OdeFunction;
  readonly parameters: Float64Array;
  private readonly jacobian: OdeFunction;

  constructor({ rhs, jacobian, parameters, initial }: OdeProblem) {
    this.size = initial.length;
    [this.state, this.slope, this.next, this.nextSlope, this.point, this.pointSlope] = vectors(6, this.size);
    this.change = zeros(this.size);
    this.polynomial = zeros(TERMS * this.size);
    this.state.set(initial);
    this.rhs = rhs;
    this.jacobian = jacobian;
    this.parameters = parameters;
  }

  evaluate(t: number, x: Float64Array, out: Float64Array): void {
    this.statistics.evaluations++;
    this.rhs(t, x, this.parameters, out);
  }

  evaluateJacobian(t: number, out: Float64Array): void {
    this.statistics.jacobians++;
    this.jacobian(t, this.state, this.parameters, out.fill(0));
  }

  /** Moves to the end of the accepted step, at time t. */
  advance(t: number): void {
    const { state, slope, next, nextSlope, change } = this;
    let underflowed = false;
    for (let i = 0; i < this.size; i++) {
      const lost = Math.abs(next[i]) < UNDERFLOW && Math.abs(next[i]) < Math.abs(state[i]);
      if (lost && next[i] !== 0) underflowed = true;
      change[i] = next[i] - state[i];
      state[i] = lost ? 0 : next[i];
      slope[i] = nextSlope[i];
    }
    this.statistics.steps++;
    if (!underflowed) return;
    this.statistics.underflowSince ??= t;
    this.evaluate(t, state, slope);
  }
}

import { NotComputable } from '../errors.ts';
import { message, type Message } from '../message.ts';
import type { Inputs, System } from '../model/system.ts';
import { vector } from '../numerics/pool.ts';
import { totalsOn, weightedSum, type Total } from './conservation.ts';
import { Field } from './field.ts';
import { accumulators } from './structure.ts';

/** A field with the structure that every analysis needs, found once. */
export class Dynamics extends Field {
  readonly accumulators: readonly number[];
  /** Every state but the accumulators. Equilibria and stability concern these. */
  readonly active: readonly number[];
  readonly uninfected: readonly number[];
  /** Among the active states, valued at the initial state. */
  readonly totals: readonly Total[];

  constructor(system: System, inputs: Inputs) {
    super(system, inputs);
    this.accumulators = accumulators(this);
    this.active = this.others(this.accumulators);
    this.uninfected = this.active.filter((i) => !system.infected.includes(i));
    this.totals = totalsOn(this, this.active, inputs.initial);
  }

  /** The active states that are not zero. */
  support(state: ArrayLike<number>): number[] {
    return this.active.filter((i) => state[i] !== 0);
  }

  /** `state` with each accumulator that a total fixes, as the only one in it, at the value that the total gives. */
  completed(state: Float64Array): Float64Array {
    if (this.accumulators.length === 0) return state;
    const completed = state.slice();
    for (const { weights, value, pivot } of totalsOn(
      this,
      [...this.accumulators, ...this.active],
      this.inputs.initial,
    )) {
      if (!this.accumulators.every((i) => (weights[i] !== 0) === (i === pivot))) continue;
      if (!this.accumulators.includes(pivot)) continue;
      completed[pivot] = Math.max(0, state[pivot] + value - weightedSum(weights, state));
    }
    return completed;
  }

  /** A copy of `state` that is zero in the active states outside `face`. */
  confine(state: ArrayLike<number>, face: readonly number[]): Float64Array {
    const confined = vector(this.n);
    for (const i of this.accumulators) confined[i] = state[i];
    for (const i of face) confined[i] = state[i];
    return confined;
  }
}

export const TIME_DEPENDENT: Message = message(
  'The equations depend on time, so equilibria, their stability and R0 are not defined.',
);

export function requireAutonomous(system: System): void {
  if (system.timeDependent) throw new NotComputable(TIME_DEPENDENT);
}

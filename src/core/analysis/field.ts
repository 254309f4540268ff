import type { Inputs, System } from '../model/system.ts';
import { indices } from '../numerics/matrix.ts';
import { vector } from '../numerics/pool.ts';
import { seededRandom } from '../numerics/random.ts';

/** A rate this small beside the sum of the sizes of its terms is rounding error: about 100 units in the last place. */
export const ROUNDING = 2e-14;

const PROBE_SEED = 1927;

/** A system at fixed parameter values. Each method returns its own buffer, which its next call overwrites. */
export class Field {
  readonly system: System;
  readonly inputs: Inputs;
  readonly n: number;
  /** The scale of the population, so that no tolerance depends on its unit. */
  readonly size: number;
  /** A positive state in which no two terms cancel by accident. */
  readonly generic: Float64Array;
  readonly #probe: Float64Array;
  readonly #rates: Float64Array;
  readonly #gross: Float64Array;
  readonly #jacobian: Float64Array;

  constructor(system: System, inputs: Inputs) {
    const n = system.states.length;
    this.system = system;
    this.inputs = inputs;
    this.n = n;
    this.size = inputs.initial.reduce((sum, value) => sum + Math.abs(value), 0) || 1;
    const random = seededRandom(PROBE_SEED);
    this.generic = vector(n);
    for (let i = 0; i < n; i++) this.generic[i] = ((0.25 + 0.75 * random()) * this.size) / n;
    this.#probe = vector(n);
    this.#rates = vector(n);
    this.#gross = vector(n);
    this.#jacobian = vector(n * n);
  }

  rates(x: Float64Array): Float64Array {
    this.system.rhs(0, x, this.inputs.parameters, this.#rates);
    return this.#rates;
  }

  gross(x: Float64Array): Float64Array {
    this.system.grossRates(0, x, this.inputs.parameters, this.#gross);
    return this.#gross;
  }

  jacobian(x: Float64Array): Float64Array {
    this.system.jacobian(0, x, this.inputs.parameters, this.#jacobian);
    return this.#jacobian;
  }

  /** The generic state times `scale` on `support`, and `elsewhere` in the other states. */
  probe(support: readonly number[], scale = 1, elsewhere = 0): Float64Array {
    const x = this.#probe.fill(elsewhere);
    for (const i of support) x[i] = this.generic[i] * scale;
    return x;
  }

  names(states: readonly number[]): string {
    return states.map((i) => this.system.states[i]).join(', ');
  }

  /** The states that are not among `states`. */
  others(states: readonly number[]): number[] {
    return indices(this.n).filter((i) => !states.includes(i));
  }
}

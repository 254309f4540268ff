import { message, type Message } from '../message.ts';
import type { Inputs, System } from '../model/system.ts';
import { attractorsOn, behaviourOn, CAPTURE, type Attractor } from './attractors.ts';
import { bySize } from './conservation.ts';
import { periodOf } from './cycle.ts';
import { Dynamics, TIME_DEPENDENT } from './dynamics.ts';
import { ROUNDING } from './field.ts';
import { stages } from './orbit.ts';
import { refineOn } from './refine.ts';
import { closure } from './structure.ts';
import type { Equilibrium } from './types.ts';

export type Outcome =
  | { readonly kind: 'equilibrium'; readonly index: number }
  | { readonly kind: 'continuum'; readonly state: readonly number[] }
  | { readonly kind: 'cycle'; readonly period: number }
  /** `blowUp` is the time at which the solution becomes infinite, if it does. */
  | { readonly kind: 'unbounded'; readonly blowUp?: number }
  | { readonly kind: 'unsettled'; readonly reason: Message };

/** Some hundreds of waves, and a fraction of a second at worst. */
const MOST_STEPS = 30_000;
/** An orbit that moves less than this share of each state's peak while its age doubles has come to rest. */
const AT_REST = 1e-7;
/** Growth by this factor, beyond the initial state and every equilibrium, is taken to be unbounded. */
const ESCAPE = 1e12;
/** At a threshold the distance falls as 1/t or 1/√t, so by at least this factor while the orbit's age doubles. */
const SLOWEST_APPROACH = 0.75;
/** Growth this much quicker than the orbit's age, and quickening, ends in infinity within about that share of it. */
const SUDDEN = 1e-6;
/** Doubling the state doubles a linear rate. One that it multiplies by more than this is of a higher power. */
const SUPERLINEAR = 2.5;

const DIES_OUT = message('The population dies out.');
const PAST_ONE = message('A share came too close to 1 for the orbit to be followed further.');

/** Whether an orbit that has escaped to `x` at `time` is about to become infinite, and is not merely exponential. */
function blowsUp(dynamics: Dynamics, x: Float64Array, time: number): boolean {
  const rates = dynamics.rates(x).slice();
  const doubled = dynamics.rates(x.map((value) => 2 * value));
  const largest = bySize(dynamics.active, x)[0];
  const foldingTime = x[largest] / rates[largest];
  return foldingTime > 0 && foldingTime < SUDDEN * time && doubled[largest] / rates[largest] > SUPERLINEAR;
}

function unsettled(reason: Message): Outcome {
  return { kind: 'unsettled', reason };
}

/** Judges the states that one orbit passes through. */
class Watcher {
  /** The states that the orbit can ever hold. */
  readonly face: readonly number[];
  /** At some time next to nothing was left of any state. */
  emptied = false;
  /** Why the orbit is no longer the true one, once it has passed a bound that the true one cannot. */
  strayed?: Outcome;
  readonly #dynamics: Dynamics;
  readonly #equilibria: readonly Equilibrium[];
  readonly #attractors: readonly Attractor[];
  readonly #peaks: Float64Array;
  /** The least that each state holds at any equilibrium where it is present. */
  readonly #least: Float64Array;
  readonly #ceiling: number;
  /** The states that start below 1 and stop there, as x′ = x(1 − x)… does. */
  readonly #shares: readonly number[];

  constructor(dynamics: Dynamics, equilibria: readonly Equilibrium[]) {
    const { initial } = dynamics.inputs;
    this.face = closure(dynamics, dynamics.support(initial), dynamics.active);
    this.#dynamics = dynamics;
    this.#equilibria = equilibria;
    this.#attractors = attractorsOn(dynamics, this.face, equilibria);
    this.#peaks = initial.map(Math.abs);
    this.#least = initial.map((_, i) => Math.min(...equilibria.map(({ state }) => state[i] || Infinity)));
    this.#ceiling = ESCAPE * Math.max(dynamics.size, ...equilibria.flatMap(({ state }) => state));
    this.#shares = this.face.filter(
      (i) => initial[i] < 1 && dynamics.rates(dynamics.generic.with(i, 1))[i] === 0,
    );
  }

  #near(x: Float64Array, state: readonly number[], radius: number): boolean {
    return this.#dynamics.active.every(
      (i) => Math.abs(x[i] - state[i]) <= radius * (state[i] || Math.min(this.#peaks[i], this.#least[i])),
    );
  }

  /** What one state is enough to decide. Called at every step. */
  observe(x: Float64Array): Outcome | undefined {
    this.emptied ||= this.face.every((i) => Math.abs(x[i]) < AT_REST * this.#peaks[i]);
    if (this.#shares.some((i) => x[i] > 1)) this.strayed = unsettled(PAST_ONE);
    for (const i of this.face) {
      this.#peaks[i] = Math.max(this.#peaks[i], Math.abs(x[i]));
      if (this.#peaks[i] > this.#ceiling) return this.strayed ?? { kind: 'unbounded' };
    }
    const captor = this.#attractors.find(
      ({ state, radius, marginal }) => !marginal && this.#near(x, state, radius),
    );
    return captor && { kind: 'equilibrium', index: captor.index };
  }

  /** A marginal equilibrium that the orbit was near `before`, and has since approached in every state. */
  approach(before: Float64Array, x: Float64Array): Outcome | undefined {
    const approached = this.#attractors.find(({ state, radius }) => {
      if (!this.#near(before, state, radius)) return false;
      const gap = (at: Float64Array, i: number): number => Math.abs(at[i] - state[i]);
      const moving = this.face.filter((i) => gap(x, i) > AT_REST * state[i]);
      return moving.every((i) => gap(x, i) < SLOWEST_APPROACH * gap(before, i));
    });
    return approached && { kind: 'equilibrium', index: approached.index };
  }

  /** The outcome of an orbit that stays at `x`. */
  endAt(x: Float64Array, limit = x): Outcome {
    const index = this.#equilibria.findIndex(({ state }) => this.#near(x, state, AT_REST));
    if (index >= 0) return { kind: 'equilibrium', index };
    if (limit.every((value) => value === 0) || this.#dynamics.rates(limit).some(Number.isNaN)) {
      return unsettled(DIES_OUT);
    }
    if (
      behaviourOn(this.#dynamics, this.face, refineOn(this.#dynamics, limit) ?? limit)?.stability === 'stable'
    ) {
      return unsettled(
        message('The orbit comes to rest at a state that is not among the equilibria listed.'),
      );
    }
    return { kind: 'continuum', state: [...limit] };
  }

  /** Tells rest from a pause beside a saddle or in a slow drift: what is left must balance, and nothing may regrow. */
  rest(before: Float64Array, x: Float64Array): Outcome | undefined {
    const { face } = this;
    const peaks = this.#peaks;
    if (face.some((i) => Math.abs(x[i] - before[i]) > AT_REST * peaks[i])) return undefined;
    // A remnant that has stopped falling, as the last susceptibles do, is small but not gone.
    const limit = x.map((value, i) =>
      Math.abs(value) < AT_REST * peaks[i] && value <= (1 - AT_REST) * before[i] ? 0 : value,
    );
    if (face.every((i) => limit[i] === 0)) return this.endAt(x, limit);
    const exact = refineOn(this.#dynamics, limit);
    if (!exact || face.some((i) => Math.abs(exact[i] - limit[i]) > CAPTURE * peaks[i])) return undefined;
    const stability = behaviourOn(this.#dynamics, face, exact)?.stability;
    // On the last, slow stretch to a listed equilibrium, `observe` will decide.
    const listed = this.#equilibria.some(({ state }) => this.#near(Float64Array.from(exact), state, CAPTURE));
    if (stability === 'stable' && listed) return undefined;
    if (stability !== 'unstable') return this.endAt(x, limit);
    const lost = face.filter((i) => x[i] === 0);
    if (lost.length === 0) return undefined;
    return unsettled(
      message(
        'Between waves {states} fell below the smallest number that can be held, so the orbit cannot be followed further.',
        {
          states: this.#dynamics.names(lost),
        },
      ),
    );
  }
}

/** Where the orbit from the initial state goes. `equilibria` are those of `findEquilibria` for the same inputs. */
export function outcome(system: System, inputs: Inputs, equilibria: readonly Equilibrium[]): Outcome {
  if (system.timeDependent) return unsettled(TIME_DEPENDENT);
  const dynamics = new Dynamics(system, inputs);
  const watcher = new Watcher(dynamics, equilibria);
  let before = inputs.initial;
  const rates = dynamics.rates(before);
  const gross = dynamics.gross(before);
  if (before.every((value) => value === 0) && !rates.some((rate) => rate > 0 || rate < 0))
    return unsettled(message('The population is empty from the start, so nothing happens.'));
  if (watcher.face.every((i) => Math.abs(rates[i]) <= ROUNDING * gross[i])) return watcher.endAt(before);

  for (const stage of stages(dynamics, MOST_STEPS, (_, x) => watcher.observe(x) !== undefined)) {
    // A total kept as a state of its own crosses zero by rounding, and dividing by it then fails.
    if (!stage.ok) return watcher.strayed ?? unsettled(watcher.emptied ? DIES_OUT : stage.reason);
    const x = stage.value.final;
    const decided = watcher.observe(x) ?? watcher.approach(before, x) ?? watcher.rest(before, x);
    const { until } = stage.value;
    if (decided?.kind === 'unbounded' && blowsUp(dynamics, x, until)) return { ...decided, blowUp: until };
    if (decided) return decided;
    const period = periodOf(stage.value, watcher.face);
    if (period !== undefined) return { kind: 'cycle', period };
    before = x;
  }
  return unsettled(
    message('The orbit neither settled nor closed into a cycle in the time that it was followed.'),
  );
}

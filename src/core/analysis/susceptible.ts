import { totalsOn } from './conservation.ts';
import type { Dynamics } from './dynamics.ts';
import { closure, produced } from './structure.ts';

/** With infection this rare, terms of first order in it stand clear of those of second order. */
const RARE = 1e-20;
const FIRST_ORDER = 1e-10;
/** Susceptibilities, or weights in a total, that agree this closely are the same number. */
const SAME = 1e-9;

/** The weights of the conserved total that counts heads: zero for a pathogen reservoir or a tally of cases. */
function headcount(dynamics: Dynamics): number[] {
  const order = [...dynamics.uninfected, ...dynamics.system.infected, ...dynamics.accumulators];
  const totals = totalsOn(dynamics, order, dynamics.inputs.initial);
  const misfit = (weights: readonly number[]): number =>
    weights.reduce((sum, weight) => sum + Math.min(Math.abs(weight), Math.abs(weight - 1)), 0);
  let best = Array.from(dynamics.generic, (_, i) => totals.reduce((sum, { weights }) => sum + weights[i], 0));
  for (const { weights, pivot } of totals) {
    if (!dynamics.accumulators.includes(pivot)) continue;
    const without = best.map((weight, i) => weight - weights[i]);
    if (misfit(without) < misfit(best) - SAME) best = without;
  }
  return best.map((weight) => (weight > SAME ? weight : 0));
}

/** Traces each state back along the flows to the susceptible states that its members came from. */
function originFinder(dynamics: Dynamics): (state: number) => number[] {
  const { n, active, uninfected, inputs } = dynamics;
  const { infected } = dynamics.system;
  const early = dynamics.probe(infected, RARE).slice();
  for (const i of uninfected) early[i] = dynamics.generic[i];
  const jacobian = dynamics.jacobian(early).slice();
  const gross = dynamics.gross(early).slice();
  const refilled = new Set(produced(dynamics, infected, uninfected));

  const mostSusceptible = (entry: number): number | undefined => {
    const risk = (i: number): number => jacobian[entry * n + i];
    return uninfected
      .filter((i) => risk(i) * early[i] > FIRST_ORDER * gross[entry])
      .sort((a, b) =>
        Math.abs(risk(b) - risk(a)) > SAME * risk(a)
          ? risk(b) - risk(a)
          : inputs.initial[b] - inputs.initial[a],
      )[0];
  };
  const feeders = (state: number): number[] => {
    const x = dynamics.probe(active.filter((i) => i !== state || infected.includes(i)));
    const row = dynamics.jacobian(x).subarray(state * n);
    const all = active.filter((i) => i !== state && row[i] > 0);
    const sick = all.filter((i) => infected.includes(i));
    return sick.length > 0 ? sick : all;
  };

  return (state) => {
    const visited = new Set([state]);
    // In an SIS model every susceptible state is refilled by recovery; the nearest then serves.
    let nearest: number[] = [];
    for (let level = [state]; level.length > 0;) {
      const sources = level.map((i) => (infected.includes(i) ? mostSusceptible(i) : undefined));
      const found = [...new Set(sources.filter((i) => i !== undefined))];
      const naive = found.filter((i) => !refilled.has(i));
      if (naive.length > 0) return naive;
      if (nearest.length === 0) nearest = found;
      const upstream = level.flatMap((i, k) => sources[k] ?? feeders(i));
      level = [...new Set(upstream)].filter((i) => !visited.has(i));
      for (const i of level) visited.add(i);
    }
    return nearest;
  };
}

/** What each state gains for one more in `source`, where no other is present. */
function gainsFrom(dynamics: Dynamics, source: number, parameters = dynamics.inputs.parameters): number[] {
  const { n } = dynamics;
  const slopes = new Float64Array(n * n);
  dynamics.system.jacobian(0, dynamics.probe([source]), parameters, slopes);
  return Array.from({ length: n }, (_, i) => slopes[i * n + source]);
}

/** The states that gain more from an infected state than it loses, as free virus does: these cannot be its members. */
function shedInto(dynamics: Dynamics): number[] {
  return dynamics.system.infected.flatMap((source) => {
    const gains = gainsFrom(dynamics, source);
    return dynamics.active.filter((i) => gains[source] < 0 && gains[i] > -gains[source] * (1 + SAME));
  });
}

/** Whether a state leads nowhere, and gains from an infected state by parameters that play no part in that one's loss. */
function isReservoir(dynamics: Dynamics, state: number): boolean {
  const { parameters, initial } = dynamics.inputs;
  const shedBy = (source: number): boolean => {
    const before = gainsFrom(dynamics, source);
    const moves = (after: number[]): boolean =>
      after[state] !== before[state] && after[source] !== before[source];
    return (
      before[state] > 0 &&
      !parameters.some((value, k) => moves(gainsFrom(dynamics, source, parameters.with(k, value / 2))))
    );
  };
  // A start that adds up to 1 or to a parameter such as N holds only people.
  const total = initial.reduce((sum, size) => sum + size);
  return (
    [1, ...parameters].every((size) => Math.abs(size - total) > SAME * total) &&
    gainsFrom(dynamics, state).every((slope) => slope <= 0) &&
    dynamics.system.infected.some(shedBy)
  );
}

/** The initial state with everyone who is or has been infected put back in the susceptible state they came from. */
export function whollySusceptible(dynamics: Dynamics): Float64Array {
  const { initial } = dynamics.inputs;
  const { infected } = dynamics.system;
  const state = initial.slice();
  const all = dynamics.others([]);
  const originsOf = originFinder(dynamics);
  const heads = headcount(dynamics);
  const counted = dynamics.others(infected).filter((i) => heads[i] > 0);
  const affected = closure(dynamics, infected, all).filter((i) => initial[i] !== 0);
  // Nobody may be moved out of a closed group, as a host would be who was traced back to the vector that bit them.
  const inGroupOf = (i: number, states: readonly number[]): number[] =>
    states.filter((j) => dynamics.totals.every(({ weights }) => (weights[i] === 0) === (weights[j] === 0)));
  const origins = new Map(affected.map((i) => [i, inGroupOf(i, originsOf(i))]));
  const susceptible = new Set([...origins.values()].flat());
  // A conserved total settles who is people, and saves a Jacobian for each infected state.
  const sheds = affected.some((i) => heads[i] === 0) ? shedInto(dynamics) : [];
  const shed = closure(
    dynamics,
    sheds.filter((i) => !susceptible.has(i)),
    all,
  );
  for (const [i, traced] of origins) {
    if (susceptible.has(i)) continue;
    if (dynamics.accumulators.includes(i) && heads[i] === 0) continue;
    // With no transmission, or where S/N is 1 whatever S, there is no flow to trace, but the total must still be kept.
    const own = inGroupOf(i, counted);
    const largest = (own.length > 0 ? own : counted)
      .toSorted((a, b) => initial[b] - initial[a])
      .slice(0, heads[i] > 0 ? 1 : 0);
    const targets = traced.length > 0 ? traced : largest;
    state[i] -= initial[i];
    if (heads[i] === 0 && (shed.includes(i) || (infected.includes(i) && isReservoir(dynamics, i)))) continue;
    for (const target of targets) {
      const weighed = heads[target] > 0 && (dynamics.totals.length > 0 || heads[i] === 0);
      state[target] += ((weighed ? heads[i] / heads[target] : 1) * initial[i]) / targets.length;
    }
  }
  return state;
}

import { NotComputable } from '../errors.ts';
import { message, type Message } from '../message.ts';
import type { Inputs, System } from '../model/system.ts';
import { restrictTotals, type Total } from './conservation.ts';
import { Dynamics, requireAutonomous } from './dynamics.ts';
import { FaceEquations } from './face-equations.ts';
import { equationsThrough, isEquilibrium, seeded, settle } from './refine.ts';
import { closure, produced, sustainable } from './structure.ts';
import { whollySusceptible } from './susceptible.ts';

export interface DiseaseFree {
  readonly state: Float64Array;
  /** What the uninfected states conserve while there is no infection. */
  readonly totals: readonly Total[];
  /** The state is one of a continuum, even at the model's totals. */
  readonly continuum: boolean;
  readonly notes: readonly Message[];
}

/** A multiple of the initial population that is above any likely carrying capacity. */
const CROWD = 1e6;

function requireNoImport(dynamics: Dynamics): void {
  const { infected } = dynamics.system;
  if (infected.length === 0) {
    throw new NotComputable(
      message('The model names no infected states, so it has no disease-free state or R0.'),
    );
  }
  const imported = produced(dynamics, dynamics.uninfected, infected);
  if (imported.length > 0) {
    throw new NotComputable(
      message(
        'Infection enters {states} even when nobody is infected, so there is no disease-free state or R0.',
        {
          states: dynamics.names(imported),
        },
      ),
    );
  }
}

function restingState(
  dynamics: Dynamics,
  start: Float64Array,
  totals: readonly Total[],
): Float64Array | undefined {
  // A population that can grow from a few, as logistic vectors do, is given those few. A closed one is not.
  const closed = (i: number): boolean => totals.some(({ weights }) => weights[i] !== 0);
  const present = dynamics.uninfected.filter((i) => start[i] > 0 || !closed(i));
  if (present.every((i) => start[i] > 0) && totals.length > 0 && isEquilibrium(dynamics, start)) return start;
  const face = sustainable(dynamics, closure(dynamics, present, dynamics.uninfected));
  const kept = restrictTotals(
    totals,
    face.toSorted((a, b) => start[b] - start[a]),
  );
  if (!kept) return undefined;
  const equations = new FaceEquations(dynamics, face, kept);
  const guess = seeded(dynamics, start, face);
  const held = (state?: Float64Array): number => (state ? dynamics.support(state).length : -1);
  const rest = settle(dynamics, equations, guess);
  if (held(rest) === face.length) return rest;
  // A population that dies out from small numbers (an Allee effect) may still persist from large ones.
  const crowd = guess.map((value, i) =>
    face.includes(i) && !closed(i) ? CROWD * dynamics.generic[i] : value,
  );
  const crowded = settle(dynamics, equations, crowd);
  return held(crowded) > held(rest) ? crowded : rest;
}

export function findDiseaseFree(dynamics: Dynamics): DiseaseFree {
  requireAutonomous(dynamics.system);
  requireNoImport(dynamics);
  const { uninfected, inputs } = dynamics;
  const initialTotals = equationsThrough(dynamics, uninfected, inputs.initial)?.totals;
  const closed = initialTotals !== undefined && initialTotals.length > 0;
  const start = closed ? whollySusceptible(dynamics) : dynamics.confine(inputs.initial, uninfected);
  const totals = closed ? equationsThrough(dynamics, uninfected, start)?.totals : initialTotals;
  const state = totals && restingState(dynamics, start, totals);
  if (!state && inputs.initial.every((value) => value === 0)) {
    throw new NotComputable(message('The population is empty, so it has no disease-free state or R0.'));
  }
  if (!state) {
    throw new NotComputable(
      message(
        'No disease-free state was found: without infection the population grows without bound, dies out or does not settle, or a rate is 0/0.',
      ),
    );
  }
  const continuum = totals.length > (restrictTotals(dynamics.totals, uninfected)?.length ?? 0);
  const notes: Message[] = [];
  if (
    dynamics.support(state).length === 0 &&
    produced(dynamics, dynamics.system.infected, uninfected).length < uninfected.length
  ) {
    notes.push(message('Without infection the population is empty, so nobody is there to be infected.'));
  } else if (closed) {
    notes.push(
      message(
        'The disease-free state depends on the initial state. The one used keeps the initial total, with everyone infected or recovered counted as susceptible.',
      ),
    );
  }
  return { state: continuum ? state : dynamics.completed(state), totals, continuum, notes };
}

/** The state at which R0 is evaluated: where the population comes to rest with no infection. */
export function diseaseFreeState(system: System, inputs: Inputs): number[] {
  return [...findDiseaseFree(new Dynamics(system, inputs)).state];
}

import { attempt, NotComputable } from '../errors.ts';
import { message, type Message } from '../message.ts';
import type { Inputs, System } from '../model/system.ts';
import { irreducibleBlocks, reachable } from '../numerics/blocks.ts';
import { eigenvalues, spectralRadius } from '../numerics/eigenvalues.ts';
import { allFinite, indices, inverse, product, submatrix, toRows, type Rows } from '../numerics/matrix.ts';
import { copyOf, vector } from '../numerics/pool.ts';
import { findDiseaseFree, type DiseaseFree } from './disease-free.ts';
import { Dynamics } from './dynamics.ts';
import { ROUNDING } from './field.ts';
import type { DiseaseNumber, NextGeneration } from './types.ts';

/** F holds the derivatives of the new infections, and V is F minus the infected block of the Jacobian. */
export function nextGenerationMatrices(
  system: System,
  parameters: Float64Array,
  state: ArrayLike<number>,
): { F: number[][]; V: number[][] } {
  const { infected } = system;
  const n = system.states.length;
  const k = infected.length;
  const x = copyOf(state);
  const jacobian = vector(n * n);
  const gains = vector(k * k);
  system.jacobian(0, x, parameters, jacobian);
  system.newInfectionJacobian(0, x, parameters, gains);
  const F = toRows(gains, k, k).map((row) => row.map((gain) => gain + 0));
  const V = F.map((row, a) =>
    row.map((gain, b) => {
      const transition = gain - jacobian[infected[a] * n + infected[b]];
      return Math.abs(transition) <= ROUNDING * Math.abs(gain) ? 0 : transition;
    }),
  );
  if (!allFinite(F) || !allFinite(V)) {
    throw new NotComputable(
      message(
        'The rates of infection have no finite derivative at this state, as when the population is empty.',
      ),
    );
  }
  return { F, V };
}

/** V⁻¹ with exact zeros where no path of transitions leads, so that the blocks of K are the true ones. */
function residenceTimes(V: Rows): number[][] {
  const inverted = attempt(() => inverse(V));
  // Each sum is at least 1, and 1/ROUNDING only if V is within rounding error of a singular matrix.
  const singular = (times: Rows): boolean =>
    times.some((row, i) => row.reduce((sum, time, j) => sum + Math.abs(time * V[j][i]), 0) * ROUNDING > 1);
  if (!inverted.ok || singular(inverted.value)) {
    throw new NotComputable(
      message(
        'V is singular: some infected individuals never leave the infected states, so R0 is not defined.',
      ),
    );
  }
  const reached = indices(V.length).map((j) => new Set(reachable(V, [j])));
  return inverted.value.map((row, i) => row.map((time, j) => (reached[j].has(i) ? time : 0)));
}

export function nextGenerationMatrix(F: Rows, V: Rows): { inverseV: number[][]; K: number[][] } {
  const inverseV = residenceTimes(V);
  return { inverseV, K: product(F, inverseV) };
}

/** The irreducible blocks of K that are not zero: each is one cycle of transmission. */
export function transmissionBlocks(K: Rows): number[][] {
  return irreducibleBlocks(K).filter((block) => block.length > 1 || K[block[0]][block[0]] !== 0);
}

function diseaseNumbers(system: System, F: Rows, V: Rows, K: Rows): DiseaseNumber[] {
  const { infected } = system;
  if (system.diseases.length > 0) {
    return system.diseases.map(({ id, states }) => {
      const block = states.map((i) => infected.indexOf(i));
      return { id, states, value: spectralRadius(submatrix(K, block)) };
    });
  }
  const blocks = transmissionBlocks(K);
  const links = F.map((row, a) => row.map((gain, b) => Math.abs(gain) + Math.abs(V[a][b])));
  const cycles = irreducibleBlocks(links);
  const reached = blocks.map((block) => reachable(links, block));
  return blocks.map((block, d) => {
    const own = (a: number): boolean =>
      cycles.some((cycle) => cycle.includes(a) && cycle.includes(block[0])) ||
      reached.every((other, e) => e === d || !other.includes(a) || other.includes(block[0]));
    return {
      id: system.states[infected[block[0]]],
      states: reached[d].filter(own).map((a) => infected[a]),
      value: spectralRadius(submatrix(K, block)),
    };
  });
}

/** Where the conditions under which R0 is a threshold fail. */
export function splittingNotes(F: Rows, V: Rows): Message[] {
  const notes: Message[] = [];
  if (F.some((row) => row.some((gain) => gain < 0))) {
    notes.push(
      message('F has a negative entry, so R0 may not be a threshold. Check the new-infection terms.'),
    );
  }
  const drainsAnother = V.some((row, a) => row.some((entry, b) => a !== b && entry > 0));
  if (drainsAnother || eigenvalues(V).some(({ re }) => re <= 0)) {
    notes.push(
      message(
        'V is not a non-singular M-matrix, so R0 may not be a threshold. Check that every new infection is listed as one.',
      ),
    );
  }
  if (F.every((row) => row.every((gain) => gain === 0))) {
    notes.push(
      message('F is zero: a few infected individuals cause no new infections to first order, so R0 is 0.'),
    );
  }
  return notes;
}

export function nextGenerationAt(
  { system, inputs }: Dynamics,
  { state, notes }: DiseaseFree,
): NextGeneration {
  const { F, V } = nextGenerationMatrices(system, inputs.parameters, state);
  const { inverseV, K } = nextGenerationMatrix(F, V);
  return {
    state: [...state],
    F,
    V,
    inverseV,
    K,
    r0: spectralRadius(K),
    diseases: diseaseNumbers(system, F, V, K),
    notes: [...notes, ...splittingNotes(F, V)],
  };
}

/** R0 as the spectral radius of K = F V⁻¹ at the disease-free state. */
export function nextGeneration(system: System, inputs: Inputs): NextGeneration {
  const dynamics = new Dynamics(system, inputs);
  return nextGenerationAt(dynamics, findDiseaseFree(dynamics));
}

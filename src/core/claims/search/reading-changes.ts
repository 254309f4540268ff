// Changes to what is computed, with the inputs as stated.
import { ONE } from '../../expression/algebra.ts';
import { printText } from '../../expression/print-text.ts';
import { apply, number, symbol, symbolsOf, type Expression } from '../../expression/tree.ts';
import { message } from '../../message.ts';
import { inliner } from '../../model/definitions.ts';
import type { ClaimSet } from '../claim.ts';
import type { ClaimResult } from '../result.ts';
import { isSpectrum } from '../value.ts';
import { usedBy } from '../quantity/used-by.ts';
import { replacing, type Change } from './change.ts';
import { throughK } from './next-generation-changes.ts';
import { ifMeaningful, type Probe } from './probe.ts';

const SHIFTS = [10, 100, 1000];
/** Functions that take the Jacobian where no matrix is given, with the number of their other arguments. */
const OF_JACOBIAN = new Map([
  ...['eigenvalues', 'leading', 'det', 'trace', 'coefficients'].map((name) => [name, 0] as const),
  ['coefficient', 1],
]);

export function shiftedResults({ result: { computed } }: Probe): Change[] {
  if (typeof computed === 'object' && isSpectrum(computed)) return [];
  return SHIFTS.flatMap((factor): Change[] => [
    {
      phrase: message('the decimal point shifted, so that the result is multiplied by {factor}', { factor }),
      rewrite: (quantity) => apply('*', quantity, number(factor)),
    },
    {
      phrase: message('the decimal point shifted, so that the result is divided by {factor}', { factor }),
      rewrite: (quantity) => apply('/', quantity, number(factor)),
    },
  ]);
}

export function powers({ result }: Pick<Probe, 'result'>): Change[] {
  if (typeof result.computed !== 'number') return [];
  return [
    { phrase: message('the result squared'), rewrite: (quantity) => apply('^', quantity, number(2)) },
    { phrase: message('the square root of the result'), rewrite: (quantity) => apply('sqrt', quantity) },
  ];
}

/** Where just two entries of a list differ, the one swap that could mend it. */
export function swappedEntries({ result: { cells, computed } }: Probe): Change[] {
  const wrong = cells.filter(({ verdict }) => verdict === 'differs').map(({ column }) => column + 1);
  if (typeof computed !== 'object' || computed.kind !== 'vector' || wrong.length !== 2) return [];
  const [first, second] = wrong;
  const places = cells.map((_, i) => (i + 1 === first ? second : i + 1 === second ? first : i + 1));
  return [
    {
      phrase: message('entries {first} and {second} swapped', { first, second }),
      rewrite: (quantity) => apply('list', ...places.map((place) => apply('entry', quantity, number(place)))),
    },
  ];
}

/** Each state that is occupied without infection set to 1, and all of them together. */
export function unitSusceptibles(probe: Probe): Change[] {
  const { situation } = probe.scope;
  const { setting, place } = probe.result.claim;
  const state =
    (setting.at ?? 'diseaseFree') === 'diseaseFree' && ifMeaningful(() => situation.diseaseFreeState());
  if (!state) return [];
  const occupied = situation.system.states.filter((_, i) => state[i] > 0);
  const groups = [...occupied.map((name) => [name]), ...(occupied.length > 1 ? [occupied] : [])];
  return groups.map((group) => {
    const coordinate = (name: string): Expression =>
      group.includes(name) ? ONE : apply('at', symbol('diseaseFree'), symbol(name));
    const names = group.join(' = ');
    return {
      phrase: message('{names} = 1 in the disease-free state', { names }),
      point: {
        kind: 'formula',
        // No point of an author's can have this name.
        name: `${names} = 1`,
        tex: '',
        place,
        state: new Map(occupied.map((name) => [name, coordinate(name)])),
        free: [],
        equilibrium: false,
      },
      rewrite: throughK(probe),
    };
  });
}

export function usesJacobian(claimSet: ClaimSet, quantity: Expression): boolean {
  const used = usedBy(claimSet, quantity);
  return ['jacobian', ...OF_JACOBIAN.keys()].some((name) => used.has(`${name}()`));
}

/** Rewrites a quantity to use the Jacobian in which these definitions are held constant. */
export function holding(
  names: readonly string[],
  states: readonly string[],
): (quantity: Expression) => Expression {
  const held = apply('jacobianHolding', ...names.map(symbol));
  const place = (state: Expression): Expression => number(states.indexOf(printText(state)) + 1);
  return replacing(({ operator, args }) => {
    if (operator === 'jacobian') return args.length > 0 ? apply('block', held, ...args.map(place)) : held;
    return OF_JACOBIAN.get(operator) === args.length ? apply(operator, ...args, held) : undefined;
  });
}

/** Each definition that depends on the state, such as a force of infection, held constant; and all together. */
export function heldDefinitions({ claimSet, assertion, scope: { situation } }: Probe): Change[] {
  if (!usesJacobian(claimSet, assertion.quantity)) return [];
  const { definitions } = situation.model;
  const { states } = situation.system;
  const inline = inliner(definitions);
  const varying = definitions
    .filter(({ expression }) => [...symbolsOf(inline(expression))].some((name) => states.includes(name)))
    .map(({ name }) => name);
  const groups = [...varying.map((name) => [name]), ...(varying.length > 1 ? [varying] : [])];
  return groups.map((group) => ({
    phrase: message('{names} held constant in the Jacobian', { names: group.join(', ') }),
    rewrite: holding(group, states),
  }));
}

/** The file's own formulas for the same quantity, where they are not the model's. */
export function printedFormulas({ assertion, result }: Probe, formulas: readonly ClaimResult[]): Change[] {
  if (assertion.kind !== 'numbers') return [];
  const asked = printText(assertion.quantity);
  return formulas.flatMap(({ claim: { id, setting, assertion: other } }): Change[] => {
    if (other.kind !== 'formula' || ![result.claim.setting.at, 'any'].includes(setting.at)) return [];
    const phrase = message('the formula of claim "{id}" in place of the model', { id });
    const given = printText(other.quantity);
    if (given === asked) return [{ phrase, rewrite: () => other.formula }];
    const isSpectrumOfIt =
      given === printText(apply('jacobian')) && asked === printText(apply('eigenvalues'));
    return isSpectrumOfIt ? [{ phrase, rewrite: () => apply('eigenvalues', other.formula) }] : [];
  });
}

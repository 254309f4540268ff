import { attempt } from '../../errors.ts';
import { COMPARISONS } from '../../expression/operations.ts';
import { printText } from '../../expression/print-text.ts';
import { apply, symbol, type Expression } from '../../expression/tree.ts';
import type { Message } from '../../message.ts';
import { inputsOf } from '../../model/scenario.ts';
import type { Claim } from '../claim.ts';
import type { Scope } from '../quantity/scope.ts';
import type { Input, Judgement, Observation } from '../result.ts';
import { isFiniteValue } from '../value.ts';

export function unchecked(...working: Message[]): Judgement {
  return { verdict: 'unchecked', cells: [], inputs: [], counterexample: false, observations: [], working };
}

/** The scope's parameters, and any initial value that is not the scenario's. */
export function inputsIn({ situation, claimSet }: Scope, claim: Claim): Input[] {
  const stated = inputsOf(claimSet.model, { scenario: claim.setting.scenario });
  const { system, inputs } = situation;
  const listed = (names: readonly string[], key: 'parameters' | 'initial'): Input[] =>
    names.map((name, i) => ({ name, value: inputs[key][i], changed: inputs[key][i] !== stated[key][i] }));
  return [
    ...listed(system.parameters, 'parameters'),
    ...listed(system.states, 'initial').filter(({ changed }) => changed),
  ];
}

const STABILITY_TESTS = ['stable', 'linearlyStable', 'unstable', 'marginal'];

/** The quantities that decide a condition: the sides of its comparisons, and what its points look like. */
export function decidingQuantities(condition: Expression | undefined): Expression[] {
  if (condition?.kind !== 'apply') return [];
  const { operator, args } = condition;
  if (['and', 'or', 'not'].includes(operator)) return args.flatMap(decidingQuantities);
  if (COMPARISONS.has(operator)) return args.filter(({ kind }) => kind !== 'number');
  if (operator === 'exists') return [apply('at', args[0], apply('state'))];
  if (operator === 'isEquilibrium') return [apply('at', args[0], apply('rates'))];
  if (operator === 'tendsTo') return [apply('at', symbol('limit'), apply('state'))];
  return STABILITY_TESTS.includes(operator) ? [apply('at', args[0], apply('eigenvalues'))] : [];
}

/** Evaluates each quantity once, leaving out those that have no value here. */
export function observe(scope: Scope, quantities: readonly Expression[]): Observation[] {
  const distinct = new Map(quantities.map((quantity) => [printText(quantity), quantity]));
  return [...distinct.values()].flatMap((quantity) => {
    const result = attempt(() => scope.value(quantity));
    return result.ok && isFiniteValue(result.value) ? [{ quantity, value: result.value }] : [];
  });
}

// Where N = S + I + R never changes, a paper may rightly treat N as a parameter. Its Jacobian is then another
// matrix, with the same stability within the total.
import { attempt } from '../errors.ts';
import { symbol } from '../expression/tree.ts';
import { message } from '../message.ts';
import { namesOf } from '../model/model.ts';
import { largestSize } from '../numerics/matrix.ts';
import type { Claim, ClaimSet } from './claim.ts';
import { judge } from './judge/judge.ts';
import { ratesAt } from './quantity/points.ts';
import type { Scope } from './quantity/scope.ts';
import { scopeFor } from './quantity/setting.ts';
import type { Judgement } from './result.ts';
import { applyChange } from './search/change.ts';
import { holding, usesJacobian } from './search/reading-changes.ts';

/** As a share of the total, after a step that changes the fastest state by a quarter of the population. */
const UNCHANGED = 1e-12;

/** The definitions that depend on the state, and yet stay the same along the flow from a state with nothing special. */
function constantTotals(scope: Scope): string[] {
  const { model, inputs } = scope.situation;
  const size = largestSize(inputs.initial) || 1;
  const state = Array.from(inputs.initial, (_, i) => size * (1 + 1 / (i + Math.PI)));
  const rates = ratesAt(scope, state, 0);
  const step = size / 4 / largestSize(rates);
  const [here, later, doubled] = [
    state,
    state.map((x, i) => x + step * rates[i]),
    state.map((x) => 2 * x),
  ].map((at) => scope.moved({ at }));
  return model.definitions.flatMap(({ name }) => {
    const value = here.number(symbol(name));
    const keeps = (other: Scope): boolean =>
      Math.abs(other.number(symbol(name)) - value) <= UNCHANGED * Math.abs(value);
    return keeps(later) && !keeps(doubled) ? name : [];
  });
}

/** A claim about the Jacobian as reproduced with the constant totals held, if it is. */
export function withTotalsHeld(claimSet: ClaimSet, claim: Claim): Judgement | undefined {
  const { assertion, setting } = claim;
  if (!('quantity' in assertion) || !usesJacobian(claimSet, assertion.quantity)) return undefined;
  const totals = attempt(() => constantTotals(scopeFor(claimSet, setting)));
  if (!totals.ok || totals.value.length === 0) return undefined;
  const rewrite = holding(totals.value, namesOf(claimSet.model.states));
  const judgement = judge(...applyChange(claimSet, claim, { rewrite }));
  if (judgement.verdict !== 'reproduced') return undefined;
  const remark = message(
    'The Jacobian is taken with {names} held constant, as it is along every solution. Stability within that total is the same either way.',
    { names: totals.value.join(', ') },
  );
  return { ...judgement, working: [...judgement.working, remark] };
}

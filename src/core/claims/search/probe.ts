import { refineEquilibrium } from '../../analysis/refine.ts';
import { InputError, NotComputable } from '../../errors.ts';
import type { Expression } from '../../expression/tree.ts';
import { distance, modulus } from '../../numerics/complex.ts';
import type { Claim, ClaimSet, FormulaAssertion, NumbersAssertion } from '../claim.ts';
import { alignCells, scaleOf } from '../judge/cells.ts';
import { judge } from '../judge/judge.ts';
import { compareNumbers } from '../judge/numbers.ts';
import { samplerFor } from '../judge/sampling.ts';
import { ACCURACY } from '../quantity/accuracy.ts';
import { pointNamed } from '../quantity/function.ts';
import type { Scope } from '../quantity/scope.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import type { Cell, ClaimResult, Judgement } from '../result.ts';
import { gridOf, isFiniteValue, type Value } from '../value.ts';
import { applyChange, type Change } from './change.ts';
import { costsOf, type Budget, type Costs } from './work.ts';

/** Only a screen, as loose as the judge of formulas ever is: the judge has the last word. */
const SCREEN = 1e-5;

/** A candidate may leave the model without meaning, as when a rate that divides is set to 0. */
export function ifMeaningful<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NotComputable || error instanceof InputError) return undefined;
    throw error;
  }
}

function isNear(target: Value, scope: Scope, quantity: Expression): boolean {
  const value = scope.value(quantity);
  const floor = ACCURACY.arithmetic * scaleOf(value);
  return alignCells(gridOf(target), { value, quantity, model: scope.claimSet.model }, []).every(
    ({ printed, computed }) => computed && distance(printed, computed) <= SCREEN * modulus(printed) + floor,
  );
}

/** Tries changes on one claim that differs, and pays for each out of the budgets. */
export class Probe {
  readonly claimSet: ClaimSet;
  readonly result: ClaimResult;
  readonly assertion: NumbersAssertion | FormulaAssertion;
  /** The claim's inputs as stated. */
  readonly scope: Scope;
  readonly costs: Costs;
  readonly #budgets: readonly Budget[];
  #draw: Draw | undefined;
  #printed: Value | undefined;
  #start: readonly number[] | undefined;

  constructor(claimSet: ClaimSet, result: ClaimResult, assertion: Probe['assertion'], budgets: Budget[]) {
    this.claimSet = claimSet;
    this.result = result;
    this.assertion = assertion;
    this.scope = scopeFor(claimSet, result.claim.setting);
    this.costs = costsOf(claimSet, result.claim, assertion);
    this.#budgets = budgets;
  }

  affords(cost: number): boolean {
    return this.#budgets.every(({ left }) => left >= cost);
  }

  pay(cost: number): boolean {
    if (!this.affords(cost)) return false;
    for (const budget of this.#budgets) budget.left -= cost;
    return true;
  }

  /** Follows a searched-for equilibrium by Newton's method, which is far cheaper than searching again. */
  #scopeUnder(claimSet: ClaimSet, { setting }: Claim): Scope | undefined {
    const { claim } = this.result;
    if (this.assertion.kind === 'formula') this.#draw ??= samplerFor(this.claimSet, claim).draw(2);
    const scope = scopeFor(claimSet, setting, this.#draw);
    const { kind } = pointNamed({ claimSet }, setting.at ?? 'diseaseFree');
    if (kind !== 'endemic' && kind !== 'found') return scope;
    this.#start ??= this.scope.state();
    const at = refineEquilibrium(scope.situation.system, scope.situation.inputs, this.#start);
    return at && scope.moved({ at });
  }

  #screen<T>(change: Change, look: (scope: Scope, assertion: Claim['assertion']) => T): T | undefined {
    if (!this.pay(change.set?.size ? this.costs.newInputs : this.costs.sameInputs)) return undefined;
    const [claimSet, claim] = applyChange(this.claimSet, this.result.claim, change);
    return ifMeaningful(() => {
      const scope = this.#scopeUnder(claimSet, claim);
      return scope && look(scope, claim.assertion);
    });
  }

  /** The printed numbers beside what the change gives. */
  cells(change: Change): Cell[] | undefined {
    return this.#screen(change, (scope, assertion) => {
      if (assertion.kind !== 'numbers') return undefined;
      const value = scope.value(assertion.quantity);
      return isFiniteValue(value) ? compareNumbers(assertion, value, scope) : undefined;
    });
  }

  /** Whether the change is worth the judge's time. A formula is looked at in one random point. */
  promises(change: Change): boolean {
    if (this.assertion.kind === 'numbers')
      return this.cells(change)?.every(({ verdict }) => verdict === 'reproduced') ?? false;
    const agrees = this.#screen(change, (scope, assertion) => {
      if (assertion.kind !== 'formula') return false;
      const { quantity, formula } = assertion;
      // The formula keeps the value that it had. A change that moves both sides may only hide their difference.
      this.#printed ??= this.#scopeUnder(this.claimSet, this.result.claim)?.value(formula);
      const printed = this.#printed;
      return printed !== undefined && [quantity, formula].every((side) => isNear(printed, scope, side));
    });
    return agrees ?? false;
  }

  /** The ordinary judge's word, where it is that the change reproduces the claim. */
  confirm(change: Change): Judgement | undefined {
    if (!this.pay(this.costs.judgement)) return undefined;
    const judgement = ifMeaningful(() => judge(...applyChange(this.claimSet, this.result.claim, change)));
    return judgement?.verdict === 'reproduced' ? judgement : undefined;
  }
}

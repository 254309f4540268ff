// β/(γ + μ − pb) is a reproduction number only while its denominator, the paper's own V, is positive.
import { attempt } from '../../errors.ts';
import { partsOf, usedBy } from '../quantity/used-by.ts';
import type { Bench, Trial } from './trial.ts';

/**
 * Whether a formula is negative because a net rate of loss has changed sign since `origin`. Such a rate is a
 * denominator that lacks a parameter of the formula, as it lacks the rate of transmission.
 */
export function lossHasTurned({ claimSet, assertion, sampler }: Bench, origin: Trial, trial: Trial): boolean {
  if (!(trial.slots[0].printed.re < 0)) return false;
  const parameters = [...usedBy(claimSet, assertion.formula)].filter((name) => sampler.stated.has(name));
  return partsOf(claimSet, assertion.formula).some((part) => {
    if (part.kind !== 'apply' || part.operator !== '/') return false;
    const denominator = part.args[1];
    const own = usedBy(claimSet, denominator);
    if (parameters.every((name) => own.has(name))) return false;
    const product = attempt(() => origin.scope.number(denominator) * trial.scope.number(denominator));
    return product.ok && product.value < 0;
  });
}

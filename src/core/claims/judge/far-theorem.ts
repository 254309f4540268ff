import { attempt } from '../../errors.ts';
import { COMPARISONS } from '../../expression/operations.ts';
import type { Expression } from '../../expression/tree.ts';
import type { Claim, ClaimSet, Implication } from '../claim.ts';
import type { Scope } from '../quantity/scope.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import { entrywise } from '../value.ts';
import { scaleOf } from './cells.ts';
import { farFailure, followsOrbit, jointRays, loneRays } from './far-points.ts';
import { runTest, type Test } from './implication.ts';
import { keepsRegime } from './regime.ts';
import { samplerFor } from './sampling.ts';

/** Less than for formulas: a strict inequality that holds only narrowly far out is soon lost in rounding. */
const FAR_REACH = 1e4;
const FAR_JOINT_REACH = 100;
const FAR_PAIRS = 2;
/** Sides of a comparison this close may have been put in order, or tied, by rounding. */
const CLOSE_CALL = 1e-6;

function isCloseCall(scope: Scope, condition: Expression): boolean {
  if (condition.kind !== 'apply') {
    const term = scope.claimSet.terms.find(
      ({ name }) => condition.kind === 'symbol' && name === condition.name,
    );
    return term !== undefined && isCloseCall(scope, term.expression);
  }
  if (!COMPARISONS.has(condition.operator)) return condition.args.some((arg) => isCloseCall(scope, arg));
  const close = attempt(() =>
    entrywise(
      condition.args.map((side) => scope.value(side)),
      ([a, b]) => Number(Math.abs(a - b) <= CLOSE_CALL * Math.max(Math.abs(a), Math.abs(b))),
    ),
  );
  return close.ok && scaleOf(close.value) > 0;
}

/** A counterexample far from `origin`, where the theorem applies and holds. */
export function farCounterexample(
  claimSet: ClaimSet,
  claim: Claim,
  theorem: Implication,
  origin: Draw,
): Test | undefined {
  const parts = [theorem.given, theorem.hypothesis, theorem.conclusion].filter((part) => part !== undefined);
  if (followsOrbit(claimSet, claim, parts)) return undefined;
  const sampler = samplerFor(claimSet, claim);
  const near = scopeFor(claimSet, claim.setting, origin);
  const rays = [...loneRays(sampler, FAR_REACH), ...jointRays(sampler, FAR_JOINT_REACH, FAR_PAIRS)];
  return farFailure(sampler, origin, rays, {
    stations: [1],
    look(draw) {
      const test = attempt(() => runTest(scopeFor(claimSet, claim.setting, draw), theorem));
      return test.ok ? test.value : undefined;
    },
    fails: ({ refutes, scope }) =>
      refutes && keepsRegime(near, scope) && !parts.some((part) => isCloseCall(scope, part)),
    isSound: () => true,
  });
}

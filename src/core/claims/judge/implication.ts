import type { Implication } from '../claim.ts';
import type { Scope } from '../quantity/scope.ts';

/** What a theorem comes to under one set of inputs. */
export interface Test {
  readonly scope: Scope;
  readonly applies: boolean;
  readonly hypothesis: boolean;
  readonly refutes: boolean;
}

/** `undefined` where what is `given` does not hold. */
export function runTest(
  scope: Scope,
  { given, hypothesis, conclusion, converse }: Implication,
): Test | undefined {
  if (given && !scope.condition(given)) return undefined;
  const met = hypothesis ? scope.condition(hypothesis) : true;
  const applies = met || converse;
  return { scope, applies, hypothesis: met, refutes: applies && scope.condition(conclusion) !== met };
}

// A value of R0 may follow another convention than the next-generation matrix's, and is then no error.
import { printText } from '../expression/print-text.ts';
import { isApplication } from '../expression/tree.ts';
import { message } from '../message.ts';
import { scenarioOf } from '../model/scenario.ts';
import type { Claim, ClaimSet, NumbersAssertion } from './claim.ts';
import { judge } from './judge/judge.ts';
import type { ClaimResult, Judgement } from './result.ts';
import { applyChange, type Change } from './search/change.ts';
import { powers } from './search/reading-changes.ts';

/** One digit is the square of too many things. */
const FEWEST_DIGITS = 2;

function differingR0({ verdict, claim: { assertion } }: ClaimResult): NumbersAssertion | undefined {
  return verdict === 'differs' && assertion.kind === 'numbers' && isApplication(assertion.quantity, 'R0')
    ? assertion
    : undefined;
}

/** A value that follows the paper's own equivalent formula, such as the square, is equivalent too. */
export function underEquivalentFormula(
  claimSet: ClaimSet,
  result: ClaimResult,
  all: readonly ClaimResult[],
): ClaimResult {
  const assertion = differingR0(result);
  if (!assertion) return result;
  const variantIn = ({ setting }: Claim): string | undefined =>
    setting.variant ?? scenarioOf(claimSet.model, setting.scenario)?.variant;
  const isAboveOne = ({ computed }: Judgement): boolean => typeof computed === 'number' && computed > 1;
  for (const { verdict, claim } of all) {
    if (verdict !== 'equivalent' || claim.assertion.kind !== 'formula') continue;
    if (printText(claim.assertion.quantity) !== printText(assertion.quantity)) continue;
    if (variantIn(claim) !== variantIn(result.claim)) continue;
    const judgement = judge(claimSet, {
      ...result.claim,
      assertion: { ...assertion, quantity: claim.assertion.formula },
    });
    // The formula's claim may assume what these inputs do not meet.
    if (judgement.verdict !== 'reproduced' || isAboveOne(judgement) !== isAboveOne(result)) continue;
    const summary = message(
      'The printed value follows from the formula of claim "{id}", which has the same threshold.',
      { id: claim.id },
    );
    return { ...result, verdict: 'equivalent', working: [summary], cause: { summary, judgement } };
  }
  return result;
}

/** With no formula to show the paper's convention, a match with the square may be chance, so it is only pointed out. */
export function withHintOfSquare(claimSet: ClaimSet, result: ClaimResult): ClaimResult {
  const assertion = differingR0(result);
  if (!assertion || assertion.printed[0][0].re.significant < FEWEST_DIGITS) return result;
  const hasFormula = claimSet.claims.some(
    ({ assertion: other }) => other.kind === 'formula' && isApplication(other.quantity, 'R0'),
  );
  const gives = (change: Change): boolean =>
    judge(...applyChange(claimSet, result.claim, change)).verdict === 'reproduced';
  if (hasFormula || !powers({ result }).some(gives)) return result;
  const hint = message(
    'One of the two numbers is the square of the other. That may be the paper’s convention, as it often is for a disease with a vector, and is then no error. Add the paper’s formula for R0 to have the value judged by it.',
  );
  return { ...result, working: [...result.working, hint] };
}

// Work is counted and never timed, so that every machine finds the same causes. A unit is about a millisecond.
import type { Claim, ClaimSet, FormulaAssertion, NumbersAssertion } from '../claim.ts';
import { CHANGE_FUNCTIONS } from '../quantity/change-functions.ts';
import { EQUILIBRIUM_FUNCTIONS } from '../quantity/equilibrium-functions.ts';
import { pointNamed } from '../quantity/function.ts';
import { TRAJECTORY_FUNCTIONS } from '../quantity/trajectory-functions.ts';
import { usedBy } from '../quantity/used-by.ts';

export interface Budget {
  left: number;
}

export const WORK = {
  claim: 900,
  file: 6000,
  /** An annotated paper is checked at every build, and its author has already looked for causes. */
  annotatedPaper: 700,
} as const;

export interface Costs {
  /** Of a look at another quantity under the stated inputs. */
  readonly sameInputs: number;
  readonly newInputs: number;
  readonly judgement: number;
}

/** A search for equilibria or an integration, in disease-free states. */
const LONG_COMPUTATION = 60;
/** The judge of formulas visits about this many points. */
const FORMULA_POINTS = 40;

export function costsOf(
  claimSet: ClaimSet,
  { setting }: Claim,
  assertion: NumbersAssertion | FormulaAssertion,
): Costs {
  const states = claimSet.model.states.length;
  // Fitted to timings from 3 to 60 states.
  const algebra = 0.1 + states ** 2 / 300 + states ** 3 / 30_000;
  const root = 3 * algebra;
  const long = LONG_COMPUTATION * root;
  const used = usedBy(claimSet, assertion.quantity);
  const calls = (table: object): boolean => Object.keys(table).some((name) => used.has(`${name}()`));
  const { kind } = pointNamed({ claimSet }, setting.at ?? 'diseaseFree');
  const isLong =
    kind === 'limit' || [TRAJECTORY_FUNCTIONS, CHANGE_FUNCTIONS, EQUILIBRIUM_FUNCTIONS].some(calls);
  const isSearched = kind === 'endemic' || kind === 'found';
  const isFormula = assertion.kind === 'formula';
  const newInputs = isLong ? long : root;
  const repeatsWork = isFormula || isSearched || setting.set.size > 0 || calls(CHANGE_FUNCTIONS);
  return {
    sameInputs: repeatsWork ? newInputs : isLong ? 10 * algebra : algebra,
    newInputs,
    judgement: (isLong || isSearched ? long : root) * (isFormula ? FORMULA_POINTS : 1),
  };
}

import { attempt, InputError, type Place } from '../errors.ts';
import { message, type Message } from '../message.ts';
import { runCause } from './cause.ts';
import type { Assertion, Claim, ClaimSet, Finding, Point } from './claim.ts';
import { withTotalsHeld } from './constant-total.ts';
import { underEquivalentFormula, withHintOfSquare } from './conventions.ts';
import { judge } from './judge/judge.ts';
import { atOtherEquilibrium } from './judge/other-equilibria.ts';
import { samplerFor } from './judge/sampling.ts';
import { unbalancedStates } from './quantity/points.ts';
import { scopeFor } from './quantity/setting.ts';
import type { ClaimResult, Judgement, Report } from './result.ts';
import { withFoundCauses } from './search/find-causes.ts';
import { finiteValue, type Value } from './value.ts';

const POINT_DRAWS = 10;

type Complain = (problem: Message, place: Place) => void;

/** The assertion with its correction in place of what is printed. */
function correctedAssertion(assertion: Assertion): Assertion | undefined {
  if (!('corrected' in assertion) || !assertion.corrected) return undefined;
  if (assertion.kind === 'formula') return { ...assertion, formula: assertion.corrected };
  if (assertion.kind === 'statement') return { ...assertion, holds: assertion.corrected };
  return { ...assertion, ...assertion.corrected };
}

function whyNot({ working, cells, inputs }: Judgement): Record<string, string | Message> {
  const entries = cells.filter(({ verdict }) => verdict !== 'reproduced');
  const details = [
    ...entries.map(({ key, printed, computed }) => `[${key}] ${printed?.re} ≠ ${computed?.re}`),
    ...inputs.filter(({ changed }) => changed).map(({ name, value }) => `${name} = ${value}`),
  ];
  return { reason: working[0] ?? '', details: details.join('; ') };
}

/** Before a claim is said to differ, it gets the other readings that a paper may rightly have meant. */
function judgeFairly(claimSet: ClaimSet, claim: Claim): Judgement {
  const first = judge(claimSet, claim);
  // A cause or a correction shows that the author of the claim has settled how to read it.
  if (claim.cause || correctedAssertion(claim.assertion)) return first;
  const held = first.verdict === 'differs' ? withTotalsHeld(claimSet, claim) : undefined;
  return held ?? atOtherEquilibrium(claimSet, claim, first) ?? first;
}

function checkClaim(claimSet: ClaimSet, claim: Claim, judgement: Judgement, complain: Complain): ClaimResult {
  const corrected = correctedAssertion(claim.assertion);
  const correction = corrected && judge(claimSet, { ...claim, assertion: corrected });
  if (correction && correction.verdict !== 'reproduced') {
    complain(
      message('The correction is itself not reproduced. Mend it. {reason} {details}', whyNot(correction)),
      claim.place,
    );
  }
  if (!claim.cause) return { ...judgement, claim };
  const run = runCause(claimSet, claim, claim.cause, judgement);
  if (run.problem) complain(run.problem, claim.cause.place);
  return {
    ...judgement,
    claim,
    cause: run.problem ? undefined : { summary: claim.cause.summary, judgement: run.judgement },
  };
}

function checkPoint(claimSet: ClaimSet, point: Point, complain: Complain): void {
  if (point.kind !== 'formula' || !point.equilibrium) return;
  const setting = { variant: point.variant, set: new Map() };
  const sampler = samplerFor(claimSet, { setting, fixed: [], ranges: new Map() });
  for (let i = 0; i < POINT_DRAWS; i++) {
    const unbalanced = attempt(() => unbalancedStates(scopeFor(claimSet, setting, sampler.draw(2)), point));
    if (!unbalanced.ok || unbalanced.value.length === 0) continue;
    const states = unbalanced.value.join(', ');
    return complain(
      message(
        'This is not an equilibrium: the rates of {states} do not vanish. Mend it, or add "equilibrium: false".',
        { states },
      ),
      point.place,
    );
  }
}

function checkFinding(finding: Finding, results: readonly ClaimResult[], complain: Complain): void {
  for (const { claim, verdict } of results.filter(({ claim: { id } }) => finding.claims.includes(id))) {
    if (finding.holds === (verdict === 'reproduced' || verdict === 'equivalent')) continue;
    complain(
      message(
        'The finding rests on claim "{id}", whose verdict is "{verdict}". Mend the finding or the claim.',
        { id: claim.id, verdict },
      ),
      finding.place,
    );
  }
}

function computeValues(claimSet: ClaimSet, complain: Complain): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { name, quantity, setting, place } of claimSet.values) {
    const value = attempt(() => finiteValue(scopeFor(claimSet, setting).value(quantity)));
    if (value.ok) values.set(name, value.value);
    else complain(value.reason, place);
  }
  for (const { id, place } of claimSet.exercises) {
    if (typeof values.get(id) === 'object')
      complain(message('A list or a matrix stands where one number is needed.'), place);
  }
  return values;
}

export interface CheckOptions {
  /** Told the share of the work that is done, from 0 to 1. Judging is the first half, and the search for causes the second. */
  readonly onProgress?: (share: number) => void;
}

/** Judges every claim, and holds the annotation's own corrections, causes and findings to the same standard. */
export function checkClaims(claimSet: ClaimSet, { onProgress }: CheckOptions = {}): Report {
  const problems: InputError[] = [];
  const complain: Complain = (problem, place) => void problems.push(new InputError(problem, place));
  for (const point of claimSet.points.values()) checkPoint(claimSet, point, complain);
  const judged = claimSet.claims
    .map((claim, i, all) => {
      onProgress?.(i / all.length / 2);
      return checkClaim(claimSet, claim, judgeFairly(claimSet, claim), complain);
    })
    .map((result, _, all) => withHintOfSquare(claimSet, underEquivalentFormula(claimSet, result, all)));
  const claims = withFoundCauses(claimSet, judged, (share) => onProgress?.((1 + share) / 2));
  const derivations = claimSet.derivations.map((claim) =>
    checkClaim(claimSet, claim, judge(claimSet, claim), complain),
  );
  for (const result of derivations.filter(({ verdict }) => verdict !== 'reproduced')) {
    complain(
      message('This derivation is not reproduced. Mend it. {reason} {details}', whyNot(result)),
      result.claim.place,
    );
  }
  claimSet.findings.forEach((finding) => checkFinding(finding, claims, complain));
  const values = computeValues(claimSet, complain);
  onProgress?.(1);
  return { claims, derivations, values, problems };
}

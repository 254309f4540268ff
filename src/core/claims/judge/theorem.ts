import { attempt, NotComputable } from '../../errors.ts';
import { message, type Message } from '../../message.ts';
import type { Claim, ClaimSet, TheoremAssertion } from '../claim.ts';
import { isFaultOfClaim } from '../quantity/scope.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import type { Judgement } from '../result.ts';
import { decidingQuantities, inputsIn, observe } from './evidence.ts';
import { farCounterexample } from './far-theorem.ts';
import { runTest, type Test } from './implication.ts';
import { overdrawsShare } from './regime.ts';
import { samplerFor } from './sampling.ts';
import { trailingDiseaseDraws } from './trailing-diseases.ts';

/** One parameter is moved first, by these factors, since such a counterexample is the easiest to follow. */
const FACTORS = [0.5, 2, 0.2, 5];
const RANDOM_POINTS = 300;
const POINTS_PER_TRAILING_DISEASE = 60;
const SPREADS = [3, 10];
/** Theorems tend to fail just inside their hypothesis, so its edge is approached from this many pairs. */
const EDGES = 25;
const HALVINGS = 7;
/** With fewer tests than this, the absence of a counterexample says nothing. */
const FEWEST_TESTS = 10;

function midpoint(a: Draw, b: Draw): Map<string, number> {
  const middle = (x: number, y: number): number =>
    x * y > 0 ? Math.sign(x) * Math.sqrt(x * y) : (x + y) / 2;
  return new Map(
    [...(a.set ?? [])].map(([name, x]) => [name, Number(middle(x, b.set?.get(name) ?? x).toPrecision(5))]),
  );
}

/** Yields points to test, and is told whether each met the hypothesis. */
function* searchPoints(
  claimSet: ClaimSet,
  claim: Claim,
  examples: TheoremAssertion['examples'],
): Generator<Draw | undefined, void, boolean | undefined> {
  const sampler = samplerFor(claimSet, claim);
  for (const example of examples) yield sampler.admit(example);
  yield sampler.admit(new Map());
  for (const factor of FACTORS) {
    for (const [name, value] of sampler.stated)
      yield sampler.admit(new Map([[name, Number((value * factor).toPrecision(2))]]));
  }
  const [inside, outside]: Draw[][] = [[], []];
  for (let i = 0; i < RANDOM_POINTS; i++) {
    const draw = sampler.draw(SPREADS[i % SPREADS.length]);
    const met = yield draw;
    if (met !== undefined) (met ? inside : outside).push(draw);
  }
  for (let edge = 0; edge < Math.min(EDGES, inside.length, outside.length); edge++) {
    const ends = [outside[edge], inside[edge]];
    for (let i = 0; i < HALVINGS; i++) {
      const draw = sampler.admit(midpoint(ends[0], ends[1]));
      const met = yield draw;
      if (!draw || met === undefined) break;
      ends[Number(met)] = draw;
    }
  }
  for (const draw of trailingDiseaseDraws(claimSet, claim, sampler, POINTS_PER_TRAILING_DISEASE)) yield draw;
}

export function judgeTheorem(claimSet: ClaimSet, claim: Claim, theorem: TheoremAssertion): Judgement {
  const points = searchPoints(claimSet, claim, theorem.examples);
  const quantities = [
    ...decidingQuantities(theorem.hypothesis),
    ...decidingQuantities(theorem.conclusion),
    ...claim.show,
  ];
  const judgement = ({ scope, refutes }: Test, working: Message): Judgement => ({
    verdict: refutes ? 'differs' : 'reproduced',
    cells: [],
    computed: !refutes,
    inputs: inputsIn(scope, claim),
    counterexample: refutes,
    observations: observe(scope, quantities),
    working: [working],
  });
  const refutation = (test: Test): Judgement =>
    judgement(
      test,
      test.hypothesis
        ? message('A counterexample: under these inputs the hypothesis holds and the conclusion does not.')
        : message(
            'A counterexample to the converse: under these inputs the conclusion holds and the hypothesis does not.',
          ),
    );

  const stated = scopeFor(claimSet, { ...claim.setting, set: new Map() });
  let [count, met] = [0, 0];
  let example: { test: Test; draw: Draw } | undefined;
  let reason: Message | undefined;
  for (let next = points.next(); !next.done;) {
    const draw = next.value;
    const result = draw && attempt(() => runTest(scopeFor(claimSet, claim.setting, draw), theorem));
    if (result && !result.ok) reason ??= result.reason;
    if (reason && isFaultOfClaim(reason)) throw new NotComputable(reason);
    const found = result?.ok ? result.value : undefined;
    const test = found?.refutes && overdrawsShare(stated, found.scope) ? undefined : found;
    if (test?.refutes) return refutation(test);
    if (test?.applies) count++;
    if (draw && test?.hypothesis) [met, example] = [met + 1, example ?? { test, draw }];
    next = points.next(test?.hypothesis);
  }
  if (!example || met < FEWEST_TESTS) {
    throw new NotComputable(
      reason ??
        message('Only {count} of the points tried meet the hypothesis. Give ranges in which it holds.', {
          count: met,
        }),
    );
  }
  const far = farCounterexample(claimSet, claim, theorem, example.draw);
  if (far) return refutation(far);
  return judgement(
    example.test,
    message(
      'No counterexample among {count} seeded points at which it applies. That is evidence, not a proof.',
      { count },
    ),
  );
}

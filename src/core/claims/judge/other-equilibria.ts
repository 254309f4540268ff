// `endemic` and `diseaseFree` each pick one equilibrium, and a paper may be printing another of the same kind.
import type { Equilibrium } from '../../analysis/types.ts';
import { attempt } from '../../errors.ts';
import { plainNumber } from '../../format-number.ts';
import { message, type Message } from '../../message.ts';
import type { Claim, ClaimSet, Point } from '../claim.ts';
import { pointNamed } from '../quantity/function.ts';
import { ranked } from '../quantity/points.ts';
import type { Scope } from '../quantity/scope.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import { usedBy } from '../quantity/used-by.ts';
import type { Judgement } from '../result.ts';
import { applyChange } from '../search/change.ts';
import { isSpectrum } from '../value.ts';
import { unchecked } from './evidence.ts';
import { judge } from './judge.ts';
import { samplerFor } from './sampling.ts';
import { compareIn } from './trial.ts';

const OF_A_POINT = ['list()', 'state()', 'eigenvalues()', 'jacobian()'];
/** A formula's equilibrium may be feasible only away from the stated values, so it is sought at this many others. */
const DRAWS = 24;
const SPREAD = 5;
const SHOWN_DIGITS = 4;
/** With a space, which no author's point can have. */
const NAME = 'the equilibrium';

interface Candidate {
  readonly scope: Scope;
  readonly equilibrium: Equilibrium;
  readonly isStated: boolean;
}

function describesPoint(claimSet: ClaimSet, { assertion }: Claim): boolean {
  if (!('quantity' in assertion)) return false;
  const known = [...OF_A_POINT, ...claimSet.model.states.map(({ name }) => name)];
  return [...usedBy(claimSet, assertion.quantity)].every((name) => known.includes(name));
}

function* candidates(claimSet: ClaimSet, claim: Claim, diseaseFree: boolean): Generator<Candidate> {
  const draws: (Draw | undefined)[] = [undefined];
  if (claim.assertion.kind === 'formula' && !diseaseFree) {
    const sampler = samplerFor(claimSet, claim);
    draws.push(...Array.from({ length: DRAWS }, () => sampler.draw(SPREAD)));
  }
  for (const draw of draws) {
    const scope = scopeFor(claimSet, claim.setting, draw);
    const search = attempt(() => scope.situation.search());
    if (!search.ok || search.value.continuum) continue;
    const ofKind = search.value.equilibria.filter((equilibrium) => equilibrium.diseaseFree === diseaseFree);
    if (diseaseFree && ofKind.length === 1) continue;
    for (const equilibrium of ofKind) yield { scope, equilibrium, isStated: !draw };
  }
}

/** Saves judging a formula at every point where it fails at the first. */
function mayFit({ assertion }: Claim, { scope, equilibrium }: Candidate): boolean {
  if (assertion.kind !== 'formula') return true;
  const trial = attempt(() => compareIn(scope.moved({ at: equilibrium.state }), assertion));
  return trial.ok && trial.value.gaps.every((gap) => gap === 0);
}

function remarks({ scope, equilibrium, isStated }: Candidate): Message[] {
  if (equilibrium.diseaseFree) {
    const state = scope.situation.system.states
      .map((name, i) => `${name} = ${plainNumber(equilibrium.state[i], { digits: SHOWN_DIGITS })}`)
      .join(', ');
    return [
      message(
        'The model has several equilibria without infection, and the claim fits the one with {state}.',
        { state },
      ),
    ];
  }
  const several = message(
    'The model can have several equilibria with infection, and the claim fits one of them.',
  );
  if (!isStated) return [several, message('That one is not feasible at the stated values.')];
  return equilibrium.stability === 'unstable'
    ? [several, message('That one is unstable at the stated values.')]
    : [several];
}

function concluded(
  claimSet: ClaimSet,
  claim: Claim,
  fit: Judgement,
  candidate: Candidate,
): Judgement | undefined {
  const { equilibrium, isStated } = candidate;
  // Where the hosts are absent, every eigenvalue but their growth is a plain loss, as in a slip that forgets infection.
  const isPart =
    typeof fit.computed === 'object' &&
    isSpectrum(fit.computed) &&
    fit.cells.length < equilibrium.state.length;
  if (equilibrium.diseaseFree && isPart) return undefined;
  if (!isStated && ranked(scopeFor(claimSet, claim.setting), equilibrium.present).length > 0)
    return unchecked(
      message(
        'The formula gives an equilibrium at other parameter values, but not the one that the model has at the stated values. It may be the wrong root, or be meant for those other values.',
      ),
    );
  return { ...fit, working: [...fit.working, ...remarks(candidate)] };
}

/** The claim's verdict at an equilibrium other than the one that its point picks, if it fits one. */
export function atOtherEquilibrium(
  claimSet: ClaimSet,
  claim: Claim,
  first: Judgement,
): Judgement | undefined {
  const picked = pointNamed({ claimSet }, claim.setting.at ?? 'diseaseFree');
  const isOpen =
    picked.kind === 'endemic'
      ? first.verdict !== 'reproduced'
      : picked.kind === 'diseaseFree' && first.verdict === 'differs';
  if (!isOpen || !describesPoint(claimSet, claim)) return undefined;
  const found = attempt(() => {
    const tried = new Set<string>();
    for (const candidate of candidates(claimSet, claim, picked.kind === 'diseaseFree')) {
      const { present } = candidate.equilibrium;
      const fellows = ranked(candidate.scope, present);
      const rank = { index: fellows.indexOf(candidate.equilibrium), among: fellows.length };
      const key = JSON.stringify([present, rank]);
      if (tried.has(key) || !mayFit(claim, candidate)) continue;
      tried.add(key);
      const point: Point = { ...picked, kind: 'found', name: NAME, present, rank };
      const judgement = judge(...applyChange(claimSet, claim, { point }));
      if (judgement.verdict === 'reproduced') return concluded(claimSet, claim, judgement, candidate);
    }
    return undefined;
  });
  return found.ok ? found.value : undefined;
}

import { attempt } from '../../errors.ts';
import { COMPARISONS, FUNCTIONS } from '../../expression/operations.ts';
import type { Expression } from '../../expression/tree.ts';
import type { Model } from '../../model/model.ts';
import { distance, modulus, real } from '../../numerics/complex.ts';
import { THRESHOLD_QUANTITIES } from '../quantity/vocabulary.ts';
import { partsOf, usedBy } from '../quantity/used-by.ts';
import { farFailure, followsOrbit, jointRays, loneRays, type Ray } from './far-points.ts';
import { nudged, NUDGES } from './rounding.ts';
import { compareIn, PLAIN_GAP, type Bench, type Trial } from './trial.ts';

/** Takes a natural death rate past the fastest rate of a disease, and leaves six of our twelve digits. */
const LONE_REACH = 1e6;
/** The factors of several parameters multiply. */
const JOINT_REACH = 1e3;
const JOINT_PAIRS = 4;
/** Part of the way too, since what goes wrong may come right again, or be lost in rounding, by the end. */
export const STATIONS = [1 / 3, 1];
/** A value that rounding moves by more than this share is on its way to being lost, and proves nothing. */
const STEADY = 1e-8;

/** Each is the largest of several values, and another may lead far out. */
const LARGEST = [...THRESHOLD_QUANTITIES, 'leading'];

/** Whether this can switch from one formula to another, or level off. */
function bends(part: Expression): boolean {
  if (part.kind !== 'apply') return false;
  const { operator, args } = part;
  if (operator === '^') return !(args[1].kind === 'number' && Number.isInteger(args[1].value));
  return FUNCTIONS.has(operator) || COMPARISONS.has(operator) || operator === 'inVariant';
}

export function formulaRays({ claimSet, claim, assertion, sampler }: Bench): Ray[] {
  if (followsOrbit(claimSet, claim, [assertion.quantity, assertion.formula])) return [];
  return [...loneRays(sampler, LONE_REACH), ...jointRays(sampler, JOINT_REACH, JOINT_PAIRS)];
}

/** Rational functions that agree near the stated values agree everywhere, and need no looking at. */
function stationsFor({ claimSet, assertion }: Bench, { states, definitions }: Model): readonly number[] {
  const sides = [assertion.quantity, assertion.formula];
  const written = [
    ...states.map(({ equation }) => equation),
    ...definitions.map(({ expression }) => expression),
  ];
  if (partsOf(claimSet, ...sides, ...written).some(bends)) return STATIONS;
  const used = usedBy(claimSet, ...sides);
  const calls = (names: readonly string[]): boolean => names.some((name) => used.has(`${name}()`));
  // A paper's derivative of R0 is that of the disease that leads as stated.
  return calls(LARGEST) && !calls(['derivative', 'elasticity']) ? [1] : [];
}

/** Those of the cells in which rounding moves neither side. */
export function steadyCells(
  { assertion }: Bench,
  { scope, slots }: Trial,
  cells: readonly number[],
): number[] {
  const again = NUDGES.map((nudge) => attempt(() => compareIn(nudged(scope, nudge), assertion).slots));
  return cells.filter((cell) =>
    (['printed', 'computed'] as const).every((side) =>
      again.every((other) => {
        const [a, b] = [slots[cell][side], other.ok ? other.value[cell][side] : undefined];
        return a && b && distance(a, b) <= STEADY * modulus(a);
      }),
    ),
  );
}

/** A point far from `origin` at which some of the cells that agree near it plainly differ, and which they are. */
export function farDifference(
  bench: Bench,
  origin: Trial,
  agreeing: readonly number[],
): { trial: Trial; cells: number[] } | undefined {
  // A computed 0 may be a small value that was taken for rounding error.
  const apart = ({ gaps, slots }: Trial): number[] =>
    agreeing.filter((cell) => gaps[cell] > PLAIN_GAP && modulus(slots[cell].computed ?? real(0)) > 0);
  let cells: number[] = [];
  const trial = farFailure(bench.sampler, origin.draw, agreeing.length > 0 ? formulaRays(bench) : [], {
    stations: stationsFor(bench, origin.scope.situation.model),
    look(draw) {
      const tried = bench.run(draw);
      return tried.ok && (apart(tried.value).length === 0 || bench.inRegime(tried.value.scope))
        ? tried.value
        : undefined;
    },
    fails: (sight) => apart(sight).length > 0,
    isSound(failed, passed) {
      // Cancellation can end in a steady but wrong value. The step before then shows the noise.
      cells = steadyCells(bench, passed, steadyCells(bench, failed, apart(failed)));
      return cells.length > 0;
    },
  });
  return trial && { trial, cells };
}

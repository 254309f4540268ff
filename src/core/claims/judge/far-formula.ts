import { attempt } from '../../errors.ts';
import { COMPARISONS, FUNCTIONS } from '../../expression/operations.ts';
import { distance, modulus, real } from '../../numerics/complex.ts';
import { THRESHOLD_QUANTITIES } from '../quantity/vocabulary.ts';
import { usedBy } from '../quantity/used-by.ts';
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

/** What can switch from one formula to another, or level off. */
const BENDS = [
  ...FUNCTIONS.keys(),
  ...COMPARISONS.keys(),
  ...THRESHOLD_QUANTITIES,
  '^',
  'leading',
  'inVariant',
];

/** Rational functions that agree near the stated values agree everywhere, and need no rays. */
export function formulaRays({ claimSet, claim, assertion, sampler }: Bench, origin: Trial): Ray[] {
  const sides = [assertion.quantity, assertion.formula];
  if (followsOrbit(claimSet, claim, sides)) return [];
  const { states, definitions } = origin.scope.situation.model;
  const used = usedBy(
    claimSet,
    ...sides,
    ...states.map(({ equation }) => equation),
    ...definitions.map(({ expression }) => expression),
  );
  if (!BENDS.some((name) => used.has(`${name}()`))) return [];
  return [...loneRays(sampler, LONE_REACH), ...jointRays(sampler, JOINT_REACH, JOINT_PAIRS)];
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
  const trial = farFailure(
    bench.sampler,
    origin.draw,
    agreeing.length > 0 ? formulaRays(bench, origin) : [],
    {
      stations: STATIONS,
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
    },
  );
  return trial && { trial, cells };
}

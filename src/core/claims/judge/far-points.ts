// A kink or a pole can leave a claim right near the stated values and wrong elsewhere.
import { seededRandom } from '../../numerics/random.ts';
import type { Claim, ClaimSet } from '../claim.ts';
import type { Draw } from '../quantity/setting.ts';
import { TRAJECTORY_FUNCTIONS } from '../quantity/trajectory-functions.ts';
import { usedBy } from '../quantity/used-by.ts';
import type { Expression } from '../../expression/tree.ts';
import { DRAWN_DIGITS, type Sampler } from './sampling.ts';

/** The factor by which each parameter is moved at the end of a ray. */
export type Ray = ReadonlyMap<string, number>;

/** Short enough that rounding error is seen to grow before it swamps a value. */
const STEPS = 12;
/** Where a point is beyond computing, this share of the way to it may not be. */
const RETREAT = 2 / 3;
const SEED = 20_221_001;

/** Each parameter alone, down and up by the factor `reach`. */
export function loneRays({ stated }: Sampler, reach: number): Ray[] {
  return [...stated.keys()].flatMap((name) => [1 / reach, reach].map((factor) => new Map([[name, factor]])));
}

/** All parameters together, each by a random factor within `reach`; the rays come in opposite pairs. */
export function jointRays({ stated }: Sampler, reach: number, pairs: number): Ray[] {
  const random = seededRandom(SEED);
  return Array.from({ length: pairs }).flatMap(() => {
    const powers = [...stated.keys()].map((name) => [name, 2 * random() - 1] as const);
    return [1, -1].map((sign) => new Map(powers.map(([name, power]) => [name, reach ** (sign * power)])));
  });
}

/** An orbit is known only to an absolute tolerance, which far inputs can make larger than the quantity itself. */
export function followsOrbit(claimSet: ClaimSet, { setting }: Claim, parts: readonly Expression[]): boolean {
  const marks = ['limit', 'tendsTo()', ...Object.keys(TRAJECTORY_FUNCTIONS).map((name) => `${name}()`)];
  const used = usedBy(claimSet, ...parts);
  return setting.at === 'limit' || marks.some((mark) => used.has(mark));
}

export interface FarTest<T> {
  /** A ray is looked at these shares of the way along, and walked only if something fails there. */
  readonly stations: readonly number[];
  /** `undefined` where nothing can be computed, which says nothing either way. */
  look(draw: Draw): T | undefined;
  fails(sight: T): boolean;
  /** Whether the first failure along a ray is the claim's own, given the last point that passed. */
  isSound(failed: T, passed: T): boolean;
}

/** The first sound failure on a walk outwards from `origin`, along the first ray that has one. */
export function farFailure<T>(
  sampler: Sampler,
  origin: Draw,
  rays: readonly Ray[],
  { stations, look, fails, isSound }: FarTest<T>,
): T | undefined {
  for (const ray of rays) {
    const at = (share: number): T | undefined => {
      const factors = new Map([...ray].map(([name, factor]) => [name, factor ** share]));
      return look(sampler.moved(origin, factors, DRAWN_DIGITS));
    };
    const failsAt = (share: number): boolean => {
      const sight = at(share) ?? at(RETREAT * share);
      return sight !== undefined && fails(sight);
    };
    if (!stations.some(failsAt)) continue;
    let passed: T | undefined;
    for (let step = 0; step <= STEPS; step++) {
      const sight = at(step / STEPS);
      if (sight !== undefined && fails(sight)) {
        if (passed !== undefined && isSound(sight, passed)) return sight;
        break;
      }
      passed = sight ?? passed;
    }
  }
  return undefined;
}

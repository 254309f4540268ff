import fc from 'fast-check';
import { expect } from 'vitest';
import { runs } from './runs.ts';

function expectShares(met: readonly string[], quick: number, leastShares: Record<string, number>): void {
  for (const [situation, share] of Object.entries(leastShares)) {
    const count = met.filter((name) => name === situation).length;
    expect(count, `cases of "${situation}"`).toBeGreaterThanOrEqual(share * runs(quick).numRuns);
  }
}

/**
 * Holds `property` on random cases. It returns the names of the situations that a case really tested,
 * and each must arise in at least its share of the cases, so that the property cannot hold for want of them.
 */
export function holds<T, Situation extends string>(
  cases: fc.Arbitrary<T>,
  quick: number,
  leastShares: Record<Situation, number>,
  property: (value: T) => readonly NoInfer<Situation>[],
): void {
  const met: string[] = [];
  fc.assert(
    fc.property(cases, (value) => void met.push(...new Set(property(value)))),
    runs(quick),
  );
  expectShares(met, quick, leastShares);
}

/** As `holds`, for a property that must be awaited. */
export async function holdsAsync<T, Situation extends string>(
  cases: fc.Arbitrary<T>,
  quick: number,
  leastShares: Record<Situation, number>,
  property: (value: T) => Promise<readonly NoInfer<Situation>[]>,
): Promise<void> {
  const met: string[] = [];
  await fc.assert(
    fc.asyncProperty(cases, async (value) => void met.push(...new Set(await property(value)))),
    runs(quick),
  );
  expectShares(met, quick, leastShares);
}

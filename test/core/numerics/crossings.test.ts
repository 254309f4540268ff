import { expect, test } from 'vitest';
import { crossings } from '../../../src/core/numerics/crossings.ts';

test('two crossings between a pair of samples are found, and a near miss is not', () => {
  const found = (depth: number): number[] =>
    crossings((at) => ({ value: (at - 2.3) ** 2 - depth, noise: 1e-14 }), 5).map(({ at }) => at);
  expect(found(1e-8)).toEqual([expect.closeTo(2.2999, 10), expect.closeTo(2.3001, 10)]);
  expect(found(-1e-8)).toEqual([]);
});

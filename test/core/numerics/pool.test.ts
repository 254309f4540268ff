import { expect, it } from 'vitest';
import { vector } from '../../../src/core/numerics/pool.ts';

it('hands out zeros that no other vector shares, across many buffers', () => {
  const vectors = Array.from({ length: 700 }, (_, length) => {
    const cut = vector(length);
    expect(cut).toEqual(new Float64Array(length));
    return cut.fill(length);
  });
  expect(vectors.filter((cut) => cut.some((value) => value !== cut.length))).toEqual([]);
});

import { expect, test } from 'vitest';
import { follow, type Curve } from '../../../src/core/numerics/continuation.ts';

test('a circle is followed once round and closed', () => {
  const circle: Curve = {
    evaluate([x, y], residual, matrix) {
      residual[0] = x * x + y * y - 1;
      matrix.set([2 * x, 2 * y]);
    },
    reach: () => 1,
  };
  const steps = follow(circle, { point: Float64Array.of(1, 0), tangent: Float64Array.of(0, 1) });
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { nodes, end } = step.value;
  expect(end).toBe('closed');
  for (const { point } of nodes) expect(Math.hypot(...point)).toBeCloseTo(1, 13);
  expect(nodes.filter(({ point }, k) => k > 0 && point[0] * nodes[k - 1].point[0] < 0)).toHaveLength(2);
});

// Expected values are from NumPy and SciPy, run on the paper's equations.
import { expect, test } from 'vitest';
import { checkedPaper } from './paper.ts';

const { report, claim, idsWith } = checkedPaper('pneumonia-carriers');

test('the annotation has no mistakes of its own', () => expect(report.problems).toEqual([]));

test.each([
  ['one-r0', 1.938895688021],
  ['two-r0', 23.966450354023],
  ['one-r0-repaired', 1.867905147894],
  ['two-r0-repaired', 21.350703134545],
  ['fewer-contacts-r0', 0.765353561061],
  ['lower-rho-r0', 1.216631576867],
])('%s is %d', (name, expected) => expect(report.values.get(name)).toBeCloseTo(expected, 10));

test('the endemic formulas give the state at which simulation 2 comes to rest', () => {
  const limit = [4.367173935, 33.780063882, 39.759071609, 26.759347878];
  expect(claim('two-endemic').computed.items).toEqual(
    limit.map((value): unknown => expect.closeTo(value, 7)),
  );
});

test('exactly these claims are not reproduced', () => {
  const differing = `population-balance disease-free-recovered endemic-i endemic-r jacobian-general jacobian-sign
    jacobian-disease-free discriminant inequality-step disease-free-condition leading-coefficient coefficient-a2
    coefficient-a3 coefficient-a4 one-force one-r0 one-stable one-outcome two-force two-endemic two-at-rest
    advice-rho`;
  expect(idsWith('differs')).toEqual(differing.split(/\s+/));
  expect(idsWith('equivalent')).toEqual([]);
  expect(idsWith('unchecked')).toEqual(['contact-symbol', 'meaning-of-n', 'figures']);
});

test.each([
  ['faster-recovery', 0.925068],
  ['carrier-share-threshold', 0.777767],
  ['carriers-at-rest', 63.789002],
])('the answer to exercise %s is %d', (id, expected) =>
  expect(report.values.get(id)).toBeCloseTo(expected, 5),
);

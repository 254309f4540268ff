// Expected values are from SymPy and SciPy, run on the paper's equations.
import { expect, test } from 'vitest';
import { checkedPaper } from './paper.ts';

const { report, idsWith } = checkedPaper('tb-diabetes');

test('the annotation has no mistakes of its own', () => expect(report.problems).toEqual([]));

test.each([
  ['first-r0', 1.25761166],
  ['second-r0', 0.49321575],
  ['first-r0-paper', 1.23939682],
  ['second-r0-paper', 0.48869345],
  ['treated-r0', 0.362575],
  ['first-leading', 0.76745],
  ['first-index-1', -0.096842],
  ['first-index-2', -0.410648],
  ['second-index-1', -0.188137],
  ['second-index-2', -0.403393],
  ['backward-r0', 0.98894067],
  ['fold-r0', 0.977159],
])('%s is %d', (name, expected) => expect(report.values.get(name)).toBeCloseTo(expected, 5));

test('exactly these claims are not reproduced', () => {
  const differing = `relapse-term balance-counts epsilon-above-one sigma-listed disease-free-point jacobian-general
    jacobian-disease-free jacobian-endemic transitions f-matrix v-matrix zero-exponent zero-multiplicity r0-formula c4-formula
    index-beta-long index-gamma-1 index-gamma-1-long index-gamma-2 index-gamma-2-long none-below-one dies-out-below-one
    two-equilibria first-endemic first-eigenvalues second-treatment`;
  const unchecked =
    'constant-total reinfection-subscript routh-hurwitz first-curves second-curves treatment-curves';
  expect(idsWith('differs')).toEqual(differing.split(/\s+/));
  expect(idsWith('equivalent')).toEqual([]);
  expect(idsWith('unchecked')).toEqual(unchecked.split(' '));
});

test.each([
  ['complicated-share', 11 / 18],
  ['contact-to-invade', 8.110041],
  ['infectiousness-index', 0.739166],
  ['treatment-without-crossing', 3.559089],
])('the answer to exercise %s is %d', (id, expected) =>
  expect(report.values.get(id)).toBeCloseTo(expected, 5),
);

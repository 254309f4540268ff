// Expected values are from SymPy and SciPy, run on the paper's equations.
import { expect, test } from 'vitest';
import { checkedPaper } from './paper.ts';

const { report, claim, idsWith } = checkedPaper('tb-pertussis');

test('the annotation has no mistakes of its own', () => expect(report.problems).toEqual([]));

test.each([
  ['one-r01', 0.45608108108, 0.3125],
  ['one-r02', 0.00096864052674, 0.0023255813953],
  ['two-r01', 0.45608108108, 0.3125],
  ['two-r02', 5.2325581395, 1.1627906977],
  ['three-r01', 0.45608108108, 1.0135135135],
  ['three-r02', 0.19372810535, 0.00021525345039],
  ['four-r01', 10.546875, 2.34375],
  ['four-r02', 7.6625936145, 1.6913319239],
])('%s is %d in the model and %d under its cause', (id, model, cause) => {
  expect(claim(id).verdict).toBe('differs');
  expect(claim(id).computed).toBeCloseTo(model, 9);
  expect(claim(id).cause.judgement.computed).toBeCloseTo(cause, 9);
});

test('the invasion numbers, and where bistability begins', () => {
  expect(report.values.get('four-tb-invasion')).toBeCloseTo(0.6956382, 6);
  expect(report.values.get('four-pertussis-invasion')).toBeCloseTo(1.190507, 5);
  expect(report.values.get('bistable-pertussis-invasion')).toBeCloseTo(0.6743705, 6);
  expect(report.values.get('kappa-threshold')).toBeCloseTo(0.072315, 5);
});

test.each([
  ['faster-recovery', 3.214285714],
  ['pertussis-threshold', 0.10962963],
  ['tb-invasion', 0.384796649],
  ['takeover-threshold', 0.348493833],
])('the answer to exercise %s is %d', (id, answer) => expect(report.values.get(id)).toBeCloseTo(answer, 7));

test('exactly these claims are reproduced or unchecked', () => {
  const reproduced = `disease-free-point four-kinds new-infections transitions v-matrix k-eigenvalues r01-formula
    r02-formula free-simple-eigenvalues lambda-06 lambda-08 tb-simple-eigenvalues pertussis-simple-eigenvalues
    both-simple-eigenvalues one-point one-outcome one-day-60 one-decline two-point two-outcome two-curves two-infected
    three-start four-near-peaks four-passing four-tb-falls both-below-one pertussis-above-one tb-above-one`;
  expect(idsWith('reproduced')).toEqual(reproduced.split(/\s+/));
  expect(idsWith('equivalent')).toEqual([]);
  expect(idsWith('unchecked')).toEqual([
    'coinfection-unknowns',
    'both-other-eigenvalues',
    'four-recovered',
    'figures',
  ]);
});

// Expected values are from SymPy and SciPy, run on the paper's equations.
import { expect, test } from 'vitest';
import { checkedPaper } from './paper.ts';

const { report, claim, idsWith } = checkedPaper('tb-sei');

test('the annotation has no mistakes of its own', () => expect(report.problems).toEqual([]));

test.each([
  ['a-r0', 3.038512496, 1.01072654303],
  ['b-r0', 0.911939406, 0.303346247553],
  ['c-r0', 3.006625187, 1.0001195933],
])('%s is %d in the model and %d under its cause', (id, model, cause) => {
  expect(claim(id).computed).toBeCloseTo(model, 8);
  expect(claim(id).cause.judgement.computed).toBeCloseTo(cause, 9);
});

test('the threshold in α, and R0 at the counterexample by the model and by the paper’s formula', () => {
  expect(report.values.get('alpha-threshold')).toBeCloseTo(0.3189356638655463, 10);
  expect(report.values.get('counter-r0')).toBeCloseTo(1.881257, 6);
  expect(report.values.get('counter-r0-paper')).toBeCloseTo(0.623502, 6);
});

test('exactly these claims are not reproduced', () => {
  const differing = `total-is-one f-disease-free r0-formula theorem-3-stable jacobian-disease-free polynomial-linear-term
    coefficient-z coefficient-a routh-conditions theorem-4-unstable coefficient-a1 three-weeks a-r0 a-endemic a-routh b-r0
    b-endemic b-routh c-r0 c-endemic c-routh abstract-a-r0 abstract-a-endemic abstract-b-r0 abstract-b-endemic
    abstract-c-endemic conclusion-below-one`;
  expect(idsWith('differs')).toEqual(differing.split(/\s+/));
  expect(idsWith('equivalent')).toEqual(['spectral-radius']);
  expect(idsWith('unchecked')).toEqual(['period-formulas', 'figures']);
});

test.each([
  ['fewer-births', 1.43333879],
  ['endemic-level', 0.26341943],
  ['recovery-needed', 1.50602915],
  ['death-elasticity', -1.81118881],
])('the answer to exercise %s is %d', (id, answer) => expect(report.values.get(id)).toBeCloseTo(answer, 6));

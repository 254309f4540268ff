import { expect, test } from 'vitest';
import { check, OPEN_SIR } from './models.ts';

const wrongValue = { quantity: 'R0', printed: '0.8077' };
const problems = (claims, more = {}) => check(claims, OPEN_SIR, more).problems.map(({ message }) => message);

test('a cause is run, and explains without excusing', () => {
  const { claims, problems } = check([
    { ...wrongValue, cause: { summary: 'One third.', set: { gamma: '1/3' } } },
  ]);
  expect(problems).toEqual([]);
  expect(claims[0].verdict).toBe('differs');
  expect(claims[0].cause?.judgement.computed).toBeCloseTo(21 / 26, 12);
});

test('a cause must name exactly the entries that it leaves', () => {
  const claim = (except) => ({
    printed: { R0: '0.8077', mu: '0.5' },
    cause: { summary: 'x', set: { gamma: '1/3' }, except },
  });
  expect([[2], [], [1, 2]].map((except) => problems([claim(except)]).length)).toEqual([0, 1, 1]);
});

test.each([
  [
    [{ ...wrongValue, cause: { summary: 'x', set: { gamma: 0.33 } } }],
    {},
    /cause does not give the printed result/,
  ],
  [[{ quantity: 'R0', printed: '2.33', cause: { summary: 'x' } }], {}, /needs no cause/],
  [
    [{ quantity: 'R0', formula: 'beta/gamma', corrected: 'beta/mu' }],
    {},
    /correction is itself not reproduced/,
  ],
  [[], { derivations: [{ id: 'd', holds: 'R0 < 1' }] }, /derivation is not reproduced/],
  [[], { points: { P: { state: { S: 1 } } } }, /not an equilibrium: the rates of S/],
  [
    [wrongValue],
    { findings: [{ id: 'f', title: 't', summary: 's', holds: true, claims: ['c0'] }] },
    /verdict is "differs"/,
  ],
  [[], { values: { v: { quantity: '1/(mu - mu)' } } }, /not a finite number/],
])('the annotation’s own mistake is reported: $2', (claims, more, problem) => {
  expect(problems(claims, more)).toEqual([expect.stringMatching(problem)]);
});

test.each([
  [{ quantity: 'Ro', printed: '1' }, /claims\.1\.quantity: "Ro" is not defined/],
  [{ quantity: 'R0' }, /Say what the claim asserts/],
  [{ quantity: 'R0', printed: '1', formula: 'beta' }, /does not go with/],
  [{ holds: 'stable(endemc)' }, /Did you mean "endemic"/],
  [{ quantity: 'R0', printed: 'about two' }, /not a number as printed/],
  [{ id: '<b>', quantity: 'R0', printed: '1' }, /cannot be an id/],
])('the malformed claim %j is refused', (claim, problem) => expect(() => check([claim])).toThrow(problem));

import { describe, expect, test } from 'vitest';
import { check, judged, OPEN_SIR } from './models.ts';

test.each([
  ['beta/(gamma + mu)', 'reproduced'],
  ['beta*S/(N*(gamma + mu))', 'reproduced'],
  ['(beta/(gamma + mu))^2', 'equivalent'],
  ['sqrt(beta/(gamma + mu))', 'equivalent'],
  ['(beta - gamma)/mu', 'equivalent'],
  ['beta/gamma', 'differs'],
  ['(gamma + mu)/beta', 'differs'],
  ['beta*Lambda/(gamma + mu)', 'differs'],
  ['1.00001*beta/(gamma + mu)', 'differs'],
  ['beta/(gamma + mu + delta)', 'unchecked'],
])('R0 = %s is %s', (formula, verdict) => expect(judged({ quantity: 'R0', formula }).verdict).toBe(verdict));

test('a value that follows from an equivalent formula is equivalent too', () => {
  const square = { quantity: 'R0', formula: '(beta/(gamma + mu))^2' };
  const { claims } = check([
    square,
    { quantity: 'R0', printed: '5.444' },
    { quantity: 'R0', printed: '5.9' },
  ]);
  expect(claims.map(({ verdict }) => verdict)).toEqual(['equivalent', 'equivalent', 'differs']);
});

test('an equivalent formula does not excuse a value under other equations, or across the threshold', () => {
  const variants = { halved: { definitions: { force: 'beta*I/(2*N)' } } };
  const { claims } = check(
    [
      { quantity: 'R0', formula: '(beta/(0.05 + mu))^2', fixed: ['gamma'] },
      { quantity: 'R0', printed: '5.444', variant: 'halved' },
      { quantity: 'R0', printed: '5.444', set: { gamma: 1 } },
    ],
    OPEN_SIR,
    { variants },
  );
  expect(claims.map(({ verdict }) => verdict)).toEqual(['equivalent', 'differs', 'differs']);
});

test('a matrix is judged cell by cell, and holding a definition constant is a cause', () => {
  const formula = [
    ['-force - mu', 0, 0],
    ['force', '-gamma - mu', 0],
    [0, 'gamma', '-mu'],
  ];
  const result = judged({
    quantity: 'jacobian',
    at: 'any',
    formula,
    cause: { summary: 'Held.', quantity: 'jacobianHolding(force)' },
  });
  expect(result.cells.filter(({ verdict }) => verdict === 'differs').map(({ key }) => key)).toEqual([
    '1,1',
    '1,2',
    '1,3',
    '2,1',
    '2,2',
    '2,3',
  ]);
  expect(result.cause?.judgement.verdict).toBe('reproduced');
});

test('a symbol that the paper leaves undefined costs only its own cell', () => {
  const { verdict, cells } = judged({
    quantity: 'state',
    formula: ['Lambda/mu', 'a_2', 0],
    undefinedSymbols: ['a_2'],
  });
  expect([verdict, cells[1].verdict]).toEqual(['reproduced', 'unchecked']);
});

test('eigenvalue formulas are matched in any order', () => {
  expect(judged({ quantity: 'eigenvalues', formula: ['-mu', 'beta - gamma - mu', '-mu'] }).verdict).toBe(
    'reproduced',
  );
  expect(
    judged({ quantity: 'eigenvalues', formula: 'roots(1, 2*mu + gamma - beta, mu*(gamma + mu - beta))' })
      .verdict,
  ).toBe('reproduced');
  expect(judged({ quantity: 'eigenvalues', formula: ['-mu', '-mu', '-mu'] }).verdict).toBe('differs');
});

describe('random points respect what the model means', () => {
  const sir = (parameters, incidence, births = '0', deaths = '0') => ({
    parameters: { beta: 1, gamma: 0.25, ...parameters },
    equations: {
      S: `${births} - ${incidence} - ${deaths}*S`,
      I: `${incidence} - gamma*I - ${deaths}*I`,
      R: `gamma*I - ${deaths}*R`,
    },
    infected: ['I'],
    newInfections: { I: incidence },
    initial: { S: 999, I: 1, R: 0 },
  });
  test.each([
    [
      'standard incidence, with the total as a parameter',
      sir({ N: 1000 }, 'beta*S*I/N'),
      'beta/gamma',
      'beta*N/gamma',
    ],
    [
      'mass action, with the total as a parameter',
      sir({ N: 1000 }, 'beta*S*I'),
      'beta*N/gamma',
      'beta*1000/gamma',
    ],
    [
      'births that equal deaths',
      sir({ b: 0.02, m: 0.02 }, 'beta*S*I', 'b*(S + I + R)', 'm'),
      'beta*1000/(gamma + m)',
      'beta*1000/gamma',
    ],
    [
      'a death rate stated as 0',
      sir({ N: 1000, m: 0 }, 'beta*S*I/N', 'm*N', 'm'),
      'beta/(gamma + m)',
      'beta/(gamma - m)',
    ],
    [
      'a stated total that leaves out the first case',
      sir({ N: 999 }, 'beta*S*I/N'),
      'beta/gamma',
      'beta*N/gamma',
    ],
    ['a share below 1', sir({ p: 0.9 }, '(1 - p)*beta*S*I'), '(1 - p)*beta*1000/gamma', 'p*beta*1000/gamma'],
  ])('%s', (_, model, right, wrong) => {
    const verdicts = [right, wrong].map((formula) => judged({ quantity: 'R0', formula }, model).verdict);
    expect(verdicts).toEqual(['reproduced', 'differs']);
  });
});

test('the balance check finds a flow that leaves no compartment', () => {
  const leaky = { ...OPEN_SIR, equations: { ...OPEN_SIR.equations, I: 'force*S - mu*I' } };
  const claim = { quantity: 'unbalancedInflow', at: 'any', formula: 'gamma*I' };
  expect([judged(claim, leaky).verdict, judged(claim).verdict]).toEqual(['reproduced', 'differs']);
});

test('a formula may call on our matrices, and on a variant whose id has a hyphen', () => {
  const variants = { 'fixed-n': { definitions: { N: 1 } } };
  const claim = { quantity: 'inVariant(fixed-n, R0)', formula: 'trace(K)*Lambda/mu' };
  expect(judged(claim, OPEN_SIR, { variants }).verdict).toBe('reproduced');
});

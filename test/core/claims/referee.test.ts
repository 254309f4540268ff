// Plausible files on which a checker could be confidently wrong. The right verdicts follow from closed forms.
import { describe, expect, test } from 'vitest';
import { messageText } from '../../../src/core/message.ts';
import { judged, OPEN_SIR } from './models.ts';

/** S = Λ/μ = 1 282 051 282 beside rates of 1e-9; R0 = βΛ/(μ(γ + μ + d)). */
const COUNTRY = {
  parameters: { Lambda: 5e4, beta: 3e-10, gamma: 0.1, mu: 3.9e-5, d: 1e-9 },
  equations: { S: 'Lambda - beta*S*I - mu*S', I: 'beta*S*I - (gamma + mu + d)*I' },
  infected: ['I'],
  newInfections: { I: 'beta*S*I' },
  initial: { S: 1e9, I: 1 },
};

describe('tiny and huge numbers', () => {
  test.each([
    ['differs', { formula: { S: 'Lambda/mu', beta: '2*beta' } }],
    ['differs', { formula: { S: 'Lambda/mu', mu: '0' } }],
    ['reproduced', { formula: { S: 'Lambda/mu', I: '0' } }],
    ['unchecked', { quantity: 'elasticity(R0, d)', formula: '-d/(gamma + mu + d)' }],
    ['differs', { quantity: 'elasticity(R0, d)', formula: 'd/(gamma + mu + d)' }],
    ['unchecked', { quantity: 'elasticity(R0, d)', printed: '-9.996101e-9' }],
    ['differs', { quantity: 'elasticity(R0, d)', printed: '-2.0e-8' }],
    ['unchecked', { quantity: 'S', printed: '1 282 000 000' }],
    ['differs', { quantity: 'S', printed: '1 283 000 000' }],
    ['differs', { quantity: 'S', printed: '1 000 000 000' }],
    ['reproduced', { quantity: 'S', printed: '1.282e9' }],
  ])('%s: %j', (verdict, claim) => {
    expect(judged(claim, COUNTRY).verdict).toBe(verdict);
  });

  test.each([
    ['reproduced', { quantity: 'derivative(S, nu)', printed: '-3.28731e13' }],
    ['reproduced', { quantity: 'derivative(S, nu)', formula: '-Lambda/(mu + nu)^2' }],
    ['reproduced', { quantity: 'derivative(I + nu^2, nu)', printed: '0' }],
    ['unchecked', { quantity: 'derivative(sqrt(nu), nu)', printed: '100' }],
  ])('by a rate stated as 0, beside one of 3.9e-5, %s: %j', (verdict, claim) => {
    const model = {
      ...COUNTRY,
      parameters: { ...COUNTRY.parameters, nu: 0 },
      equations: { ...COUNTRY.equations, S: 'Lambda - beta*S*I - (mu + nu)*S' },
    };
    expect(judged(claim, model).verdict).toBe(verdict);
  });

  test('the determinant of a next-generation matrix of rank 1 is 0, whatever rounding leaves', () => {
    const model = {
      parameters: { beta: 0.5, s: 0.1, g: 0.2, p: 0.7 },
      equations: { S: '1 - beta*S*I - S', E: 'p*beta*S*I - s*E', I: '(1 - p)*beta*S*I + s*E - g*I' },
      infected: ['E', 'I'],
      newInfections: { E: 'p*beta*S*I', I: '(1 - p)*beta*S*I' },
      initial: { S: 0.9, E: 0, I: 0.1 },
    };
    expect(judged({ quantity: 'det(K)', formula: '0' }, model).verdict).toBe('reproduced');
    expect(judged({ quantity: 'trace(K)', formula: '0' }, model).verdict).toBe('differs');
  });
});

describe('a second disease 250 times weaker than the first', () => {
  const model = {
    parameters: { mu: 0.1, a: 5, b: 0.02, g: 0.1, h: 0.1 },
    equations: { S: 'mu - a*S*I - b*S*J - mu*S', I: 'a*S*I - (g + mu)*I', J: 'b*S*J - (h + mu)*J' },
    infected: ['I', 'J'],
    newInfections: { I: 'a*S*I', J: 'b*S*J' },
    initial: { S: 0.9, I: 0.1, J: 0.1 },
  };
  test.each([
    ['reproduced', { quantity: 'R0', formula: 'max(a/(g + mu), b/(h + mu))' }],
    ['differs', { quantity: 'R0', formula: 'max(a/(g + mu), b/h)' }],
    ['differs', { quantity: 'R0', formula: 'a/(g + mu)' }],
    ['reproduced', { quantity: 'elasticity(R0, a)', formula: '1' }],
    ['reproduced', { quantity: 'R0(I)', formula: 'a/(g + mu)' }],
    ['differs', { if: 'a < g + mu', then: 'stable(diseaseFree)', ranges: { a: [0.01, 9] } }],
    ['reproduced', { if: 'R0 < 1', then: 'stable(diseaseFree)', ranges: { a: [0.01, 9] } }],
  ])('%s: %j', (verdict, claim) => {
    expect(judged(claim, model).verdict).toBe(verdict);
  });
});

test.each([{ holds: 'R0' }, { if: 'R0', then: 'R0 - 1' }])('a number is not a condition: %j', (claim) => {
  const { verdict, working } = judged(claim, OPEN_SIR);
  expect([verdict, messageText(working[0])]).toEqual(['unchecked', expect.stringContaining('Compare it')]);
});

test('a change that leaves an initial value undefined spoils only its own claim', () => {
  const model = { ...OPEN_SIR, initial: { S: 'Lambda/mu', I: 0.1, R: 0 } };
  expect(judged({ quantity: 'R0', printed: '7.0', set: { mu: 0 } }, model).verdict).toBe('unchecked');
});

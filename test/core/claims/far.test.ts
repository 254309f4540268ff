// Claims that are right near the stated values and wrong far from them, and the reverse. Verdicts follow from closed forms.
import { describe, expect, test } from 'vitest';
import { judged, OPEN_SIR } from './models.ts';

/** R0 = β/(γ + μ) = 90, and β is a hundred times γ. */
const SIR = { ...OPEN_SIR, parameters: { Lambda: 1, mu: 0.001, beta: 1, gamma: 0.01 } };
const R = '(beta/(gamma + mu))';
const r0 = (formula, more = {}) => ({ quantity: 'R0', formula, ...more });
const verdictsOn = (model, cases, more = {}) =>
  test.each(cases)('%s: %j', (verdict, claim) => expect(judged(claim, model, more).verdict).toBe(verdict));

describe('formulas for R0', () =>
  verdictsOn(SIR, [
    ['differs', r0('abs(beta - gamma)/mu')],
    ['differs', r0('((beta - gamma)/mu)^2')],
    ['differs', r0('sqrt((beta - gamma)^2)/mu')],
    ['differs', r0(`max(1, ${R})`)],
    ['differs', r0(`1 + (${R} - 1)^2`)],
    ['differs', r0(`1 + abs(${R} - 1)`)],
    ['differs', r0(`1/(1 + (1 - ${R})/1e5)`)],
    ['differs', r0('beta/(min(gamma, 5000*mu) + mu)')],
    ['differs', r0('(beta/(min(gamma, 5000*mu) + mu))^2')],
    ['differs', r0('beta/(gamma + mu + max(0, mu - 50*gamma))')],
    ['differs', r0(`if(Lambda > 1000, 2, 1)*${R}`)],
    ['differs', r0(`${R}*tanh(100*Lambda)`)],
    ['equivalent', r0('(beta - gamma)/mu')],
    ['equivalent', r0(`min(${R}, 1e5)`)],
    ['equivalent', r0(`${R}^3`)],
    ['equivalent', r0(`2*${R}/(1 + ${R})`)],
    ['equivalent', r0(`1 + log(${R})`)],
    ['equivalent', r0('1 + (beta - gamma - mu)/Lambda')],
    ['reproduced', r0('abs(beta)/sqrt((gamma + mu)^2)')],
    ['reproduced', r0(`exp(log(beta) - log(gamma + mu))`)],
  ]));

describe('rounding at extreme values accuses nobody', () =>
  verdictsOn(SIR, [
    ['reproduced', r0('((beta + Lambda) - Lambda)/(gamma + mu)')],
    ['reproduced', r0('beta*gamma/((gamma + mu)^2 - mu*(gamma + mu))')],
    ['reproduced', r0('(sqrt(Lambda^2 + 2*Lambda*beta + beta^2) - Lambda)/(gamma + mu)')],
    ['reproduced', r0('beta*(gamma - mu)/(gamma^2 - mu^2)')],
    ['reproduced', r0('log(exp(beta))/(gamma + mu)')],
    ['reproduced', { quantity: 'leading', formula: 'max(-mu, beta - gamma - mu)' }],
    ['reproduced', { quantity: 'elasticity(R0, mu)', formula: '-mu/(gamma + mu)' }],
    ['reproduced', { quantity: 'I', at: 'endemic', formula: `Lambda*abs(${R} - 1)/beta` }],
    ['reproduced', { quantity: 'atTime(5, N)', formula: 'Lambda/mu + (10 - Lambda/mu)*exp(-5*mu)' }],
    ['reproduced', { if: 'beta > 0', then: 'R0 < beta/gamma' }],
    ['reproduced', { then: 'derivative(R0, mu) < 0' }],
  ]));

describe('what a claim assumes is respected', () =>
  verdictsOn(SIR, [
    ['equivalent', r0('abs(beta - gamma)/mu', { ranges: { beta: [0.01, 2], gamma: [0.001, 0.01] } })],
    ['reproduced', r0('min(beta, 50)/(gamma + mu)', { ranges: { beta: [0.1, 50] } })],
    ['differs', r0('min(beta, 40)/(gamma + mu)', { ranges: { beta: [0.001, 50] } })],
    ['reproduced', r0('min(beta, 0.5)/(gamma + mu)', { ranges: { beta: [0.1, 0.5] } })],
    ['reproduced', { then: 'R0 < 1', ranges: { beta: [1e-4, 1e-3], gamma: [0.01, 0.1] } }],
    ['equivalent', r0('(beta/(0.01 + mu))^2', { fixed: ['gamma'] })],
    ['equivalent', r0('(beta/(2*mu))^2', { set: { gamma: 'mu' } })],
  ]));

describe('other quantities, and theorems', () =>
  verdictsOn(SIR, [
    ['differs', { quantity: 'leading', formula: 'beta - gamma - mu' }],
    ['differs', { quantity: 'eigenvalues', formula: ['-mu', '-mu', 'abs(beta - gamma) - mu'] }],
    ['differs', { if: 'abs(beta - gamma)/mu > 1', then: 'R0 > 1', fixed: ['gamma'] }],
    ['reproduced', { given: 'beta > gamma', if: 'abs(beta - gamma)/mu > 1', then: 'R0 > 1' }],
    ['differs', { then: 'exists(endemic)', fixed: ['gamma'] }],
  ]));

test('the counterexample has the formula and R0 on different sides of 1', () => {
  const { inputs } = judged(r0(`1/(1 + (1 - ${R})/1e5)`), SIR);
  const { beta, gamma, mu } = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  // Past its pole the formula is negative.
  expect(beta / (gamma + mu)).toBeGreaterThan(1 + 1e5);
});

describe('a share whose complement the equations never bracket', () =>
  verdictsOn(
    {
      parameters: { mu: 0.1, beta: 0.9, gamma: 0.2, p: 0.6 },
      equations: { S: 'mu - beta*S*I + p*beta*S*I - mu*S', I: 'beta*S*I - p*beta*S*I - (gamma + mu)*I' },
      infected: ['I'],
      newInfections: { I: 'beta*S*I - p*beta*S*I' },
      initial: { S: 0.9, I: 0.1 },
    },
    [
      ['reproduced', r0('(1 - p)*beta/(gamma + mu)')],
      ['equivalent', r0('((1 - p)*beta - gamma)/mu')],
      ['differs', r0('p*beta/(gamma + mu)')],
      ['reproduced', { if: '(1 - p)*beta < gamma + mu', then: 'R0 < 1', converse: true }],
    ],
  ));

describe('vectors that die out where r < m', () =>
  verdictsOn(
    {
      parameters: { mu: 0.02, a: 0.01, b: 0.3, g: 0.1, r: 0.3, m: 0.1, C: 100 },
      equations: {
        S: 'mu - a*S*W - mu*S',
        I: 'a*S*W - (g + mu)*I',
        M: 'r*(M + W)*(1 - (M + W)/C) - b*M*I - m*M',
        W: 'b*M*I - m*W',
      },
      infected: ['I', 'W'],
      newInfections: { I: 'a*S*W', W: 'b*M*I' },
      initial: { S: 0.9, I: 0.1, M: 50, W: 0 },
    },
    [
      ['reproduced', { quantity: 'M', formula: 'C*(1 - m/r)' }],
      ['reproduced', r0('sqrt(a*b*C*(1 - m/r)/(m*(g + mu)))')],
      ['equivalent', r0('a*b*C*(1 - m/r)/(m*(g + mu))')],
      ['differs', r0('a*b*C/(m*(g + mu))')],
    ],
  ));

describe('a closed population whose size is a parameter', () =>
  verdictsOn(
    {
      parameters: { beta: 0.5, gamma: 0.25, N: 1000 },
      equations: { S: '-beta*S*I/N', I: 'beta*S*I/N - gamma*I', R: 'gamma*I' },
      infected: ['I'],
      newInfections: { I: 'beta*S*I/N' },
      initial: { S: 999, I: 1, R: 0 },
    },
    [
      ['equivalent', r0('(beta/gamma)^2')],
      ['differs', r0('beta*min(N, 1e5)/(N*gamma)')],
    ],
  ));

test.each([0.001, { value: 0.001, domain: [0, 1] }])('a small share, %j, is taken close to 1', (p) => {
  const model = {
    ...OPEN_SIR,
    parameters: { ...OPEN_SIR.parameters, p },
    definitions: { N: 'S + I + R', force: '(1 - p)*beta*I/N' },
  };
  const verdicts = ['abs(1 - p)', 'max(1 - p, 0.1)'].map(
    (share) => judged(r0(`${share}*beta/(gamma + mu)`), model).verdict,
  );
  expect(verdicts).toEqual(['reproduced', 'differs']);
});

test('a steep formula is not failed by rounding at the threshold', () => {
  const model = { ...OPEN_SIR, parameters: { Lambda: 1e-6, mu: 1e-9, beta: 2, gamma: 1 } };
  expect(judged(r0('(beta - gamma)/mu'), model).verdict).toBe('equivalent');
});

test('a difference that no draw can keep holds only its own parameters still', () => {
  const model = { ...OPEN_SIR, definitions: { N: 'S + I + R', force: '(1 - p)*beta*I/N' } };
  model.parameters = { ...OPEN_SIR.parameters, p: 0 };
  expect(judged(r0('0.35/(gamma + mu)', { ranges: { p: [2, 3] } }), model).verdict).toBe('differs');
});

// Results that are right, though not for the equilibrium or the convention that Epicheck would pick. All are closed forms.
import { describe, expect, test } from 'vitest';
import { messageText } from '../../../src/core/message.ts';
import { check, judged, OPEN_SIR } from './models.ts';

const said = ({ working }) => working.map((line) => messageText(line)).join(' ');
const verdictsOn = (model, cases) =>
  test.each(cases)('%s: %j', (verdict, claim) => expect(judged(claim, model).verdict).toBe(verdict));

describe('hosts that grow logistically, and rest at 0 or at K', () => {
  const model = {
    parameters: { r: 0.5, K: 100, beta: 0.02, d: 0.7 },
    equations: { S: 'r*S*(1 - S/K) - beta*S*I', I: 'beta*S*I - d*I' },
    infected: ['I'],
    newInfections: { I: 'beta*S*I' },
    initial: { S: 80, I: 1 },
  };
  verdictsOn(model, [
    ['reproduced', { printed: { S: '100', I: '0' } }],
    ['reproduced', { printed: { S: '0', I: '0' } }],
    ['differs', { printed: { S: '35', I: '0' } }],
    ['differs', { at: 'endemic', printed: { S: '100', I: '0' } }],
    ['reproduced', { quantity: 'eigenvalues', printed: ['0.5', '-0.7'] }],
    ['reproduced', { quantity: 'eigenvalues', formula: ['r', '-d'] }],
    ['differs', { quantity: 'eigenvalues', formula: ['r', 'beta*K - d'] }],
    ['differs', { quantity: 'eigenvalues', formula: ['-d'] }],
    ['differs', { quantity: 'R0', printed: '0' }],
  ]);
});

describe('two strains, of which the first wins and a third cannot persist', () => {
  const model = {
    parameters: { mu: 0.1, b1: 0.9, b2: 0.6, b3: 0.25, g: 0.2 },
    equations: {
      S: 'mu - (b1*A + b2*B + b3*C)*S - mu*S',
      A: 'b1*A*S - (g + mu)*A',
      B: 'b2*B*S - (g + mu)*B',
      C: 'b3*C*S - (g + mu)*C',
    },
    infected: ['A', 'B', 'C'],
    newInfections: { A: 'b1*A*S', B: 'b2*B*S', C: 'b3*C*S' },
    initial: { S: 0.97, A: 0.01, B: 0.01, C: 0.01 },
  };
  const alone = (state, b) => ({ S: `(g + mu)/${b}`, [state]: `mu/(g + mu) - mu/${b}` });
  verdictsOn(model, [
    ['reproduced', { at: 'endemic', formula: alone('A', 'b1') }],
    ['reproduced', { at: 'endemic', formula: alone('B', 'b2') }],
    ['reproduced', { at: 'endemic', formula: alone('C', 'b3') }],
    ['differs', { at: 'endemic', formula: alone('B', 'b1') }],
    ['differs', { at: 'endemic', formula: { S: '0.3/b2' } }],
    ['differs', { at: 'endemic', printed: { S: '0.333', B: '0.167' } }],
    ['differs', { at: 'endemic', formula: alone('B', 'b2'), corrected: { 1: '(g + mu)/b1' } }],
  ]);

  test('the annotation’s own derivation must fit the point that it names', () => {
    const derivations = [{ id: 'ours', at: 'endemic', formula: alone('B', 'b2') }];
    const report = check([], model, { derivations });
    expect([report.derivations[0].verdict, report.problems.length]).toEqual(['differs', 1]);
  });

  test('the verdict says that the equilibrium is an unstable one', () => {
    const result = judged({ at: 'endemic', printed: { S: '0.500', A: '0', B: '0.167' } }, model);
    expect(result.verdict).toBe('reproduced');
    expect(said(result)).toMatch(/several equilibria with infection.*unstable/);
    expect(said(judged({ at: 'endemic', printed: { S: '0.333' } }, model))).not.toContain('several');
  });
});

describe('two endemic equilibria, where I(1 − I) = g/β', () => {
  const model = {
    parameters: { beta: 1, g: 0.16 },
    equations: { S: 'g*I - beta*S*I^2', I: 'beta*S*I^2 - g*I' },
    infected: ['I'],
    newInfections: { I: 'beta*S*I^2' },
    initial: { S: 0.5, I: 0.5 },
  };
  verdictsOn(model, [
    ['reproduced', { at: 'endemic', printed: { I: '0.80' } }],
    ['reproduced', { at: 'endemic', printed: { I: '0.20' } }],
    ['differs', { at: 'endemic', printed: { I: '0.50' } }],
    ['reproduced', { at: 'endemic', formula: { I: '(1 - sqrt(1 - 4*g/beta))/2' } }],
    ['differs', { at: 'endemic', formula: { I: '(1 - sqrt(1 - 2*g/beta))/2' } }],
  ]);
});

describe('saturating treatment, with one endemic equilibrium as stated and two at other values', () => {
  const model = {
    parameters: { mu: 0.02, b: 1, g: 0.1, c: 0.6, a: 10 },
    definitions: { cured: 'g*I + c*I/(1 + a*I)' },
    equations: { S: 'mu - b*S*I - mu*S + cured', I: 'b*S*I - mu*I - cured' },
    infected: ['I'],
    newInfections: { I: 'b*S*I' },
    initial: { S: 0.9, I: 0.1 },
  };
  const B = '(b + a*(mu + g - b))';
  const root = (sign) => ({ I: `(-${B} ${sign} sqrt(${B}^2 - 4*b*a*(mu + g + c - b)))/(2*b*a)` });
  verdictsOn(model, [
    ['reproduced', { at: 'endemic', formula: root('+') }],
    ['unchecked', { at: 'endemic', formula: root('-') }],
  ]);
});

describe('infected births, which a paper may count in F or in V', () => {
  const model = (gamma, p = 0.3) => ({
    parameters: { b: 0.02, p, beta: 0.5, gamma },
    equations: { S: 'b - b*p*I - beta*S*I - b*S', I: 'beta*S*I + b*p*I - (b + gamma)*I' },
    infected: ['I'],
    newInfections: { I: 'beta*S*I + b*p*I' },
    initial: { S: 0.99, I: 0.01 },
  });
  const r0 = (formula) => ({ quantity: 'R0', formula });
  for (const gamma of [0.1, 0.001]) {
    verdictsOn(model(gamma), [
      ['equivalent', r0('beta/(b*(1 - p) + gamma)')],
      ['equivalent', r0('beta/(b + gamma - p*b)')],
      ['differs', r0('beta/(b + gamma - 2*p*b)')],
      ['differs', r0('beta/(b + gamma + p*b)')],
    ]);
  }

  test('the proviso is stated, and does not excuse a formula that is negative as stated', () => {
    expect(said(judged(r0('beta/(b + gamma - p*b)'), model(0.1)))).toContain('denominator changes sign');
    expect(judged(r0('beta/(b + gamma - p*b)'), model(0.001, 1.2)).verdict).toBe('differs');
  });
});

describe('hosts and vectors, with R0 = √(ab/(rm)) = 15', () => {
  const model = {
    parameters: { a: 1.5, b: 0.15, r: 0.01, m: 0.1 },
    equations: { x: 'a*y*(1 - x) - r*x', y: 'b*x*(1 - y) - m*y' },
    infected: ['x', 'y'],
    newInfections: { x: 'a*y*(1 - x)', y: 'b*x*(1 - y)' },
    initial: { x: 0.01, y: 0.01 },
  };

  test('the square is pointed out until a formula settles it', () => {
    const value = { quantity: 'R0', printed: '225' };
    expect(said(judged(value, model))).toContain('is the square of the other');
    expect(said(judged({ ...value, printed: '235' }, model))).not.toContain('square');
    const [settled] = check([value, { quantity: 'R0', formula: 'a*b/(r*m)' }], model).claims;
    expect(settled.verdict).toBe('equivalent');
  });
});

describe('N = S + I + R, which a paper may hold constant only where it is', () => {
  const closed = { ...OPEN_SIR, equations: { ...OPEN_SIR.equations, S: 'mu*N - force*S - mu*S' } };
  const eigenvalues = (...formula) => ({ quantity: 'eigenvalues', formula });
  const entry = { at: 'endemic', quantity: 'entry(jacobian, 2, 1)', formula: 'beta*I/N' };
  verdictsOn(closed, [
    ['reproduced', eigenvalues('0', '-mu', 'beta - gamma - mu')],
    ['reproduced', eigenvalues('-mu', '-mu', 'beta - gamma - mu')],
    ['reproduced', { quantity: 'eigenvalues', printed: ['-0.1', '-0.1', '0.2'] }],
    ['differs', eigenvalues('-mu', '-mu', 'beta - gamma')],
    ['reproduced', entry],
    ['differs', { ...entry, quantity: 'entry(jacobian, 2, 2)', formula: '-gamma - mu' }],
  ]);
  verdictsOn(OPEN_SIR, [['differs', entry]]);

  test('the verdict names what was held', () => {
    expect(said(judged(entry, closed))).toContain('with N held constant');
  });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt } from '../../../src/core/errors.ts';
import { canonicalForm } from '../../../src/core/expression/difference.ts';
import { evaluate } from '../../../src/core/expression/evaluate.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { budget } from '../../../src/core/expression/polynomial.ts';
import { printText } from '../../../src/core/expression/print-text.ts';
import type { Expression } from '../../../src/core/expression/tree.ts';
import { symbolicForms } from '../../../src/core/formats/symbolic.ts';
import { simplifier } from '../../../src/core/formats/symbolic/simplify.ts';
import { readCase } from '../analysis/build.ts';
import { CLOSED_SIR, modelOf } from './export-models.ts';

const upToOrder = (formula: Expression | string): string =>
  canonicalForm()(typeof formula === 'string' ? parseExpression(formula) : formula);
const cells = (matrix: (Expression | string)[][]): string[][] => matrix.map((row) => row.map(upToOrder));

function r0Of(file: object): string[] | string {
  const { r0 } = symbolicForms(modelOf(file));
  return r0.ok ? r0.value.map(({ expression }) => upToOrder(expression)) : r0.reason.template;
}

/** Two groups that mix by the matrix (a b; c d). */
const groups = (a: string, b: string, c: string, d: string): object => {
  const newInfections = { H: `${a}*H + ${b}*M`, M: `${c}*H + ${d}*M` };
  return {
    parameters: { p: 2, q: 2, g: 0.5, m: 3 },
    equations: { H: `${newInfections.H} - g*H`, M: `${newInfections.M} - m*M` },
    infected: ['H', 'M'],
    newInfections,
    initial: { H: 1, M: 1 },
  };
};

it('gives the textbook forms of an SEI model', () => {
  const { F, V, jacobian, diseaseFree } = symbolicForms(modelOf(readCase('tb-sei')));
  expect(cells(F)).toEqual(
    cells([
      ['0', 'alpha*gamma/mu'],
      ['0', '0'],
    ]),
  );
  expect(cells(V)).toEqual(
    cells([
      ['epsilon + mu', '0'],
      ['-epsilon', 'beta + mu'],
    ]),
  );
  expect(jacobian[0].map(upToOrder)).toEqual(['-mu - alpha*i', '0', '-alpha*s'].map(upToOrder));
  expect([...(diseaseFree?.values() ?? [])].map(printText)).toEqual(['gamma/mu', '0', '0']);
  expect(r0Of(readCase('tb-sei'))).toEqual([
    upToOrder('alpha*epsilon*gamma/(mu*(epsilon + mu)*(beta + mu))'),
  ]);
});

it('leaves S as a symbol in the R0 of a closed population, and keeps definitions in the Jacobian', () => {
  expect(r0Of(CLOSED_SIR)).toEqual([upToOrder('beta*S/gamma')]);
  const equations = { ...CLOSED_SIR.equations, S: '-beta*S*I/N', I: 'beta*S*I/N - gamma*I', C: 'beta*S*I/N' };
  const file = {
    ...CLOSED_SIR,
    definitions: { N: 'S + I + R' },
    equations,
    newInfections: { I: 'beta*S*I/N' },
  };
  expect(r0Of(file)).toEqual([upToOrder('beta/gamma')]);
  expect(printText(symbolicForms(modelOf(file)).jacobian[0][2])).toBe('beta*S*I/N^2');
});

it('cancels a factor that the disease-free state shares with its denominator', () => {
  const { diseaseFree } = symbolicForms(modelOf(readCase('arino2004-vaccination-backward')));
  expect(upToOrder(diseaseFree?.get('V') ?? '0')).toBe(upToOrder('(alpha*d + phi)/(d + theta + phi)'));
});

it('takes the trace at rank one and a square root for a host and its vector', () => {
  expect(r0Of(groups('p', 'p', 'q', 'q'))).toEqual([upToOrder('(p*m + q*g)/(g*m)')]);
  expect(r0Of(groups('0', 'p', 'q', '0'))).toEqual([upToOrder('sqrt(p*q/(g*m))')]);
});

it('gives a reason where there is no closed form', () => {
  // Rank one at these values, but only because p = q.
  expect(r0Of(groups('p', 'q', 'q', 'p'))).toContain('rank above one');
  expect(r0Of(readCase('pneumonia-carriers'))).toContain('cannot be ordered triangular');
  expect(r0Of({ ...CLOSED_SIR, equations: { ...CLOSED_SIR.equations, S: 't' } })).toContain('depend on time');
  expect(r0Of({ equations: { X: '-X' }, initial: { X: 1 } })).toContain('no infected states');
});

it('says that R0 is too long to write out for a chain of 59 infectious stages', () => {
  const stages = Array.from({ length: 59 }, (_, i) => `I${i}`);
  const incidence = `b*S*(${stages.join(' + ')})`;
  const { r0 } = symbolicForms(
    modelOf({
      parameters: { b: 1, m: 1, ...Object.fromEntries(stages.map((name) => [`k${name}`, 9])) },
      equations: {
        S: `m - m*S - ${incidence}`,
        ...Object.fromEntries(
          stages.map((name, i) => [
            name,
            `${i ? `kI${i - 1}*I${i - 1}` : incidence} - (m + k${name})*${name}`,
          ]),
        ),
      },
      infected: stages,
      newInfections: { I0: incidence },
      initial: Object.fromEntries(['S', ...stages].map((name) => [name, 1])),
    }),
  );
  expect(r0).toMatchObject({ ok: false, reason: { template: 'The formulas are too long to write out.' } });
});

it('simplifies without changing the value', () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', '__proto__', '1', '2', '0.5'),
      fc
        .tuple(tie('formula'), fc.constantFrom(...'+-*/+-'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('-', 'atan'), tie('formula'), fc.constantFrom('', '^2'))
        .map(([f, x, n]) => `${f}(${x})${n}`),
    ),
  }));
  const values = new Map([
    ['a', 0.731],
    ['b', 1.913],
    ['__proto__', 3.157],
  ]);
  fc.assert(
    fc.property(formula, (text) => {
      const expression = parseExpression(text);
      const simple = attempt(() => simplifier(budget(1e6))(expression));
      if (!simple.ok) return void expect(simple.reason.template).toContain('divides by zero');
      const expected = evaluate(expression, values);
      expect(Math.abs(evaluate(simple.value, values) - expected)).toBeLessThan(
        1e-9 * (1 + Math.abs(expected)),
      );
    }),
    { seed: 3, numRuns: 1000 },
  );
});

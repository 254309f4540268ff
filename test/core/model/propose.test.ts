import { expect, test } from 'vitest';
import { nextGeneration } from '../../../src/core/analysis/next-generation.ts';
import { compileSystem } from '../../../src/core/model/compile-system.ts';
import type { Model } from '../../../src/core/model/model.ts';
import { proposeInfection, withInfection } from '../../../src/core/model/propose.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf } from '../../../src/core/model/scenario.ts';
import { CASES, readCase, readExpected } from '../analysis/build.ts';

function proposedR0(model: Model, infected?: readonly string[]): number {
  const split = withInfection(model, proposeInfection(model, infected));
  return nextGeneration(compileSystem(split), inputsOf(split)).r0;
}

/** The uninfected states start at 1. */
function modelOf(equations: string): Model {
  const initial = [...equations.matchAll(/(\w+):/g)].map(
    ([, name]) => `${name}: ${Number(/^[SUN]$/.test(name))}`,
  );
  return readModel(
    `{ parameters: { a: 0.7, b: 0.9, g: 0.2, k: 0.3, m: 0.05 }, equations: { ${equations} }, initial: { ${initial.join()} } }`,
  );
}

test.each(CASES)('the proposal for %s gives the reference R0', (name) => {
  const file = readCase(name);
  const bare = readModel(
    JSON.stringify({ ...file, infected: undefined, newInfections: undefined, diseases: undefined }),
  );
  const { r0 } = readExpected(name);
  expect(proposeInfection(bare).infected.toSorted()).toEqual(file.infected?.toSorted());
  expect(proposedR0(bare) / r0).toBeCloseTo(1, 8);
  expect(proposedR0(bare, file.infected) / r0).toBeCloseTo(1, 8);
});

const [a, b, g, k, m] = [0.7, 0.9, 0.2, 0.3, 0.05];

// prettier-ignore
test.each([
  ['SEIRD', 'S: -b*S*I, E: b*S*I - k*E, I: k*E - (g + m)*I, R: g*I, D: m*I', 'E I', b / (g + m)],
  ['SIQRS', 'S: m - b*S*I - m*S + a*R, I: b*S*I - (g + k + m)*I, Q: k*I - (a + m)*Q, R: g*I + a*Q - (a + m)*R', 'I Q', b / (g + k + m)],
  ['a dead-end host that dies of it', 'S: m - b*S*I - m*S, I: b*S*I - g*I, U: m - b*U*I - m*U, E: b*U*I - (k + m)*E, J: k*E - (a + m)*J', 'I E J', b / g],
  ['a dead-end host that recovers', 'S: m - b*S*I - m*S, I: b*S*I - g*I, U: m - b*U*I - m*U, J: b*U*I - (k + m)*J, R: k*J - m*R', 'I J', b / g],
  ['vector–host', 'S: m - b*S*Y - m*S, I: b*S*Y - (g + m)*I, U: k - a*U*I - k*U, Y: a*U*I - k*Y', 'I Y', Math.sqrt((a * b) / (k * (g + m)))],
  ['a reservoir', 'S: m - S*(b*I + a*W) - m*S, I: S*(b*I + a*W) - (g + m)*I, W: g*I - k*W, R: g*I - m*R', 'I W', (b + (a * g) / k) / (g + m)],
  ['a saturating reservoir', 'S: m - a*S*W/(b + W) - m*S, I: a*S*W/(b + W) - g*I, W: m*I - k*W', 'I W', (a * m) / (b * g * k)],
  ['Ross–Macdonald', 'x: b*y*(1 - x) - g*x, y: a*x*(1 - y) - k*y', 'x y', Math.sqrt((a * b) / (g * k))],
  ['vectors as a share', 'S: m - b*S*y - m*S, I: b*S*y - g*I, y: a*I*(1 - y) - k*y', 'I y', Math.sqrt((a * b) / (g * k))],
  ['SIRS without S', 'I: b*I*(1 - I - R) - g*I, R: g*I - k*R', 'I', b / g],
  ['the total as a state', 'S: m - b*S*I/N - m*S, I: b*S*I/N - (g + m)*I, N: m - m*N - g*I', 'I', b / (g + m)],
  ['a loss printed differently', 'S: m - a*S*I - m*S, I: b*S*I - g*I', 'I', b / g],
  ['a count of cases', 'S: -b*S*I, I: b*S*I - g*I, R: g*I, C: b*S*I', 'I', b / g],
  ['spillover', 'S: m - b*S*I - m*S, I: b*S*I - g*I, U: m - a*U*I - m*U + k*R, Y: a*U*I - g*Y, R: g*Y - k*R', 'I Y', b / g],
  ['contact tracing', 'S: -(b + a)*S*I + k*Q, Q: a*S*I - k*Q, I: b*S*I - g*I, R: g*I', 'I', b / g],
  ['awareness', 'S: m - b*S*I - a*S*M - m*S, A: a*S*M - m*A, I: b*S*I - g*I, M: k*I - a*M', 'I', b / g],
])('%s gets its textbook split', (_, equations, infected, r0) => {
  const model = modelOf(equations);
  expect(proposeInfection(model).infected.join(' ')).toBe(infected);
  expect(proposedR0(model)).toBeCloseTo(r0, 9);
});

test('a model without infection gets no proposal, and an unknown state is refused', () => {
  const model = modelOf('S: m - k*S, R: k*S - m*R');
  expect(proposeInfection(model)).toEqual({ infected: [], newInfections: new Map() });
  expect(() => proposeInfection(model, ['I'])).toThrow(/"I" is not known/);
});

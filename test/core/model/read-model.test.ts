import { describe, expect, test } from 'vitest';
import { compileSystem, printSystem } from '../../../src/core/model/compile-system.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf, startsOf, variantOf } from '../../../src/core/model/scenario.ts';

const SIR = `parameters: { Lambda: 1, mu: 0.1, beta: 0.35, gamma: 1/20 }
definitions: { force: beta*I/N, N: S + I + R }
equations:
  S: Lambda - force*S - mu*S
  I: force*S - (gamma + mu)*I
  R: gamma*I - mu*R
infected: [I]
newInfections: { I: force*S }
initial: { S: 6, I: 3, R: 1 }
`;

function run(kernel, { initial, parameters }, length) {
  const out = new Float64Array(length).fill(NaN);
  kernel(0, initial, parameters, out);
  return [...out];
}

describe('a compiled model', () => {
  const model = readModel(SIR);
  const [system, inputs] = [compileSystem(model), inputsOf(model)];

  test('is differentiated through its definitions', () => {
    // With N = 10: ∂(βSI/N)/∂S = βI(N − S)/N², and so on.
    const [byS, byI, byR] = [0.35 * 0.12, 0.35 * 0.42, -0.35 * 0.18];
    const expected = [-byS - 0.1, -byI, -byR, byS, byI - 0.15, byR, 0, 0.05, -0.1];
    expect(run(system.jacobian, inputs, 9)).toEqual(expected.map((entry) => expect.closeTo(entry, 14)));
  });

  test('gives the size of its terms', () =>
    expect(run(system.grossRates, inputs, 3)[0]).toBeCloseTo(1 + 0.63 + 0.6, 14));

  test('printed to a module, gives the same bits', async () => {
    const { default: printed } = await import(
      `data:text/javascript,${encodeURIComponent(`export default ${printSystem(model)}`)}`
    );
    for (const [name, length] of Object.entries({
      rhs: 3,
      grossRates: 3,
      jacobian: 9,
      parameterJacobian: 12,
      newInfectionJacobian: 1,
    })) {
      expect(run(printed[name], inputs, length)).toEqual(run(system[name], inputs, length));
    }
  });

  test('depends on time only where t is not its own symbol', () => {
    const dependsOnTime = (parameters) =>
      compileSystem(readModel(`{ parameters: ${parameters}, equations: { x: t*x }, initial: { x: 1 } }`))
        .timeDependent;
    expect([dependsOnTime('{}'), dependsOnTime('{ t: 2 }')]).toEqual([true, false]);
  });
});

test('scenarios, variants and set values are laid over the model', () => {
  const model = readModel(`${SIR}
variants: { mass: { definitions: { N: 1 } } }
scenarios: { high: { parameters: { beta: 2 }, initial: { S: Lambda/mu }, otherStarts: [{ I: 5 }] } }`);
  const choice = { scenario: 'high', set: new Map([['mu', 0.5]]) };
  expect([...inputsOf(model, choice).parameters]).toEqual([1, 0.5, 2, 0.05]);
  expect(startsOf(model, choice).map(({ initial }) => [...initial])).toEqual([
    [2, 3, 1],
    [2, 5, 1],
  ]);
  expect(run(compileSystem(variantOf(model, 'mass')).rhs, inputsOf(model), 3)[1]).toBeCloseTo(
    0.35 * 18 - 0.45,
    14,
  );
});

test('a parameter written in terms of another follows it', () => {
  const model = readModel(
    '{ parameters: { N: 100, Lambda: N/50 }, equations: { S: Lambda }, initial: { S: Lambda - 1 } }',
  );
  const inputs = inputsOf(model, { set: new Map([['N', 500]]) });
  expect([...run(compileSystem(model).rhs, inputs, 1), ...inputs.initial]).toEqual([10, 9]);
});

test.each([
  ['- mu*R', '- mu*Rr', /^m\.yaml:6: equations\.R: "Rr" is not defined/],
  ['gamma*I - mu', 'gama*I - mu', /Did you mean "gamma"/],
  ['infected:', 'infcted:', /m\.yaml:7: .*Did you mean "infected"/],
  ['N: S + I + R', 'N: force', /m\.yaml:2: .*force → N → force/],
  [', R: 1 }', ' }', /m\.yaml:9: .*"R" has no initial value/],
  ['beta: 0.35', 'beta: 0,35', /m\.yaml:1: .*decimals with a point/],
  ['beta: 0.35', 'beta: 1/0', /not a finite number/],
  ['beta: 0.35', 'beta: 1, beta: 2', /given twice/],
  ['beta: 0.35', 'S: 1', /already names something else/],
  ['beta: 0.35', 'beta: { value: 2, domain: [0, 1] }', /outside the domain/],
  ['beta: 0.35', 'beta: &a 1, b: *a', /aliases/],
  ['newInfections: { I:', 'newInfections: { S:', /add it to "infected"/],
  ['  R: gamma', ' R: gamma', /m\.yaml:6: This is not valid YAML/],
  ['infected: [I]', 'formatVersion: 2\nfuture: 1', /format version 2/],
  ['[I]', '['.repeat(200), /nested more than 100/],
])('with %j changed to %j, the error says what and where', (from, to, problem) => {
  expect(() => readModel(SIR.replace(from, to), 'm.yaml')).toThrow(problem);
});

test('a scenario’s initial value may use a parameter that is written in terms of others', () => {
  const model = readModel(`parameters: { Lambda: 2, mu: 0.1, S_0: Lambda/mu }
equations: { S: Lambda - mu*S }
initial: { S: S_0 }
scenarios: { half: { parameters: { mu: 0.5 }, initial: { S: S_0/2 } } }`);
  expect([...inputsOf(model, { scenario: 'half' }).initial]).toEqual([2]);
});

import { describe, expect, it } from 'vitest';
import { OPERATIONS } from '../../src/core/expression/operations.ts';
import { memoised } from '../../src/core/expression/tree.ts';
import { writeScript } from '../../src/core/formats/scripts/write-script.ts';
import type { Model } from '../../src/core/model/model.ts';
import { readCase, readExpected } from '../core/analysis/build.ts';
import { AWKWARD, CLOSED_SIR, modelOf } from '../core/formats/export-models.ts';
import { runScript, type Printed } from './run-script.ts';

/** R0 involves no integration, so only the search for the disease-free state limits it. */
const R0_ERROR = 1e-9;
/** Of the largest state: what a local error of 1e-10 can grow to over a long run. */
const END_ERROR = 1e-6;

const CASES = [
  'tb-pertussis',
  'tb-diabetes',
  'chitnis2008-malaria',
  'arino2004-vaccination-backward',
  'bjornstad2018-seir-measles',
];

/** Each has the slope beside it at I = 0, from above, when S = 1. */
const SLOPES: [string, number][] = [
  ['1 - exp(-2*I)', 2],
  ['log(1 + I) + log10(1 + I)', 1 + Math.LOG10E],
  ['sqrt(4 + I) - 2', 1 / 4],
  ['abs(-I) + max(0, 3*I) + min(I, 2*I)', 5],
  ['I*(floor(2.5*S) + ceil(2.5*S) - sign(-S))', 6],
  ['sin(I) + tan(I) + I*cos(S)', 2 + Math.cos(1)],
  ['asin(I) + atan(I) + I*acos(S/2)', 2 + Math.PI / 3],
  ['sinh(I) + tanh(I) + I*cosh(S)', 2 + Math.cosh(1)],
  ['I*(2^3^S - -S^2 + (-2*S)^2 + 2^-S)', 13.5],
  ['I*((S < 2) + (S <= 2) - -(S > -3) + (S >= 2) + (floor(S + 0.5) == 1) + (S != 5))', 5],
  ['if(S > 0 and not (S > 2), I, 9*I) + if(S < 0 or 0, 9*I, I) + I*(not S)', 2],
];
const incidence = SLOPES.map(([term]) => `(${term})`).join(' + ');
const EVERY_OPERATION = modelOf({
  equations: { S: '1 - S', I: `${incidence} - 100*I` },
  infected: ['I'],
  newInfections: { I: incidence },
  initial: { S: 0.9, I: 0.01 },
  until: 0.1,
});

it('has a model that uses every operation', () => {
  const used = new Set<string>();
  memoised<unknown>(
    (node, recur) => node.kind === 'apply' && used.add(node.operator) && node.args.map(recur),
  )(EVERY_OPERATION.states[1].equation);
  expect(used).toEqual(new Set(OPERATIONS.keys()));
});

function expectR0({ values, text }: Printed, r0: number): void {
  expect(Math.abs((values.get('R0') ?? NaN) / r0 - 1), text).toBeLessThan(R0_ERROR);
}

function expectEnd({ end }: Printed, expected: readonly number[]): void {
  const error = Math.max(...expected.map((value, i) => Math.abs(end[i] - value)));
  expect(error / Math.max(...expected)).toBeLessThan(END_ERROR);
}

describe.each(['python', 'r', 'octave'] as const)('%s', (language) => {
  const run = (model: Model, edit = (script: string) => script): Printed =>
    runScript(language, edit(writeScript(language, model)));

  it.each(CASES)('gives the R0 and end state that SciPy gives for %s', (name) => {
    const [file, { r0, tEnd, end }] = [readCase(name), readExpected(name)];
    const printed = run(modelOf({ ...file, until: tEnd }));
    expectR0(printed, r0);
    expectEnd(
      printed,
      Object.keys(file.equations).map((state) => end[state]),
    );
  });

  it('takes keywords for names and labels for text', () => {
    const { r0, end } = readExpected('tb-sei');
    const printed = run(AWKWARD);
    expectR0(printed, r0);
    expectEnd(printed, Object.values(end));
    expect(printed.values.get('R0 of x__')).toBeCloseTo(r0, 9);
    expect(printed.text).not.toContain('LEAKED');
  });

  it('solves for the disease-free state again after a parameter is edited', () => {
    const printed = run(modelOf({ ...readCase('tb-sei'), until: 1 }), (script) =>
      script.replace('0.232', '0.1'),
    );
    expectR0(printed, (0.96909 * 0.34 * 0.7) / (0.1 * 0.44 * 0.44));
  });

  it('keeps the total of a closed population, also after an edit', () => {
    expectR0(
      run(modelOf(CLOSED_SIR), (script) => script.replace('900', '1900')),
      8,
    );
  });

  it('shares a closed population between vaccination and waning', () => {
    const equations = { S: '-beta*S*I - 3*S + V', V: '3*S - V', I: 'beta*S*I - gamma*I', R: 'gamma*I' };
    expectR0(run(modelOf({ ...CLOSED_SIR, equations, initial: { S: 800, V: 100, I: 10, R: 90 } })), 1);
  });

  it('lets a population that starts empty grow to its capacity', () => {
    const equations = { S: '1000 - S', I: 'beta*S*I*M - gamma*I', M: 'M*(1 - M/5)' };
    const file = { ...CLOSED_SIR, equations, newInfections: { I: 'beta*S*I*M' } };
    expectR0(run(modelOf({ ...file, initial: { S: 900, I: 1, M: 0 } })), 20);
  });

  it('finds the state at capacity of a population that dies out when rare', () => {
    const equations = { S: 'S*(S - 10)*(1 - S/1000)', I: 'beta*S*I - gamma*I' };
    expectR0(run(modelOf({ ...CLOSED_SIR, equations, initial: { S: 2, I: 1 } })), 4);
  });

  it('differentiates every operation', () => {
    expectR0(run(EVERY_OPERATION), SLOPES.reduce((total, [, slope]) => total + slope, 0) / 100);
  });

  it.each([
    ['V is singular', { I: 'beta*S*I' }],
    ['Infection enters', { I: '1 + beta*S*I - gamma*I' }],
    ['does not settle', { S: '1 - beta*S*I' }],
  ])('prints no R0 where %s', (reason, changed) => {
    const { text, values } = run(
      modelOf({ ...CLOSED_SIR, equations: { ...CLOSED_SIR.equations, ...changed } }),
    );
    expect(text).toMatch(new RegExp(`No R0.*${reason}`));
    expect(values.has('R0')).toBe(false);
  });

  it('follows a brief pulse in time, and says why there is no R0', () => {
    const printed = run(
      modelOf({ equations: { X: 'if(t > 50 and t < 51, 2, 0)' }, initial: { X: 1 }, until: 100 }),
    );
    expect(printed.text).toContain('No R0. The equations depend on time');
    expectEnd(printed, [3]);
  });
});

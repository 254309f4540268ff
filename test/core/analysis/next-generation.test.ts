import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src/core/analysis/analyse.ts';
import { diseaseFreeState } from '../../../src/core/analysis/disease-free.ts';
import { elasticities } from '../../../src/core/analysis/elasticities.ts';
import { invasionNumber } from '../../../src/core/analysis/invasion.ts';
import { nextGeneration } from '../../../src/core/analysis/next-generation.ts';
import { messageText } from '../../../src/core/message.ts';
import { build, relativeError, type ModelFile } from './build.ts';
import * as models from './models.ts';

describe('the disease-free state and R0', () => {
  it.each([
    ['sis', [1000, 0], 2.5],
    ['sirs', [1000, 0, 0], 2.5],
    ['closedSir', [1000, 0, 0], 2],
    ['seird', [1000, 0, 0, 0, 0, 60], 2],
    ['sirWithTally', [10, 0, 0, 1], 2],
    ['balancedBirths', [1000, 0, 0], 2],
    ['leakyVaccine', [400, 600, 0, 0], 2.08],
    ['rossMacdonald', [0, 0], Math.sqrt(12)],
    ['closedHostVector', [100, 0, 0, 500, 0], Math.sqrt(5)],
    ['twoClosedGroups', [100, 0, 0, 200, 0, 0], 3 + Math.sqrt(3)],
    ['closedWater', [1000, 0, 0, 0], 2],
    ['cholera', [1e4, 0, 0], 0.1 / 0.066],
    ['virus', [1e6, 0, 0, 0], 8],
    ['vertical', [1, 0], 1.9],
    ['logistic', [1000, 0], 4],
    ['allee', [10, 0], 5],
    ['squareIncidence', [1, 0, 0], 0],
  ] as const)('%s', (name, state, r0) => {
    const found = nextGeneration(...build(models[name]));
    expect(relativeError([...found.state, found.r0], [...state, r0])).toBeLessThan(1e-12);
  });

  it('keeps the living total when births balance deaths and the disease kills', () => {
    const { state, notes } = nextGeneration(...build(models.balancedBirths, { a: 0.1 }));
    expect(state).toEqual([1000, 0, 0]);
    expect(messageText(notes[0])).toMatch(/keeps the initial total/);
  });

  it('keeps a closed total when there is no transmission to trace', () => {
    expect(diseaseFreeState(...build(models.sis, { b: 0 }))).toEqual([1000, 0]);
  });

  it('keeps infected hosts among the hosts where S/N hides which state they came from', () => {
    const { state, r0 } = nextGeneration(
      ...build({
        parameters: { a: 0.6, b: 0.5, g: 0.2, m: 0.1, L: 20 },
        equations: {
          S: 'g*I - a*W*S/(S + I)',
          I: 'a*W*S/(S + I) - g*I',
          U: 'L - b*U*I/(S + I) - m*U',
          W: 'b*U*I/(S + I) - m*W',
        },
        infected: ['I', 'W'],
        newInfections: { I: 'a*W*S/(S + I)', W: 'b*U*I/(S + I)' },
        initial: { S: 90, I: 10, U: 150, W: 5 },
      }),
    );
    expect(relativeError(state, [100, 0, 200, 0])).toBeLessThan(1e-12);
    expect(r0).toBeCloseTo(Math.sqrt(((0.6 / 0.1) * 0.5 * 2) / 0.2), 12);
  });

  it('is the carrying capacity even when the hosts start absent', () => {
    expect(diseaseFreeState(...build(models.logistic, { S: 0 }))[0]).toBeCloseTo(1000, 9);
  });

  it.each([
    ['imported', {}, /even when nobody is infected/],
    ['seasonal', {}, /depend on time/],
    ['si', {}, /V is singular/],
    ['sis', { S: 0, I: 0 }, /empty/],
    ['balancedBirths', { n: 0.03 }, /grows without bound/],
  ] as const)('gives a reason for %s with %o', (name, set, reason) => {
    const result = analyse(...build(models[name], set)).nextGeneration;
    expect(result.ok ? '' : messageText(result.reason)).toMatch(reason);
  });

  it.each([
    ['-b*S*I', /F has a negative entry/],
    ['0.1*b*S*I', /M-matrix/],
  ])('warns of the new-infection term %s', (term, warning) => {
    const { notes } = nextGeneration(...build({ ...models.sir, newInfections: { I: term } }));
    expect(notes.map((note) => messageText(note)).join()).toMatch(warning);
  });
});

describe('diseases', () => {
  it('are the blocks of K, and a host–vector cycle is one', () => {
    const strains = nextGeneration(...build(models.twoStrains)).diseases;
    expect(strains.map(({ id }) => id)).toEqual(['I', 'J']);
    expect(
      relativeError(
        strains.map(({ value }) => value),
        [2, 3],
      ),
    ).toBeLessThan(1e-12);
    expect(nextGeneration(...build(models.closedHostVector)).diseases).toMatchObject([{ states: [1, 4] }]);
  });

  it('invade by the ratio of their reproduction numbers when they share one resource', () => {
    const [system, inputs] = build(models.twoStrains);
    expect(invasionNumber(system, inputs, [0.5, 0.05, 0], 'J')).toBeCloseTo(1.5, 12);
    expect(() => invasionNumber(system, inputs, [0.5, 0.05, 0], 'I')).toThrow(/already present/);
  });
});

describe('elasticities', () => {
  it.each([
    ['through the disease-free state', 'sir', {}, [1, -1.2, 1, -0.8]],
    ['where a change would break the total', 'balancedBirths', {}, [0, -0.02 / 0.3, 1, -0.28 / 0.3, 0]],
    ['near full coverage', 'vaccinatedAtBirth', { p: 0.999 }, [-0.04, -999, 1, -0.96]],
    ['of the leading disease, however narrow its lead', 'twoStrains', { b2: 2 + 1e-9 }, [-0.1, 0, 1, -0.9]],
  ] as const)('%s', (_, name, set, expected) => {
    expect(relativeError(elasticities(...build(models[name], set)), expected)).toBeLessThan(1e-6);
  });

  it('do not exist at a tie or where R0 is zero', () => {
    expect(() => elasticities(...build(models.twoStrains, { b2: 2 }))).toThrow(/Two diseases/);
    expect(() => elasticities(...build(models.sir, { b: 0 }))).toThrow(/zero/);
  });
});

describe('a closed population with no conserved total', () => {
  const culture: ModelFile = {
    parameters: { b: 1e-7, d: 2, p: 300, c: 5 },
    equations: { T: '-b*T*V', I: 'b*T*V - d*I', V: 'p*I - c*V' },
    infected: ['I', 'V'],
    newInfections: { I: 'b*T*V' },
    initial: { T: 999_990, I: 10, V: 5e6 },
  };
  const water: ModelFile = {
    parameters: { b: 1e-6, g: 0.2, x: 100, h: 5, d: 0.25 },
    equations: { S: '-b*S*B', I: 'b*S*B - g*I', H: 'x*I - h*H', B: 'h*H - d*B' },
    infected: ['I', 'H', 'B'],
    newInfections: { I: 'b*S*B' },
    initial: { S: 990, I: 10, H: 1e3, B: 1e5 },
  };
  const media: ModelFile = {
    parameters: { b: 5e-4, g: 0.1, d: 0.1, w: 0.01, k: 1 },
    definitions: { cases: 'b*S*I/(1 + M/1000)' },
    equations: { S: 'w*R - cases', I: 'cases - (g + d)*I', R: 'g*I - w*R', M: 'k*I - M/10' },
    infected: ['I'],
    newInfections: { I: 'cases' },
    initial: { S: 800, I: 100, R: 100, M: 5000 },
  };
  const slowWater: ModelFile = {
    parameters: { b: 1e-4, g: 0.2, d: 0.05, x: 0.01, h: 0.1 },
    equations: { S: '-b*S*W', I: 'b*S*W - (g + d)*I', R: 'g*I', W: 'x*I - h*W' },
    infected: ['I', 'W'],
    newInfections: { I: 'b*S*W' },
    initial: { S: 900, I: 60, R: 40, W: 5000 },
  };
  const stages: ModelFile = {
    parameters: { b: 1e-3, g: 0.1, d: 0.05, h: 0.5 },
    equations: { S: '-b*S*(I + A)', I: 'b*S*(I + A) - (g + d)*I', A: 'g*I - h*A' },
    infected: ['I', 'A'],
    newInfections: { I: 'b*S*(I + A)' },
    initial: { S: 900, I: 60, A: 40 },
  };

  const withA = (A: string, more = {}): ModelFile => ({
    ...stages,
    parameters: { ...stages.parameters, p: 0.5, ...more },
    equations: { ...stages.equations, A },
  });

  it.each([
    ['all who leave the last', stages],
    ['a share of them', withA('p*g*I - h*A')],
    ['those counted in N', withA('p*I/10 - h*A', { N: 1000 })],
  ])('counts as hosts a stage that takes %s', (_, file) => {
    expect(diseaseFreeState(...build(file))).toEqual([1000, 0, 0]);
  });

  it.each([
    ['a reservoir that is shed slowly', slowWater, [1000, 0, 0, 0], (1e-4 * 1000 * 0.01) / (0.25 * 0.1)],
    ['free virus', culture, [1e6, 0, 0], (1e-7 * 1e6 * 300) / (2 * 5)],
    ['either stage of a reservoir', water, [1000, 0, 0, 0], (1e-6 * 1000 * 100) / (0.2 * 0.25)],
    ['media coverage', media, [1000, 0, 0, 0], (5e-4 * 1000) / 0.2],
  ])('does not count %s as hosts', (_, file, state, r0) => {
    const found = nextGeneration(...build(file));
    expect(relativeError([...found.state, found.r0], [...state, r0])).toBeLessThan(1e-12);
  });
});

import { describe, expect, it } from 'vitest';
import { findEquilibria } from '../../../src/core/analysis/equilibria.ts';
import { outcome, type Outcome } from '../../../src/core/analysis/outcome.ts';
import { defaultHorizon, simulate } from '../../../src/core/analysis/trajectory.ts';
import { messageText } from '../../../src/core/message.ts';
import { build, readCase, relativeError, type ModelFile } from './build.ts';
import * as models from './models.ts';

function outcomeOf(file: ModelFile, set: Record<string, number> = {}): Outcome {
  const [system, inputs] = build(file, set);
  return outcome(system, inputs, findEquilibria(system, inputs).equilibria);
}

/** In polar coordinates r′ = r(a − r²) and θ′ = 1, about (2, 2). */
const hopf: ModelFile = {
  parameters: { a: 0.25 },
  definitions: { u: 'x - 2', v: 'y - 2', growth: 'a - u^2 - v^2' },
  equations: { x: 'growth*u - v', y: 'growth*v + u' },
  initial: { x: 2.001, y: 2 },
};

describe('outcome', () => {
  const pair = { b: 4, g: 0.5, h: 0.125, c: 7.5 };

  it.each([
    ['after a long pause beside the disease-free saddle', 'sir', { S: 10, I: 1e-100 }, 1],
    ['on a face, at a point that is unstable off it', 'twoStrains', { J: 0 }, 1],
    ['off that face by a trace', 'twoStrains', { J: 1e-60 }, 2],
    ['at R0 = 1', 'sir', { b: 0.05 }, 0],
    ['at R0 = 1 in a closed population', 'sis', { b: 0.2 }, 0],
    ['just above R0 = 1', 'sis', { b: 0.2 + 1e-9 }, 1],
    ['just under a saddle', 'saturatedTreatment', { ...pair, S: 0.750001, I: 0.249999 }, 0],
    ['just over a saddle', 'saturatedTreatment', { ...pair, S: 0.749999, I: 0.250001 }, 2],
    ['on the saddle itself', 'saturatedTreatment', { ...pair, S: 0.75, I: 0.25 }, 1],
    ['while a tally grows for ever', 'sirWithTally', {}, 1],
  ] as const)('is the right equilibrium %s', (_, name, set, index) => {
    expect(outcomeOf(models[name], set)).toEqual({ kind: 'equilibrium', index });
  });

  it.each([
    [0.5, 100],
    [0.5, 1e-9],
    [0.1, 100],
    [3, 100],
  ])('meets the final-size relation of a closed epidemic with b = %d and I = %d', (b, I) => {
    const end = outcomeOf(models.closedSir, { b, I });
    const [S, infected, R] = end.kind === 'continuum' ? end.state : [];
    expect(infected).toBe(0);
    expect(Math.log(800 / S)).toBeCloseTo(((b / 0.25) * (R - 100)) / (900 + I), 5);
  });

  it('finds the period of a limit cycle', () => {
    expect(outcomeOf(hopf)).toEqual({ kind: 'cycle', period: expect.closeTo(2 * Math.PI, 5) });
  });

  it('does not take a slow spiral for a cycle', () => {
    expect(outcomeOf(hopf, { a: -0.002, x: 2.5 })).toEqual({ kind: 'equilibrium', index: 0 });
  });

  it('changes from a point to a cycle across the Hopf point of the hospital-beds model', () => {
    const kinds = [0.022, 0.0222].map((b) => outcomeOf(readCase('shan2014-hospital-beds-hopf'), { b }).kind);
    expect(kinds).toEqual(['equilibrium', 'cycle']);
  });

  it.each([
    ['a', undefined],
    ['a*x', undefined],
    ['a*x^2', expect.closeTo(0.5, 7)],
  ])('is unbounded for x′ = %s', (x, blowUp) => {
    expect(outcomeOf({ parameters: { a: 1 }, equations: { x }, initial: { x: 2 } })).toEqual({
      kind: 'unbounded',
      blowUp,
    });
  });

  it.each([
    ['balancedBirths', { a: 0.1 }, /dies out/],
    ['seasonal', {}, /depend on time/],
    ['sir', { L: 1e-9, m: 1e-9, b: 2000, g: 1000 }, /smallest number/],
  ] as const)('gives a reason for %s with %o', (name, set, reason) => {
    const end = outcomeOf(models[name], set);
    expect(end.kind === 'unsettled' ? messageText(end.reason) : end.kind).toMatch(reason);
  });
});

describe('defaultHorizon', () => {
  it.each([1e-9, 1, 1e9])(
    'shows a whole epidemic that starts from a trace, with time scaled by %d',
    (time) => {
      const [system, inputs] = build(models.rescaled(models.closedSir, time, 1), { I: 1e-9 });
      const until = defaultHorizon(system, inputs);
      expect(until.toExponential()).toMatch(/^[125]e/);
      expect(simulate(system, inputs, until).final[0]).toBeLessThan(230);
      expect(simulate(system, inputs, until / 10).final[0]).toBeGreaterThan(790);
    },
  );

  it('shows a handful of waves of a cycle', () => {
    const waves = defaultHorizon(...build(hopf, { x: 2.5 })) / (2 * Math.PI);
    expect(waves).toBeGreaterThan(3);
    expect(waves).toBeLessThan(30);
  });
});

describe('a population that falls to almost nothing', () => {
  const reasonOf = (end: Outcome): string => (end.kind === 'unsettled' ? messageText(end.reason) : end.kind);

  it('keeps the few who escape a severe epidemic', () => {
    const end = outcomeOf({
      parameters: { b: 20 },
      equations: { S: '-b*S*I', I: 'b*S*I - I' },
      initial: { S: 0.99, I: 0.01 },
    });
    // The final size solves S = 0.99 exp(−20 (1 − S)).
    expect(relativeError(end.kind === 'continuum' ? end.state : [], [0.99 * Math.exp(-20), 0])).toBeLessThan(
      1e-5,
    );
  });

  it('does not rest at a disease-free state that infection would invade', () => {
    const end = outcomeOf({
      parameters: { m: 0.0023, b: 1.3, g: 0.11 },
      definitions: { cases: 'b*S*I/(S + I + R)' },
      equations: { S: 'm - cases - m*S', I: 'cases - (g + m)*I', R: 'g*I - m*R' },
      infected: ['I'],
      newInfections: { I: 'cases' },
      initial: { S: 9e7, I: 1000, R: 0 },
    });
    expect(reasonOf(end)).toMatch(/Between waves I fell below/);
  });

  it('dies out, and does not blow up, where its total is a state of its own', () => {
    // N′ = −dI, and the share infected tends to a positive constant.
    const end = outcomeOf({
      parameters: { b: 0.68, g: 0.12, d: 0.077, w: 0.0086 },
      equations: { S: '-b*S*I/N + w*R', I: 'b*S*I/N - (g + d)*I', R: 'g*I - w*R', N: '-d*I' },
      infected: ['I'],
      newInfections: { I: 'b*S*I/N' },
      initial: { S: 900, I: 10, R: 0, N: 910 },
    });
    expect(reasonOf(end)).toBe('The population dies out.');
  });
});

it('reports no blow-up of a share that the equations keep below 1', () => {
  // x = 1 is invariant and S + I stays below 1, so the true orbit is bounded.
  const end = outcomeOf({
    parameters: { mu: 0.00072, be: 0.92, g: 0.055, k: 0.093, w: 420.0 },
    equations: { S: 'mu*(1 - x) - be*S*I - mu*S', I: 'be*S*I - (g + mu)*I', x: 'k*x*(1 - x)*(w*I - 1)' },
    infected: ['I'],
    newInfections: { I: 'be*S*I' },
    initial: { S: 0.1, I: 0.001, x: 0.5 },
  });
  expect(end.kind === 'unsettled' && messageText(end.reason)).toMatch(/too close to 1/);
});

import { describe, expect, it } from 'vitest';
import { findEquilibria, refineEquilibrium } from '../../../src/core/analysis/equilibria.ts';
import { build, readCase, readExpected, relativeError, type ModelFile } from './build.ts';
import * as models from './models.ts';

type Listed = readonly (readonly [string, ...number[]])[];

function expectEquilibria(
  file: ModelFile,
  set: Record<string, number>,
  expected: Listed,
  tolerance = 1e-9,
): void {
  const { equilibria } = findEquilibria(...build(file, set));
  expect(equilibria.map(({ stability }) => stability)).toEqual(expected.map(([stability]) => stability));
  expected.forEach(([, ...state], k) =>
    expect(relativeError(equilibria[k].state, state)).toBeLessThan(tolerance),
  );
}

describe('equilibria with closed forms', () => {
  // prettier-ignore
  it.each<[keyof typeof models, Record<string, number>, Listed]>([
    ['sis', {}, [['unstable', 1000, 0], ['stable', 400, 600]]],
    ['sis', { b: 0.2 }, [['marginal', 1000, 0]]],
    ['sis', { b: 0 }, [['stable', 1000, 0]]],
    ['sis', { S: 0, I: 0 }, []],
    ['si', {}, [['unstable', 1, 0], ['stable', 0, 1]]],
    ['sirs', {}, [['unstable', 1000, 0, 0], ['stable', 400, 200, 400]]],
    ['sir', { b: 0.05 }, [['marginal', 10, 0, 0]]],
    ['sir', { g: 0 }, [['unstable', 10, 0, 0], ['stable', 1, 9, 0]]],
    ['sir', { L: 1e-9, m: 1e-9, b: 2000, g: 1000 }, [['unstable', 1, 0, 0], ['stable', 0.5, 5e-13, 0.5]]],
    ['sir', { L: 1e4, m: 1e-5, b: 2e-10, g: 0.09999 }, [['unstable', 1e9, 0, 0], ['stable', 5e8, 5e4, 4.9995e8]]],
    ['sirWithTally', {}, [['unstable', 10, 0, 0, 1], ['stable', 5, 1, 4, 1]]],
    ['balancedBirths', {}, [['unstable', 1000, 0, 0], ['stable', 500, 100 / 3, 1400 / 3]]],
    ['balancedBirths', { n: 0.03 }, []],
    ['rossMacdonald', {}, [['unstable', 0, 0], ['stable', 22 / 27, 0.55]]],
    ['logistic', {}, [['unstable', 1000, 0], ['unstable', 0, 0], ['stable', 250, 375]]],
    ['superinfection', {}, [['unstable', 1, 0, 0], ['unstable', 0.5, 0.5, 0], ['unstable', 1 / 6, 0, 5 / 6], ['stable', 1 / 3, 0.5, 1 / 6]]],
    ['virus', {}, [['unstable', 1e6, 0, 0, 0], ['stable', 5e6 / 7, 1000, 2e4, 16500 / 7], ['unstable', 125000, 17500, 350000, 0]]],
    ['imported', { b: 0 }, [['stable', 1, 0.02]]],
    ['cappedTreatment', {}, [['stable', 1, 0], ['unstable', 0.75, 0.25], ['stable', 0.5, 0.5]]],
    ['seasonal', {}, []],
  ])('%s with %o', (name, set, expected) => expectEquilibria(models[name] as ModelFile, set, expected));

  it('include a second disease-free one where the equations are linear only piece by piece', () => {
    // Births are 1 below a population of 20 and 5 above it, against deaths of 0.1 a head.
    const equations = { S: '1 + 4*min(1, max(0, S - 20)) - S/10 - b*S*I', I: 'b*S*I - I' };
    const file = { parameters: { b: 0.001 }, equations, infected: ['I'], newInfections: { I: 'b*S*I' } };
    const { equilibria } = findEquilibria(...build({ ...file, initial: { S: 60, I: 1 } }));
    for (const size of [10, 50])
      expect(equilibria.map(({ state }) => state[0])).toContainEqual(expect.closeTo(size, 9));
  });

  it('are found with no infected states named', () => {
    expectEquilibria({ ...models.sir, infected: undefined, newInfections: undefined }, {}, [
      ['unstable', 10, 0, 0],
      ['stable', 5, 1, 4],
    ]);
  });

  it('include the disease-free one of several closed groups when no infected states are named', () => {
    const flow = (k: number): string => `g*I${k} - b*S${k}*(I1 + I2 + I3)`;
    const equations = Object.fromEntries(
      [1, 2, 3].flatMap((k) => [
        [`S${k}`, flow(k)],
        [`I${k}`, `-(${flow(k)})`],
      ]),
    );
    const initial = { S1: 0.9, I1: 0.1, S2: 1, I2: 0, S3: 1, I3: 0 };
    expectEquilibria({ parameters: { b: 1, g: 1.5 }, equations, initial }, {}, [
      ['unstable', 1, 0, 1, 0, 1, 0],
      ['stable', 0.5, 0.5, 0.5, 0.5, 0.5, 0.5],
    ]);
  });

  it('keep the total of a closed model that names no infected states', () => {
    const { equilibria, continuum } = findEquilibria(
      ...build({ ...models.seird, infected: undefined, newInfections: undefined }),
    );
    expect(continuum).toBe(true);
    expect(equilibria.map(({ state }) => state.slice(0, 5).reduce((sum, value) => sum + value))).toEqual([
      expect.closeTo(1000, 9),
    ]);
  });

  it.each([
    ['closedSir', {}],
    ['seird', {}],
    ['closedHostVector', {}],
    ['twoClosedGroups', {}],
    ['balancedBirths', { a: 0.1 }],
    ['twoStrains', { b2: 2 }],
  ] as const)('form a continuum in %s with %o', (name, set) => {
    expect(findEquilibria(...build(models[name], set))).toMatchObject({
      continuum: true,
      equilibria: [{ diseaseFree: true }],
    });
  });
});

describe.each([1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11])('a distance of %d from', (gap) => {
  // The condition of these roots grows as 1/gap.
  const tolerance = 1e-9 + 1e-14 / gap;

  it('a threshold leaves an endemic state on one side only', () => {
    const r0 = 1 + gap;
    expectEquilibria(models.sir, { b: 0.05 * (1 - gap) }, [['stable', 10, 0, 0]]);
    expectEquilibria(
      models.sir,
      { b: 0.05 * r0 },
      [
        ['unstable', 10, 0, 0],
        ['stable', 10 / r0, (2 * gap) / r0, (8 * gap) / r0],
      ],
      tolerance,
    );
  });

  it('a fold of saturated treatment leaves a pair on one side only', () => {
    // Endemic states solve (3.5 − 4I)(1 + 8I) = c, that is 32(I − 3/8)² = 8 − c.
    const set = (c: number): Record<string, number> => ({ b: 4, g: 0.5, h: 0.125, c });
    const [low, high] = [-1, 1].map((side) => 0.375 + (side * Math.sqrt(gap)) / 2);
    expectEquilibria(models.saturatedTreatment, set(8 * (1 + gap)), [['stable', 1, 0]]);
    expectEquilibria(models.saturatedTreatment, set(8 * (1 - gap)), [
      ['stable', 1, 0],
      ['unstable', 1 - low, low],
      ['stable', 1 - high, high],
    ]);
  });

  it('a fold of square incidence leaves a pair on one side only', () => {
    const fold = 0.4 / 0.18 ** 2;
    const count = (b: number): number =>
      findEquilibria(...build(models.squareIncidence, { b })).equilibria.length;
    expect([count(fold * (1 - gap)), count(fold * (1 + gap))]).toEqual([1, 3]);
  });
});

describe('the search', () => {
  it('lists a double root once, as marginal', () => {
    expectEquilibria(
      models.saturatedTreatment,
      { b: 4, g: 0.5, h: 0.125, c: 8 },
      [
        ['stable', 1, 0],
        ['marginal', 0.625, 0.375],
      ],
      1e-7,
    );
  });

  it.each([
    ['tb-diabetes-backward', 'beta', 10.57253, 1, 3],
    ['tb-diabetes-backward', 'beta', 10.819658189241705, 3, 2],
    ['arino2004-vaccination-backward', 'phi', 0.15062482699424362, 3, 1],
    ['arino2004-vaccination-backward', 'phi', 0.02535070951343515, 2, 3],
    ['shan2014-hospital-beds-hopf', 'b', 0.03341882134415473, 3, 1],
  ])(
    'counts right on both sides of a bifurcation of %s at %s = %d',
    (name, parameter, value, below, above) => {
      const count = (factor: number): number =>
        findEquilibria(...build(readCase(name), { [parameter]: value * factor })).equilibria.length;
      expect([count(1 - 1e-6), count(1 + 1e-6)]).toEqual([below, above]);
    },
  );

  it.each(['tb-pertussis-bistable', 'chitnis2008-malaria', 'tb-diabetes-backward'])(
    'does not depend on units in %s',
    (name) => {
      const file = readCase(name);
      const { equilibria } = findEquilibria(...build(file));
      expect(equilibria).toHaveLength(readExpected(name).equilibria?.length ?? NaN);
      for (const time of [1e-9, 1e9]) {
        for (const population of [1e-9, 1e9]) {
          const expected = equilibria.map(
            ({ stability, state }) => [stability, ...state.map((x) => x * population)] as const,
          );
          expectEquilibria(models.rescaled(file, time, population), {}, expected);
        }
      }
    },
  );

  it('finds every pairing of the three equilibria of two groups that barely mix', () => {
    const force = (own: string, other: string): string => `4*(${own} + c*${other})*(1 - ${own})`;
    const rate = (own: string, other: string): string =>
      `${force(own, other)} - 0.5*${own} - 7.5*${own}/(1 + 8*${own})`;
    const { equilibria } = findEquilibria(
      ...build({
        parameters: { c: 1e-6 },
        equations: { x: rate('x', 'y'), y: rate('y', 'x') },
        infected: ['x', 'y'],
        newInfections: { x: force('x', 'y'), y: force('y', 'x') },
        initial: { x: 0.1, y: 0.1 },
      }),
    );
    const levels = ['0.00', '0.25', '0.50'];
    expect(equilibria.map(({ state }) => state.map((value) => value.toFixed(2)).join()).sort()).toEqual(
      levels.flatMap((x) => levels.map((y) => `${x},${y}`)),
    );
  });

  it('balances a state that holds everyone without infection and almost nobody with it', () => {
    const [b, g, v] = [1e4, 0.3, 0.01];
    const { equilibria } = findEquilibria(
      ...build({
        parameters: { b, g, v },
        equations: { S: 'g*I - b*S*I - v*S', V: 'v*S - b*V*I/2', I: 'b*S*I + b*V*I/2 - g*I' },
        infected: ['I'],
        newInfections: { I: 'b*S*I + b*V*I/2' },
        initial: { S: 0.7, V: 0.2, I: 0.1 },
      }),
    );
    expect(equilibria).toHaveLength(2);
    const [S, V, I] = equilibria[1].state;
    expect(relativeError([S, V], [(g * I) / (b * I + v), (2 * v * S) / (b * I)])).toBeLessThan(1e-13);
  });

  it('follows seeds when it is quick', () => {
    const file = readCase('tb-pertussis-bistable');
    const seeds = findEquilibria(...build(file)).equilibria.map(({ state }) => state);
    const { equilibria } = findEquilibria(...build(file, { kappa_1: 0.21 }), { effort: 'quick', seeds });
    expect(equilibria.map(({ present }) => present)).toEqual([[], ['E_p'], ['E_t'], ['E_p', 'E_t']]);
  });

  it('does not try the 2³⁰ subsets of the infected states of an age-structured model', () => {
    const [system, inputs] = build(models.ageStructured(15));
    let calls = 0;
    const jacobian: typeof system.jacobian = (...args) => (calls++, system.jacobian(...args));
    const { equilibria } = findEquilibria({ ...system, jacobian }, inputs);
    expect(equilibria.map(({ stability }) => stability)).toEqual(['unstable', 'stable']);
    expect(calls).toBeLessThan(2000);
  });
});

describe('refineEquilibrium', () => {
  it('restores the initial total', () => {
    expect(
      relativeError(refineEquilibrium(...build(models.sirs), [380, 210, 350]) ?? [], [400, 200, 400]),
    ).toBeLessThan(1e-12);
  });

  it('reaches a root with negative coordinates', () => {
    const root = refineEquilibrium(...build(models.sir, { b: 0.025 }), [19, -2.2, -7]);
    expect(relativeError(root ?? [], [20, -2, -8])).toBeLessThan(1e-12);
  });

  it('gives nothing where there is no root', () => {
    expect(
      refineEquilibrium(
        ...build({ parameters: { a: 1 }, equations: { x: 'a + x^2' }, initial: { x: 1 } }),
        [2],
      ),
    ).toBeUndefined();
  });
});

describe('a ratio that is 0/0 without infection', () => {
  it('hides no equilibrium at which it is defined', () => {
    const ratioDependent: ModelFile = {
      parameters: { K: 100, b: 0.05, c: 0.3, p: 0.5, e: 0.6, d: 0.1 },
      definitions: { eaten: 'p*I*P/(P + I)' },
      equations: { S: 'S*(1 - (S + I)/K) - b*S*I', I: 'b*S*I - c*I - eaten', P: 'e*eaten - d*P' },
      infected: ['I'],
      newInfections: { I: 'b*S*I' },
      initial: { S: 30, I: 10, P: 5 },
    };
    // Without predators S = c/b; with them P = 2I and S = (c + 2p/3)/b. In both, I = (K − S)/(1 + bK).
    expectEquilibria(ratioDependent, {}, [
      ['stable', 38 / 3, 131 / 9, 262 / 9],
      ['unstable', 6, 47 / 3, 0],
    ]);
  });
});

import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src/core/analysis/analyse.ts';
import { bifurcationDiagram } from '../../../src/core/analysis/bifurcation/diagram.ts';
import { elasticities } from '../../../src/core/analysis/elasticities.ts';
import { findEquilibria } from '../../../src/core/analysis/equilibria.ts';
import { nextGeneration } from '../../../src/core/analysis/next-generation.ts';
import { trajectory } from '../../../src/core/analysis/trajectory.ts';
import { build, CASES, readCase, readExpected, relativeError } from './build.ts';

describe.each(CASES)('%s', (name) => {
  const file = readCase(name);
  const [system, inputs] = build(file);
  const expected = readExpected(name);

  it('has the R0 that SciPy gives', () => {
    expect(relativeError([nextGeneration(system, inputs).r0], [expected.r0])).toBeLessThan(1e-9);
  });

  it.each(['written', 'reversed'])(
    'has its equilibria and no others, with states in the %s order',
    (order) => {
      const entries = Object.entries(file.equations);
      const equations = Object.fromEntries(order === 'written' ? entries : entries.reverse());
      const { equilibria, continuum } = findEquilibria(...build({ ...file, equations }));
      expect(continuum).toBe(expected.continuum ?? false);
      expect(equilibria).toHaveLength(expected.equilibria?.length ?? 1);
      for (const { state, stability, leadingEigenvalue } of expected.equilibria ?? []) {
        const values = Object.keys(equations).map((id) => state[id]);
        const match = equilibria.find((found) => relativeError(found.state, values) < 1e-6);
        expect(match?.stability).toBe(stability);
        if (leadingEigenvalue !== undefined)
          expect(match?.eigenvalues[0].re).toBeCloseTo(leadingEigenvalue, 6);
      }
    },
  );

  if (expected.elasticities)
    it('has its elasticities', () => {
      const found = elasticities(system, inputs);
      for (const [id, value] of Object.entries(expected.elasticities ?? {})) {
        expect(found[system.parameters.indexOf(id)]).toBeCloseTo(value, 5);
      }
    });

  if (expected.bifurcations)
    it.each(expected.bifurcations)(
      'has a $type point at $parameter = $value',
      ({ type, parameter, value }) => {
        const sweep = { parameter: system.parameters.indexOf(parameter), low: value / 2, high: 2 * value };
        const found = bifurcationDiagram(system, inputs, sweep).bifurcations.map((point) => [
          point.direction ? `${point.type} (${point.direction})` : point.type,
          point.value / value,
        ]);
        expect(found).toContainEqual([expect.stringContaining(type), expect.closeTo(1, 6)]);
      },
    );

  it('ends where SciPy does', () => {
    const { t, states } = trajectory(system, inputs, expected.tEnd);
    const largest = Math.max(...Object.values(expected.end));
    expect(t[500]).toBe(expected.tEnd);
    system.states.forEach((id, i) =>
      expect(Math.abs(states[i][500] - expected.end[id])).toBeLessThan(1e-6 * largest),
    );
  });
});

describe('invasion numbers', () => {
  const invasions = (name: string): Record<string, number> =>
    Object.fromEntries(
      analyse(...build(readCase(name))).invasions.map(({ invader, value }) => [invader, value]),
    );

  it('match the ratios of gains to losses in the hepatitis and dengue model', () => {
    const { I_H, I_D } = invasions('hepatitis-b-dengue');
    expect(I_H).toBeCloseTo(0.8886, 4);
    expect(I_D).toBeCloseTo(1.073777, 6);
  });

  it('pass through the exposed states in the tuberculosis and pertussis model', () => {
    expect(invasions('tb-pertussis').E_t).toBeCloseTo(0.6956, 4);
  });
});

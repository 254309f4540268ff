import { describe, expect, it } from 'vitest';
import { elasticities } from '../../../src/core/analysis/elasticities.ts';
import {
  drawReproductionNumbers,
  rankSensitivity,
  type Draw,
} from '../../../src/core/analysis/sensitivity.ts';
import { compileSystem } from '../../../src/core/model/compile-system.ts';
import type { Interval, Model } from '../../../src/core/model/model.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf } from '../../../src/core/model/scenario.ts';
import { latinHypercube } from '../../../src/core/numerics/latin-hypercube.ts';
import { seededRandom } from '../../../src/core/numerics/random.ts';
import {
  criticalCorrelation,
  partialRankCorrelations,
  ranks,
} from '../../../src/core/numerics/rank-correlation.ts';
import expected from '../../fixtures/sensitivity/expected.json' with { type: 'json' };
import sample from '../../fixtures/sensitivity/sample.json' with { type: 'json' };
import { SIR, STRAINS } from '../../islands/models.ts';

const RANGES: Interval[] = [
  [0.75, 1.25],
  [0.075, 0.125],
  [0.045, 0.075],
  [0.15, 0.25],
];
const near = (values: readonly number[], places = 12): unknown[] =>
  values.map((value) => expect.closeTo(value, places));

function draw(model: Model, ranges: Interval[], states?: number[]): Draw[] {
  return [
    ...drawReproductionNumbers(compileSystem(model), inputsOf(model, {}), {
      ranges,
      size: 40,
      seed: 1,
      states,
    }),
  ];
}

describe('a Latin hypercube', () => {
  it('draws once from each stratum of each range', () => {
    for (const column of latinHypercube(
      [
        [2, 12],
        [2, 12],
      ],
      10,
      seededRandom(7),
    )) {
      expect(column.map(Math.floor).sort((a, b) => a - b)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    }
  });

  it('is the sample that SciPy was given, and another for another seed', () => {
    expect(latinHypercube(RANGES, 40, seededRandom(1))).toEqual(sample);
    expect(latinHypercube(RANGES, 40, seededRandom(2))).not.toEqual(sample);
  });
});

describe('partial rank correlations', () => {
  it('give tied values their mean rank', () => {
    expect(ranks([3, 0, 2, 3, 2, 3, 9])).toEqual([5, 1, 2.5, 5, 2.5, 5, 7]);
  });

  it('agree with SciPy on the SIR model', () => {
    const { correlations, critical } = rankSensitivity(draw(SIR, RANGES));
    expect(correlations).toEqual(near(expected.sir));
    expect(critical).toBeCloseTo(expected.critical[4][1], 8);
  });

  it('agree with SciPy where most values are tied', () => {
    const [births, mu, beta, gamma] = sample;
    const r0 = births.map((_, i) => Math.floor((2 * beta[i] * births[i]) / (mu[i] * (gamma[i] + mu[i]))));
    const coarse = sample.map((column) => column.map((value) => Math.floor(100 * value)));
    expect(partialRankCorrelations(coarse, r0)).toEqual(near(expected.tied));
  });

  it('leave out the draws that have no R0, and their degrees of freedom', () => {
    const draws = draw(SIR, RANGES).map((one) => (one.parameters[3] < 0.22 ? one : { ...one, value: null }));
    const { correlations, critical } = rankSensitivity(draws);
    expect(correlations).toEqual(near(expected.kept));
    expect(critical).toBeCloseTo(expected.critical[3][1], 8);
  });

  it.each(expected.critical)("have SciPy's critical value at %d degrees of freedom", (freedom, value) => {
    expect(criticalCorrelation(freedom, 0.05)).toBeCloseTo(value, 8);
  });

  it('do not exist for a held parameter, or one left with nothing to explain', () => {
    expect(
      rankSensitivity(
        draw(
          STRAINS,
          [
            [1, 5],
            [3, 3],
          ],
          [1],
        ),
      ).correlations,
    ).toEqual([1, null]);
    expect(
      rankSensitivity(
        draw(
          STRAINS,
          [
            [1, 5],
            [1, 5],
          ],
          [2],
        ),
      ).correlations,
    ).toEqual([null, 1]);
  });

  it('are refused where the sample cannot give them', () => {
    expect(() =>
      rankSensitivity(
        draw(STRAINS, [
          [1, 2],
          [3, 3],
        ]),
      ),
    ).toThrow(/same in every draw/);
    expect(() => rankSensitivity(draw(SIR, RANGES).slice(0, 5))).toThrow(/at least 6/);
    expect(() => partialRankCorrelations([sample[0], sample[0]], sample[1])).toThrow(/vary together/);
  });
});

describe('draws', () => {
  const model = readModel(`
parameters: { b: 2, d: 1, g: 1 }
equations: { S: 1 - d*S - b*S*I, I: b*S*I - g*I }
infected: [I]
newInfections: { I: b*S*I }
initial: { S: 1, I: 0.1 }
`);

  it('have no R0, with a reason, just where the population grows without bound', () => {
    const draws = draw(model, [
      [1, 3],
      [-1, 3],
      [1, 1],
    ]);
    for (const {
      parameters: [b, d],
      value,
    } of draws)
      expect(value).toEqual(d > 0 ? expect.closeTo(b / d, 9) : null);
    expect(draws.filter(({ reason }) => reason)).toHaveLength(10);
  });

  it('are doubtful just where a rate of leaving is negative', () => {
    const draws = draw(model, [
      [2, 2],
      [1, 1],
      [-1, 1],
    ]);
    for (const { parameters, doubtful } of draws) expect(doubtful).toBe(parameters[2] < 0);
    expect(draws.filter(({ doubtful }) => doubtful)).toHaveLength(20);
  });
});

it("gives the elasticities of one disease's number, though another leads", () => {
  expect(elasticities(compileSystem(STRAINS), inputsOf(STRAINS, {}), [1])).toEqual(near([1, 0], 8));
});

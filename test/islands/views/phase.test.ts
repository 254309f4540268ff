import { expect, test } from 'vitest';
import type { Model } from '../../../src/core/model/model.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf } from '../../../src/core/model/scenario.ts';
import { linearScale } from '../../../src/islands/plot/scale.ts';
import { cellCentre, cellsPath, labelSquare, SLICE_SIDE } from '../../../src/islands/views/phase/basins.ts';
import { job, type Portrait, type PortraitOptions } from '../../../src/islands/views/phase/job.ts';
import { arrowsAlong, labelPlaces } from '../../../src/islands/views/phase/placing.ts';
import { readStarts } from '../../../src/islands/views/phase/starts.ts';
import { compileEngine } from '../../../src/islands/worker/compile-engine.ts';
import { finish } from '../../../src/islands/worker/engine.ts';
import { SIR, STRAINS } from '../models.ts';

function portraitOf(model: Model, options: Partial<PortraitOptions> = {}, until = 10): Portrait {
  const none = [undefined, undefined] as const;
  const all = { axes: none, ranges: none, otherStarts: [], starts: [], basins: true, ...options };
  return finish(job(compileEngine(model), { inputs: inputsOf(model), until }, all));
}

const centreOf = (cell: number): [number, number] => [
  cellCentre(cell % SLICE_SIDE),
  cellCentre(Math.floor(cell / SLICE_SIDE)),
];

test('a boundary is followed between the first samples, at a fraction of the cost', () => {
  const shape = (x: number, y: number): number =>
    Number(Math.hypot(x - 0.4, y - 0.5) < 0.27 || Math.abs(y - 0.45) < 0.02 * (1 + x));
  let calls = 0;
  const cells = finish(labelSquare((x, y) => (calls++, shape(x, y))));
  expect([...cells]).toEqual(Array.from(cells, (_, cell) => shape(...centreOf(cell))));
  expect(calls).toBeLessThan(cells.length / 4);
});

test('equal rows of cells merge into one box, with the first row at the bottom', () => {
  const cells = Array.from({ length: SLICE_SIDE ** 2 }, (_, cell) => Number(cell < 2 * SLICE_SIDE));
  expect(cellsPath(cells, 1)).toBe('M0 63h65v2h-65z');
});

test('the basins of two equal competitors meet on the diagonal', () => {
  const model = readModel(`
parameters: { c: 2 }
equations: { A: A*(1 - A - c*B), B: B*(1 - B - c*A) }
initial: { A: 0.5, B: 0.2 }
`);
  const { basins = [], analysis } = portraitOf(model, {
    ranges: [
      [0, 1],
      [0, 2],
    ],
  });
  expect(basins.length).toBe(SLICE_SIDE ** 2);
  const winners = Array.from(basins, (code) => Math.round(analysis.equilibria[code].state[0]));
  expect(winners).toEqual(winners.map((_, cell) => Number(centreOf(cell)[0] > 2 * centreOf(cell)[1])));
});

test('an orbit is followed past the end time to its equilibrium, and one on an axis stays there', () => {
  const { axes, orbits, basins } = portraitOf(SIR, { starts: [[2, 0]] }, 1);
  expect(axes).toEqual([0, 1]);
  expect(basins).toBeUndefined();
  expect(orbits.map(({ end }) => end)).toMatchObject([{ index: 1 }, { index: 0 }]);
  expect(Array.from(orbits[0].x).at(-1)).toBeCloseTo(5, 1);
  const { t, x, y } = orbits[1];
  expect(new Set(Array.from(y))).toEqual(new Set([0]));
  expect(t.length).toBeGreaterThan(1);
  for (let i = 0; i < t.length; i++) expect(x[i]).toBeCloseTo(10 - 8 * Math.exp(-t[i] / 10), 5);
});

test('two diseases are set against each other, and an added start keeps the other coordinates', () => {
  const { axes, orbits } = portraitOf(STRAINS, { starts: [[0.3, 0.4]] });
  expect(axes.toSorted()).toEqual([1, 2]);
  expect(orbits[1].start.toSorted()).toEqual([0.3, 0.4, 1]);
});

test('an orbit that blows up gives its reason and no path', () => {
  const model = readModel('parameters: { k: 1 }\nequations: { A: k*A^2, B: -B }\ninitial: { A: 1, B: 1 }');
  expect(portraitOf(model).orbits[0]).toMatchObject({
    end: { kind: 'unsettled', reason: { template: expect.stringContaining('grows without bound') } },
    t: [],
  });
});

test('arrows point along the orbit as it is drawn', () => {
  const scales = { x: linearScale([0, 4], { widen: false }), y: linearScale([0, 3], { widen: false }) };
  expect(arrowsAlong(scales, { x: [0, 1], y: [0, 1] })).toMatchObject([{ left: 0.25, angle: -45 }]);
});

test('labels of equilibria that coincide in the plane are stacked', () => {
  const corner = { left: 0, top: 1 };
  expect(labelPlaces([corner, corner, { left: 0.9, top: 1 }], [])).toEqual([
    { side: 1, line: -1 },
    { side: 1, line: -2 },
    { side: -1, line: -1 },
  ]);
});

test.each([
  ['1', 'two numbers'],
  ['1:-2', '0 or more'],
  [Array(13).fill('1:1').join(), 'at most 12'],
])('the starts %s are refused', (text, remedy) => {
  const limits = { domain: { low: 0 } };
  expect(() => readStarts(text, [limits, limits])).toThrow(remedy);
});

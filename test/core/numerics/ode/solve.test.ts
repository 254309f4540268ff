import { describe, expect, it } from 'vitest';
import { NotComputable } from '../../../../src/core/errors.ts';
import { solve } from '../../../../src/core/numerics/ode/solve.ts';
import { grid, METHODS, problem, relativeError } from './problems.ts';

const logistic = problem(([x]) => [x * (1 - x)], [0.01], 12);
const logisticAt = (t: number): number => 1 / (1 + 99 * Math.exp(-t));

describe.each(METHODS)('closed forms (%s)', (method) => {
  it.each([
    [1e-4, 250],
    [1e-7, 450],
    [1e-10, 1100],
    [1e-12, 2200],
  ])('stays near a tolerance of %d between steps too', (relativeTolerance, evaluations) => {
    const solution = solve(logistic, { method, relativeTolerance });
    const errors = grid(12).map((t) => relativeError(solution.at(t)[0], logisticAt(t)));
    expect(Math.max(...errors) / relativeTolerance).toBeLessThan(10);
    expect(solution.statistics.evaluations).toBeLessThan(evaluations);
  });

  it('follows states through zero', () => {
    const solution = solve(
      problem(([x, y]) => [y, -x], [0, 1], 100),
      { method },
    );
    expect(Math.max(...grid(100).map((t) => Math.abs(solution.at(t)[0] - Math.sin(t))))).toBeLessThan(1e-8);
    expect(solution.statistics.evaluations).toBeLessThan(12_000);
  });

  it('fills a chain of twenty empty stages', () => {
    const chain = problem(
      (x) => Array.from(x, (value, i) => (i > 0 ? x[i - 1] : 0) - value),
      [1, ...Array<number>(19).fill(0)],
      5,
    );
    const { final, statistics } = solve(chain, { method });
    let poisson = Math.exp(-5);
    final.forEach((value, k) => {
      expect(relativeError(value, poisson)).toBeLessThan(1e-8);
      poisson *= 5 / (k + 1);
    });
    expect(statistics.steps).toBeLessThan(700);
  });
});

describe.each(METHODS)('jumps in the equations (%s)', (method) => {
  it.each([0.2, 13.7, 61.3, 99.4])('meets a pulse of 1/200 of the span at t = %d', (start) => {
    const pulse = problem(([x], t) => [(t > start && t < start + 0.5 ? 1 : 0) - x, x], [0, 0], 100, {
      timeDependent: true,
    });
    const { final } = solve(pulse, { method });
    expect(final[0] + final[1]).toBeCloseTo(0.5, 7);
  });

  it('crosses a threshold in the state', () => {
    expect(
      solve(
        problem(([x]) => [x < 2 ? x : 1], [1], 5),
        { method },
      ).final[0],
    ).toBeCloseTo(7 - Math.LN2, 7);
  });

  it('stops a constant removal at zero', () => {
    expect(
      solve(
        problem(([x]) => [x > 0 ? -1 : 0], [1], 5),
        { method },
      ).final[0],
    ).toBeCloseTo(0, 12);
  });
});

describe('a solution', () => {
  it('is sampled in any order, ends included', () => {
    const times = [12, 0, 3, 3.01, 3.005, 11, 2, 12];
    const [series] = solve(logistic).sample(times);
    expect([...series]).toEqual(times.map((t) => expect.closeTo(logisticAt(t), 9)));
  });

  it.each([-1, 12.1, NaN])('has no value at t = %d', (t) => {
    expect(() => solve(logistic).at(t)).toThrow(NotComputable);
    expect(() => solve(logistic).sample([1, t])).toThrow(NotComputable);
  });

  it('is not disturbed by runs inside or after it', () => {
    const decay = problem(([x]) => [-x], [1], 3);
    const solution = solve(logistic, { stopWhen: () => solve(decay).final[0] > 1 });
    solve(decay);
    expect(solution.at(1)[0]).toBeCloseTo(logisticAt(1), 9);
  });

  it('starts at any time and ends exactly', () => {
    const { final, stepTimes, statistics } = solve(problem((_x, t) => [t], [0], 0.7, { from: -3 }));
    expect(final[0]).toBeCloseTo((0.49 - 9) / 2, 12);
    expect([stepTimes[0], stepTimes[statistics.steps]]).toEqual([-3, 0.7]);
  });

  it('may span no time', () => {
    expect(solve({ ...logistic, until: 0 }).sample([0])[0][0]).toBe(0.01);
  });

  it('ends with the first step that satisfies stopWhen', () => {
    const { until, stepTimes } = solve(logistic, { stopWhen: (_t, [x]) => x > 0.5 });
    expect(until).toBeGreaterThan(Math.log(99));
    expect(stepTimes.at(-2)).toBeLessThan(Math.log(99));
  });

  it('keeps to maxStep', () => {
    expect(solve(logistic, { maxStep: 0.01 }).statistics.steps).toBeGreaterThanOrEqual(1200);
  });
});

describe('the room that integrations share', () => {
  it('lets one run between the steps of another', () => {
    const decay = problem(([x, y]) => [-x, -2 * y], [1, 1], 1);
    const { final } = solve(logistic, { stopWhen: () => solve(decay).final[0] > 1 });
    expect(relativeError(final[0], logisticAt(12))).toBeLessThan(1e-9);
  });

  it('holds 1000 states, and refuses more', () => {
    const decay = (size: number) => problem((x) => Array.from(x, (value) => -value), Array(size).fill(1), 1);
    expect(relativeError(solve(decay(1000)).final[999], Math.exp(-1))).toBeLessThan(1e-9);
    expect(() => solve(decay(1001))).toThrow('At most 1000 states');
  });
});

import { describe, expect, test } from 'vitest';
import { translator } from '../../../src/i18n/translator.ts';
import { linePath } from '../../../src/islands/plot/marks.tsx';
import { extent, linearScale, logScale } from '../../../src/islands/plot/scale.ts';
import { stateStroke } from '../../../src/islands/plot/stroke.ts';
import { neededPoints, sharedPoints } from '../../../src/islands/plot/thin.ts';
import { tickLabels } from '../../../src/islands/plot/tick-labels.ts';

const t = translator('en');

describe('scales', () => {
  test.each([
    [0, 0.3, [0, 0.1, 0.2, 0.3]],
    [0, 7.3, [0, 2, 4, 6, 8]],
    [-1e-12, 1 + 1e-9, [0, 0.2, 0.4, 0.6, 0.8, 1]],
    [-3, 12, [-5, 0, 5, 10, 15]],
    [0, 0, [0, 0.2, 0.4, 0.6, 0.8, 1]],
  ])('%d to %d has round ticks', (low, high, ticks) => {
    expect(linearScale([low, high]).ticks).toEqual(ticks);
  });

  test('a time axis ends where the data do', () => {
    const scale = linearScale([0, 365], { widen: false });
    expect([scale.ticks, scale.fraction(365)]).toEqual([[0, 100, 200, 300], 1]);
  });

  test('a log axis runs between powers of ten and leaves out what is negligible', () => {
    const scale = logScale([0.02, 70]);
    expect([scale.ticks, scale.fraction(1)]).toEqual([[0.01, 0.1, 1, 10, 100], 0.5]);
    expect(logScale([1e-200, 1]).domain).toEqual([1e-12, 1]);
    expect(logScale([1, 1]).domain).toEqual([0.1, 1]);
  });

  test('an extent skips what is not finite', () => {
    expect(
      extent([
        [NaN, 2],
        [Infinity, -1],
      ]),
    ).toEqual([-1, 2]);
    expect(extent([[0]], (value) => value > 0)).toBeUndefined();
  });

  test('long labels share a power of ten', () => {
    expect(tickLabels(t, linearScale([0, 6e6]))).toEqual({ labels: ['0', '2', '4', '6'], factor: '10⁶' });
    expect(tickLabels(t, linearScale([0, 3e-9]))).toEqual({ labels: ['0', '1', '2', '3'], factor: '10⁻⁹' });
    expect(tickLabels(t, logScale([1e-6, 1e-4])).labels).toEqual(['10⁻⁶', '10⁻⁵', '10⁻⁴']);
  });
});

describe('lines', () => {
  const x = Array.from({ length: 101 }, (_, i) => i / 100);

  test('thinning keeps a spike and drops what is straight', () => {
    const y = x.map((_, i) => Number(i === 40));
    expect(neededPoints(x, y)).toEqual([0, 39, 40, 41, 100]);
  });

  test('thinning keeps the turn of a line that doubles back', () => {
    expect(neededPoints([0, 0.5, 1, 0.5, 0], [0, 0, 0, 0, 0])).toEqual([0, 2, 4]);
  });

  test('a line breaks at zero on a log axis', () => {
    const scales = { x: linearScale([0, 4]), y: logScale([1, 100]) };
    expect(linePath(scales, [0, 1, 2, 3, 4], [1, 10, 0, 10, 100])).toBe('M0,2000 500,1000M1500,1000 2000,0');
  });

  test('sixty compartments are each drawn differently', () => {
    expect(new Set(Array.from({ length: 60 }, (_, i) => JSON.stringify(stateStroke(i)))).size).toBe(60);
  });
});

test('lines that share their points keep few, and stay within a thousandth of the plot', () => {
  const x = Array.from({ length: 601 }, (_, i) => i / 600);
  const lines = [x.map((t) => Math.exp(-20 * t)), x.map((t) => Math.abs(t - 0.7) / 50)];
  const kept = sharedPoints(lines, x.length, (value) => value);
  expect(kept.length).toBeLessThan(80);
  const gaps = lines.flatMap((y) =>
    y.slice(1).map((value, k) => {
      const at = kept.findIndex((i) => i > k);
      const [from, to] = [kept[at - 1], kept[at]];
      return Math.abs(y[from] + ((y[to] - y[from]) * (k + 1 - from)) / (to - from) - value);
    }),
  );
  expect(Math.max(...gaps)).toBeLessThan(1e-3);
});

test('shared points include those beside a zero on a log axis', () => {
  expect(sharedPoints([[1, 1, 1, 1, 0, 1, 1, 1, 1]], 9, Math.log)).toEqual([0, 3, 4, 5, 8]);
});

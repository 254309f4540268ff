/** As a fraction of the plot's side: about half a pixel on a wide screen. */
const UNSEEN_DEVIATION = 1e-3;

/**
 * The indices of the points that a line needs in order to look the same, by the Ramer–Douglas–Peucker
 * method. Coordinates are finite fractions of the plot's sides.
 */
export function neededPoints(x: readonly number[], y: readonly number[]): number[] {
  if (x.length < 3) return x.map((_, i) => i);
  const kept = [0];
  const spans = [[0, x.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const [dx, dy] = [x[last] - x[first], y[last] - y[first]];
    let [farthest, deviation] = [first, UNSEEN_DEVIATION];
    for (let i = first + 1; i < last; i++) {
      const [px, py] = [x[i] - x[first], y[i] - y[first]];
      // To the segment, not its line: an orbit may double back or close on itself.
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      const distance = Math.hypot(px - along * dx, py - along * dy);
      if (distance > deviation) [farthest, deviation] = [i, distance];
    }
    if (farthest === first) kept.push(last);
    else spans.push([farthest, last], [first, farthest]);
  }
  return kept;
}

/**
 * The same for lines that share evenly spaced abscissae, and must go on sharing them. A chord over k gaps strays by
 * at most k/4 times the sum of the second differences that it passes.
 */
export function sharedPoints(
  lines: readonly ArrayLike<number>[],
  count: number,
  fraction: (value: number) => number,
): number[] {
  const bends = new Float64Array(count);
  for (const line of lines) {
    let before = fraction(line[0]);
    let here = fraction(line[1]);
    for (let i = 1; i < count - 1; i++) {
      const after = fraction(line[i + 1]);
      // A point that has no place on the axis gives NaN, which keeps it and its neighbours.
      bends[i] = Math.max(bends[i], Math.abs(before - 2 * here + after));
      before = here;
      here = after;
    }
  }
  const kept = [0];
  for (let i = 1, passed = 0; i < count - 1; i++) {
    passed += bends[i];
    if ((passed * (i + 1 - kept[kept.length - 1])) / 4 <= UNSEEN_DEVIATION) continue;
    kept.push(i);
    passed = 0;
  }
  return [...kept, count - 1];
}

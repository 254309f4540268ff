/** As a fraction of the plot's side: about half a pixel on a wide screen. */
const UNSEEN_DEVIATION = 1e-3;

/** The point that strays most from the chord between two others, or the first of those where none is seen to. */
function farthestPoint(x: readonly number[], y: readonly number[], first: number, last: number): number {
  const dx = x[last] - x[first];
  const dy = y[last] - y[first];
  const reciprocal = 1 / (dx * dx + dy * dy);
  let farthest = first;
  let largestSquare = UNSEEN_DEVIATION ** 2;
  for (let i = first + 1; i < last; i++) {
    const px = x[i] - x[first];
    const py = y[i] - y[first];
    // To the segment, not its line: an orbit may double back or close on itself.
    const projection = (px * dx + py * dy) * reciprocal;
    const along = projection > 1 ? 1 : projection > 0 ? projection : 0;
    const square = (px - along * dx) ** 2 + (py - along * dy) ** 2;
    if (square <= largestSquare) continue;
    farthest = i;
    largestSquare = square;
  }
  return farthest;
}

/**
 * The indices of the points that a line needs in order to look the same, by the Ramer–Douglas–Peucker
 * method. Coordinates are finite fractions of the plot's sides.
 */
export function neededPoints(x: readonly number[], y: readonly number[]): number[] {
  if (x.length < 3) return x.map((_, i) => i);
  const kept = [0];
  const ends = [x.length - 1];
  for (let first = 0; ends.length > 0;) {
    const last = ends[ends.length - 1];
    const farthest = farthestPoint(x, y, first, last);
    if (farthest > first) ends.push(farthest);
    else {
      kept.push((first = last));
      ends.pop();
    }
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

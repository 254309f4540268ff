/**
 * Factors the row-major n×n matrix `a` in place, with partial pivoting: step k swaps rows k and `pivots[k]`.
 * Returns false when the matrix is singular or not finite. Allocates nothing, as it sits in inner loops.
 */
export function luFactor(a: Float64Array, n: number, pivots: Int32Array): boolean {
  for (let k = 0, top = 0; k < n; k++, top += n) {
    let best = k;
    let largest = Math.abs(a[top + k]);
    for (let i = k + 1, at = top + n + k; i < n; i++, at += n) {
      const size = Math.abs(a[at]);
      if (!(size > largest)) continue;
      best = i;
      largest = size;
    }
    pivots[k] = best;
    if (best !== k) {
      for (let j = 0, other = best * n; j < n; j++) {
        const kept = a[top + j];
        a[top + j] = a[other + j];
        a[other + j] = kept;
      }
    }
    const pivot = a[top + k];
    if (pivot === 0) return false;
    // A multiplier that is not finite spoils its row, so looking at each finished row misses nothing.
    for (let j = k; j < n; j++) if (!Number.isFinite(a[top + j])) return false;
    for (let row = top + n, end = n * n; row < end; row += n) {
      if (a[row + k] === 0) continue;
      const multiplier = (a[row + k] /= pivot);
      for (let j = k + 1; j < n; j++) a[row + j] -= multiplier * a[top + j];
    }
  }
  return true;
}

/** Overwrites `b` with the solution of A x = b, given what `luFactor` left in `a` and `pivots`. */
export function luSolve(a: Float64Array, n: number, pivots: Int32Array, b: Float64Array): void {
  for (let i = 0; i < n; i++) {
    let sum = b[pivots[i]];
    b[pivots[i]] = b[i];
    for (let j = 0; j < i; j++) sum -= a[i * n + j] * b[j];
    b[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = b[i];
    for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * b[j];
    b[i] = sum / a[i * n + i];
  }
}

import { luFactor, luSolve } from './lu.ts';
import { dot, largestSize } from './matrix.ts';

/** The solutions of m equations in m + 1 unknowns, scaled so that 1 is a large change in any of them. */
export interface Curve {
  /** Writes the m residuals, and their derivatives as the first m rows of a square row-major matrix. */
  evaluate(point: Float64Array, residual: Float64Array, matrix: Float64Array): void;
  /** The longest step to take from a node, or 0 where the curve is to be followed no further. */
  reach(node: CurveNode): number;
}

export interface CurveNode {
  readonly point: Float64Array;
  /** Of length 1, in the direction of travel. */
  readonly tangent: Float64Array;
}

export interface Path {
  readonly nodes: CurveNode[];
  /** `lost` where no step succeeded although the curve asked for one. */
  readonly end: 'reached' | 'closed' | 'lost';
}

const MOST_ITERATIONS = 30;
/** A residual that is only rounding error. */
const SOLVED = 4e-15;
/** After a Newton step this short the error is its square. */
const NEGLIGIBLE_STEP = 1e-10;
/** Near a crossing of two curves, rounding keeps the steps long although the residual is as small as this. */
const NEARLY_SOLVED = 1e-13;
/** In radians. A step that turns or strays more than this may have jumped to another curve. */
const LARGEST_TURN = 0.2;
const FIRST_STEP = 0.05;
/** A curve that still turns sharply within this distance has a corner, as min and max give. */
const SHORTEST_STEP = 1e-9;
const CORNER_STEP = 100 * SHORTEST_STEP;
const MOST_NODES = 4000;
/** Well above the error of two corrected points, and below the gap between curves that can be told apart. */
const SAME_POINT = 1e-6;

const moved = (from: Float64Array, along: Float64Array, length: number): Float64Array =>
  from.map((value, i) => value + length * along[i]);
const gap = (a: Float64Array, b: Float64Array): number => Math.hypot(...moved(a, b, -1));

export function reversed({ point, tangent }: CurveNode): CurveNode {
  return { point, tangent: tangent.map((value) => -value) };
}

/** The tangent on the side of `normal`, and the Newton step at right angles to `normal`. */
function linearised(
  curve: Curve,
  point: Float64Array,
  normal: Float64Array,
): { tangent: Float64Array; step: Float64Array; residual: number } | undefined {
  const n = point.length;
  const [step, tangent, matrix] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * n)];
  const pivots = new Int32Array(n);
  curve.evaluate(point, step, matrix);
  matrix.set(normal, (n - 1) * n);
  const residual = largestSize(step);
  if (!Number.isFinite(residual) || !luFactor(matrix, n, pivots)) return undefined;
  tangent[n - 1] = 1;
  for (const right of [step, tangent]) luSolve(matrix, n, pivots, right);
  const length = Math.hypot(...tangent);
  return { tangent: tangent.map((value) => value / length), step, residual };
}

/** Where the curve meets the plane through `guess` at right angles to `normal`, by Newton's method. */
export function correct(curve: Curve, guess: Float64Array, normal: Float64Array): CurveNode | undefined {
  let point = guess;
  let previous = Infinity;
  for (let count = 0; count < MOST_ITERATIONS; count++) {
    const local = linearised(curve, point, normal);
    if (!local) return undefined;
    const length = largestSize(local.step);
    const stalled = length >= previous && local.residual <= NEARLY_SOLVED;
    if (local.residual <= SOLVED || previous <= NEGLIGIBLE_STEP || stalled) {
      return { point, tangent: local.tangent };
    }
    point = moved(point, local.step, -Math.min(1, 1 / length));
    previous = length;
  }
  return undefined;
}

function advance(curve: Curve, { point, tangent }: CurveNode, length: number): CurveNode | undefined {
  const guess = moved(point, tangent, length);
  const next = correct(curve, guess, tangent);
  const near = next && gap(next.point, guess) <= LARGEST_TURN * length;
  return near && gap(next.tangent, tangent) <= LARGEST_TURN ? next : undefined;
}

/** Only one of the two directions of the tangent beyond a corner stays beyond it. */
function roundCorner(curve: Curve, { point, tangent }: CurveNode): CurveNode | undefined {
  const beyond = linearised(curve, moved(point, tangent, CORNER_STEP), tangent);
  if (!beyond) return undefined;
  const turned = { point, tangent: beyond.tangent };
  return advance(curve, turned, CORNER_STEP) ?? advance(curve, reversed(turned), CORNER_STEP);
}

/** The cubic through two nodes with their tangents, at a fraction of the way. */
export function interpolate(from: CurveNode, to: CurveNode, fraction: number): Float64Array {
  const length = gap(from.point, to.point);
  const rest = 1 - fraction;
  return from.point.map(
    (start, i) =>
      start +
      fraction ** 2 * (1 + 2 * rest) * (to.point[i] - start) +
      length * fraction * rest * (rest * from.tangent[i] - fraction * to.tangent[i]),
  );
}

/** The node of the curve at a fraction of the way between two neighbouring nodes. */
export function between(
  curve: Curve,
  from: CurveNode,
  to: CurveNode,
  fraction: number,
): CurveNode | undefined {
  return correct(curve, interpolate(from, to, fraction), moved(to.point, from.point, -1));
}

/** Whether the curve passes through `point` on its way between two neighbouring nodes. */
export function passesThrough(curve: Curve, from: CurveNode, to: CurveNode, point: Float64Array): boolean {
  const chord = moved(to.point, from.point, -1);
  const length = Math.hypot(...chord);
  if (gap(from.point, point) + gap(point, to.point) > (1 + LARGEST_TURN) * length + SAME_POINT) return false;
  const fraction = dot(moved(point, from.point, -1), chord) / length ** 2;
  const found = correct(curve, moved(from.point, chord, fraction), chord);
  return found !== undefined && gap(found.point, point) <= SAME_POINT;
}

/** Pseudo-arclength continuation from `start` along its tangent. It yields after each step. */
export function* follow(curve: Curve, start: CurveNode): Generator<void, Path> {
  const nodes = [start];
  for (let length = FIRST_STEP; nodes.length < MOST_NODES; yield) {
    const last = nodes[nodes.length - 1];
    const reach = curve.reach(last);
    if (reach === 0) return { nodes, end: 'reached' };
    length = Math.min(length, reach);
    let next = advance(curve, last, length);
    while (!next && length > SHORTEST_STEP) next = advance(curve, last, (length /= 2));
    next ??= roundCorner(curve, last);
    if (!next) break;
    nodes.push(next);
    const away =
      gap(last.point, start.point) > SAME_POINT && dot(moved(start.point, last.point, -1), last.tangent) > 0;
    // The overlap with the first step is kept, so that nothing at the join is missed.
    if (away && passesThrough(curve, last, next, start.point)) return { nodes, end: 'closed' };
    if (gap(next.tangent, last.tangent) < LARGEST_TURN / 2) length *= 2;
  }
  return { nodes, end: 'lost' };
}

import { attempt } from '../errors.ts';
import { findRoot } from '../numerics/brent.ts';
import { largestSize } from '../numerics/matrix.ts';
import { copyOf } from '../numerics/pool.ts';
import { ROUNDING } from './field.ts';
import type { CurvePoint, PrevalenceCurve } from './prevalence-curve.ts';

export interface CurveRoots {
  /** Where the growth changes sign. */
  readonly crossings: Float64Array[];
  /** Where it only touches zero: two equilibria at the moment that they merge. */
  readonly folds: Float64Array[];
  /** The growth stayed at zero while the state moved. */
  readonly continuum: boolean;
  /** The curve was followed to the edge of the face or to infinity, and not given up on the way. */
  readonly complete: boolean;
}

const MOST_STEPS = 300;
/** In logarithms. A saturating term turns over in a few units, so steps of 1 cannot pass over one. */
const BUSY_STEP = 1;
/** A turn that is still sharp over so short a step is a true corner, such as a limit on treatment makes. */
const CORNER_STEP = 1e-3;
/** The curve is given up where even this step fails. */
const SHORTEST_STEP = 1e-6;
/** A larger change in the tangent means that the step has cut a corner or jumped to another curve. */
const SHARPEST_TURN = 0.5;
/** A term of size ε that grows as the cube of a state, or slower, is still small after log(1/ε)/3. */
const STEEPEST_POWER = 3;
/** The curve ends when a state has grown, or shrunk, this far beyond the scale of its start. */
const HIGHEST = 1e12;
const LOWEST = 1e-18;
/** In logarithms. Newton's method finishes a crossing; a turning point needs its square below rounding. */
const LOCATED = 1e-10;
/** Near enough for Newton's method where the growth is straight. */
const ROUGHLY_LOCATED = 0.01;
/** A turn or a second moving state of this size shows that the curve is beyond its linear beginning. */
const MOVING = 1e-3;
const FLAT_STEPS = 3;

function sign({ growth }: CurvePoint): number {
  return Math.abs(growth) > ROUNDING ? Math.sign(growth) : 0;
}

/** Whether the cubic through two points that slope the same way turns twice between them, near enough to zero. */
function hidesWiggle(a: CurvePoint, b: CurvePoint, length: number): boolean {
  if (a.slope * b.slope <= 0 || sign(a) === 0 || sign(b) === 0) return false;
  const reach = Math.abs(a.slope + b.slope) * length;
  if (Math.min(Math.abs(a.growth), Math.abs(b.growth)) > reach / 4) return false;
  const rise = (b.growth - a.growth) * Math.sign(a.slope);
  return rise < reach / 4;
}

/** Whether the growth changes at much the same rate all the way, so that no second root is near. */
function isStraight(a: CurvePoint, b: CurvePoint, length: number): boolean {
  const chord = (b.growth - a.growth) / length;
  return [a, b].every(({ slope }) => Math.abs(Math.log(slope / chord)) < 1);
}

function collect(
  curve: PrevalenceCurve,
  from: CurvePoint,
  to: CurvePoint,
  length: number,
  roots: CurveRoots,
): void {
  const points = new Map<number, CurvePoint | undefined>();
  const pointAt = (at: number): CurvePoint | undefined => {
    if (!points.has(at)) points.set(at, curve.step(from, at, true));
    return points.get(at);
  };
  const locate = (
    key: 'growth' | 'slope',
    lo: number,
    hi: number,
    within = LOCATED,
  ): { at: number; point?: CurvePoint } => {
    const found = attempt(() => findRoot((at) => pointAt(at)?.[key] ?? NaN, lo, hi, within));
    return found.ok ? { at: found.value, point: pointAt(found.value) } : { at: NaN };
  };
  const cross = (lo: number, hi: number, within?: number): void => {
    const { point } = locate('growth', lo, hi, within);
    if (point) roots.crossings.push(point.state);
  };
  const side = sign(from);
  if (side * sign(to) < 0) {
    if (!isStraight(from, to, length)) return cross(0, length);
    points.set(0, from).set(length, to);
    return cross(0, length, ROUGHLY_LOCATED);
  }
  if (side * from.slope >= 0 || side * to.slope <= 0 || sign(to) === 0) return;
  const reach = Math.max(Math.abs(from.slope), Math.abs(to.slope)) * length;
  if (Math.min(Math.abs(from.growth), Math.abs(to.growth)) > 2 * reach) return;
  const { at, point } = locate('slope', 0, length);
  if (!point || sign(point) === side) return;
  if (sign(point) === 0) roots.folds.push(point.state);
  else {
    cross(0, at);
    cross(at, length);
  }
}

/** Follows a curve by its arc length, round any bends, and finds the equilibria on it, however close together. */
export function rootsAlong(curve: PrevalenceCurve, start: CurvePoint): CurveRoots {
  const { face, field } = curve.equations;
  const roots: CurveRoots = { crossings: [], folds: [], continuum: false, complete: false };
  const ceiling = HIGHEST * Math.max(field.size, largestSize(start.state));
  const peaks = copyOf(start.state);
  let from = start;
  let lastSigned = start;
  let length = BUSY_STEP;
  let flat = 0;
  for (let count = 0; count < MOST_STEPS && length > SHORTEST_STEP; count++) {
    const to = curve.step(from, length);
    let turn = 0;
    for (let a = 0; to && a < face.length; a++)
      turn = Math.max(turn, Math.abs(to.tangent[a] - from.tangent[a]));
    if (!to || (length > CORNER_STEP && (turn > SHARPEST_TURN || hidesWiggle(from, to, length)))) {
      length /= 2;
      continue;
    }
    collect(curve, from, to, length, roots);
    if (sign(from) === 0 && sign(lastSigned) * sign(to) < 0) roots.crossings.push(from.state);
    if (sign(to) !== 0) lastSigned = to;
    flat = sign(to) === 0 && turn > MOVING ? flat + 1 : 0;
    if (flat === FLAT_STEPS && sign(lastSigned) === 0)
      return { crossings: [], folds: [], continuum: true, complete: true };
    for (const i of face) {
      peaks[i] = Math.max(peaks[i], to.state[i]);
      if (to.state[i] > ceiling || to.state[i] < LOWEST * peaks[i]) return { ...roots, complete: true };
    }
    const activity = Math.max(Math.abs(to.slope), turn / length, ROUNDING);
    length = Math.min(3 * length, Math.max(BUSY_STEP, -Math.log(activity) / STEEPEST_POWER));
    from = to;
  }
  return roots;
}

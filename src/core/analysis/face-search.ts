import { largestSize } from '../numerics/matrix.ts';
import { copyOf, vector } from '../numerics/pool.ts';
import { seededRandom } from '../numerics/random.ts';
import { bySize, restrictTotals, type Total } from './conservation.ts';
import { rootsAlong, type CurveRoots } from './curve-roots.ts';
import type { Dynamics } from './dynamics.ts';
import { FaceEquations } from './face-equations.ts';
import { positiveRoot, type Root } from './newton.ts';
import { PrevalenceCurve } from './prevalence-curve.ts';
import { seeded } from './refine.ts';
import { relax } from './relaxation.ts';
import { isLinear } from './structure.ts';

/** Where a curve starts, as a share of the population: below any prevalence that rounding lets one tell from zero. */
const FIRST_PREVALENCE = 1e-18;
/** For incidence such as I², whose products at the first prevalence would count as having died out. */
const SECOND_PREVALENCE = 1e-9;
/** The power method need only bring the start within reach of Newton's. That takes longer where groups barely mix. */
const POWER_STEPS_PER_STATE = [6, 100];
/** Without damping the power method would cycle, as between hosts and vectors. */
const DAMPING = 0.8;
const SCATTER_SEED = 1911;
/** Scattered starts spread over this many powers of e below the population. */
const SCATTER_RANGE = 6;

function holding(state: number, x: Float64Array): Total {
  const weights = vector(x.length);
  weights[state] = 1;
  return { weights, value: x[state], pivot: state };
}

/** The way into a face from an equilibrium on its edge. */
interface Entrance {
  readonly equations: FaceEquations;
  readonly parent: Float64Array;
  /** The states that are absent at the parent; the first is the anchor. */
  readonly arriving: readonly number[];
  readonly size: number;
}

/** The direction in which the state at `position` in the face rises alone, or with −1 falls. */
function along(face: readonly number[], position: number, direction = 1): Float64Array {
  const tangent = vector(face.length);
  tangent[position] = direction;
  return tangent;
}

function follow(
  { equations, arriving }: Entrance,
  state: Float64Array,
  losses?: readonly number[],
): CurveRoots | undefined {
  const { face } = equations;
  const curve = new PrevalenceCurve(equations, face.indexOf(arriving[0]), losses);
  const start = curve.step({ state, tangent: along(face, curve.anchor) }, 0);
  return start && rootsAlong(curve, start);
}

/** The curve on which the losses of all the arriving states are scaled together. It leaves along their Perron vector. */
function scaledCurve(entrance: Entrance): CurveRoots | undefined {
  const { equations, parent, arriving } = entrance;
  const { field, face } = equations;
  const trace = FIRST_PREVALENCE * entrance.size;
  const state = copyOf(parent);
  const losses = vector(parent.length);
  for (const i of arriving) {
    state[i] = trace;
    losses[i] = (field.gross(state)[i] - field.rates(state)[i]) / (2 * trace);
    state[i] = 0;
    if (!(losses[i] > 0)) return undefined;
  }
  for (const i of arriving) state[i] = trace;
  for (const steps of POWER_STEPS_PER_STATE) {
    for (let count = 0; count < steps * arriving.length; count++) {
      const rates = field.rates(state);
      for (const i of arriving) state[i] += (DAMPING * rates[i]) / losses[i];
      const factor = trace / state[arriving[0]];
      for (const i of arriving) state[i] *= factor;
    }
    if (!arriving.every((i) => state[i] > 0 && state[i] < SECOND_PREVALENCE * entrance.size)) break;
    const roots = follow(
      entrance,
      state,
      face.map((i) => losses[i]),
    );
    if (roots) return roots;
  }
  return undefined;
}

/** The curve on which only the anchor is out of balance. It needs no linear growth at the start. */
function heldCurve(entrance: Entrance): CurveRoots | undefined {
  const { field, face, totals } = entrance.equations;
  const [anchor, ...others] = entrance.arriving;
  for (const prevalence of [FIRST_PREVALENCE, SECOND_PREVALENCE]) {
    const guess = copyOf(entrance.parent);
    for (const i of entrance.arriving) guess[i] = prevalence * entrance.size;
    // The parent may be unstable, so at first only the arriving states move. If they take off, everything must.
    const attempts = [
      new FaceEquations(field, others, []),
      new FaceEquations(field, face, [...totals, holding(anchor, guess)]),
    ];
    for (const equations of attempts) {
      const state = relax(equations, guess);
      const roots = state && face.every((i) => state[i] > 0) && follow(entrance, state);
      if (roots) return roots;
    }
  }
  return undefined;
}

/** The equilibria met as `anchor`, and all that it produces, rise from nothing beside `parent` on the edge of `face`. */
export function rootsFromEdge(
  dynamics: Dynamics,
  face: readonly number[],
  parent: Float64Array,
  anchor: number,
): CurveRoots[] {
  const arriving = [anchor, ...face.filter((i) => parent[i] === 0 && i !== anchor)];
  const totals = restrictTotals(dynamics.totals, bySize(face, parent));
  if (!totals || totals.some(({ pivot }) => arriving.includes(pivot))) return [];
  const size = largestSize(dynamics.active.map((i) => parent[i])) || dynamics.size;
  const entrance = { equations: new FaceEquations(dynamics, face, totals), parent, arriving, size };
  const scaled = arriving.length > 1 ? scaledCurve(entrance) : undefined;
  return [scaled, scaled?.complete ? undefined : heldCurve(entrance)].filter((roots) => roots !== undefined);
}

/** The equilibria met as `anchor` alone is raised, and lowered, from its value at the equilibrium `root`. */
export function rootsThrough(
  dynamics: Dynamics,
  face: readonly number[],
  root: Float64Array,
  anchor: number,
): CurveRoots[] {
  const others = face.filter((i) => i !== anchor);
  const totals = restrictTotals(dynamics.totals, [...bySize(others, root), anchor]);
  if (!totals || totals.some(({ pivot }) => pivot === anchor)) return [];
  const curve = new PrevalenceCurve(new FaceEquations(dynamics, face, totals), face.indexOf(anchor));
  return [1, -1].flatMap((direction) => {
    const start = curve.step({ state: root, tangent: along(face, curve.anchor, direction) }, 0);
    return start ? [rootsAlong(curve, start)] : [];
  });
}

/** Newton's method from scattered starts, for equilibria that no curve from an edge leads to. */
export function scatteredRoots(
  dynamics: Dynamics,
  equations: FaceEquations,
  centre: Float64Array,
  starts: number,
): Root[] {
  const random = seededRandom(SCATTER_SEED);
  const size = largestSize(equations.face.map((i) => centre[i])) || dynamics.size;
  const roots: Root[] = [];
  for (let count = 0; count < starts; count++) {
    const guess = seeded(dynamics, centre, equations.face);
    for (const i of equations.face) guess[i] = (centre[i] || size) * Math.exp(-SCATTER_RANGE * random() ** 2);
    const root = positiveRoot(equations, guess);
    if (root) roots.push(root);
  }
  return roots;
}

/** Whether `root` is isolated and the equations of its face are linear, as those of the uninfected often are. */
export function isOnlyRoot(equations: FaceEquations, root: Float64Array): boolean {
  return isLinear(equations.field, equations.face, root) && positiveRoot(equations, root) !== undefined;
}

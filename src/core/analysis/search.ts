import { Catalogue, isWithin } from './catalogue.ts';
import { bySize, restrictTotals } from './conservation.ts';
import type { CurveRoots } from './curve-roots.ts';
import type { DiseaseFree } from './disease-free.ts';
import type { Dynamics } from './dynamics.ts';
import { FaceEquations } from './face-equations.ts';
import { isOnlyRoot, rootsFromEdge, rootsThrough, scatteredRoots } from './face-search.ts';
import { positiveRoot, type Root } from './newton.ts';
import { equationsThrough, polishRest, seeded, settle } from './refine.ts';
import { relax, SETTLED } from './relaxation.ts';
import { closure, sustainable } from './structure.ts';

export interface SearchOptions {
  /** States to start from as well, such as the equilibria at neighbouring parameter values. */
  readonly seeds?: readonly (readonly number[])[];
  /** `quick` follows no curves, so it can miss a pair of equilibria that has just appeared at a fold. */
  readonly effort?: 'quick' | 'thorough';
}

/** Independent patches have 2^k equilibria, so the search must stop somewhere. */
const MOST_FACES = 256;
/** Faces on which a rate is 0/0 are passed only so often, since patches with standard incidence have 2^k of them. */
const MOST_UNDEFINED_FACES = 8;
const SCATTERED_STARTS = 4;
/** Over the squared size of the face, the number of times that one group is varied: all for a few groups, some for many. */
const GROUP_EFFORT = 2000;
/** The square root of rounding error: how well the place of a double root is known. */
const FOLD_UNCERTAINTY = 1e-6;

/** Visits the invariant faces from the smallest up, entering each from the equilibria on its edge. */
export class Search {
  readonly catalogue: Catalogue;
  /** Some faces were left unvisited. */
  truncated = false;
  readonly #dynamics: Dynamics;
  readonly #thorough: boolean;
  /** One infected state for each group that can sustain transmission by itself. */
  readonly #groups: readonly number[];
  readonly #seeds: readonly Float64Array[];
  readonly #centre: Float64Array;
  readonly #queue: (readonly number[])[] = [];
  readonly #known = new Set<string>();
  /** For each face, the smaller faces that lead to it, and the state whose arrival does so. */
  readonly #entrances = new Map<string, { from: readonly number[]; anchor: number }[]>();

  constructor(
    dynamics: Dynamics,
    diseaseFree: DiseaseFree | undefined,
    groups: readonly number[],
    options: SearchOptions,
  ) {
    this.#dynamics = dynamics;
    this.#groups = groups;
    this.#thorough = options.effort !== 'quick';
    this.#centre = diseaseFree?.state ?? dynamics.inputs.initial;
    this.#seeds = (options.seeds ?? []).map((seed) =>
      this.#centre.map((held, i) => (dynamics.accumulators.includes(i) ? held : Math.max(0, seed[i]))),
    );
    this.catalogue = new Catalogue(dynamics);

    const smallest = this.#faceOf([]);
    this.#enqueue(smallest);
    this.#enqueue(this.#faceOf(dynamics.active));
    for (const seed of this.#seeds) this.#enqueue(this.#faceOf(dynamics.support(seed)));
    if (diseaseFree) {
      this.#record(diseaseFree.state);
      if (diseaseFree.continuum) this.catalogue.continua.push(sustainable(dynamics, dynamics.uninfected));
    } else {
      // Several closed groups must all be present at once, which adding one state at a time never achieves.
      const largest = restrictTotals(dynamics.totals, bySize(dynamics.active, this.#centre)) ?? [];
      this.#enqueue(this.#faceOf(largest.map(({ pivot }) => pivot)));
    }
    let passes = MOST_UNDEFINED_FACES;
    for (let face = this.#queue.pop(); face; face = this.#queue.pop()) {
      this.#searchFace(face);
      // Where a ratio is 0/0 no equilibrium can be seen, yet larger faces may hold some.
      const open =
        this.catalogue.on(face).length > 0 ||
        (dynamics.rates(dynamics.probe(face)).some(Number.isNaN) && passes-- > 0);
      if (face === smallest || open) this.#extend(face);
    }
  }

  #faceOf(support: readonly number[]): readonly number[] {
    return sustainable(this.#dynamics, closure(this.#dynamics, support, this.#dynamics.active));
  }

  #enqueue(face: readonly number[]): void {
    if (this.#known.has(face.join())) return;
    this.truncated ||= this.#known.size >= MOST_FACES;
    if (this.truncated) return;
    this.#known.add(face.join());
    this.#queue.push(face);
    this.#queue.sort((a, b) => b.length - a.length);
  }

  #record(state: Float64Array): void {
    this.catalogue.add({ state, uncertainty: 0 });
    this.#enqueue(this.#dynamics.support(state));
  }

  /** The equation that a total replaces takes the rounding error of all the others, so it must be that of a large state. */
  #add({ face, totals }: FaceEquations, root: Root): void {
    const best = restrictTotals(totals, bySize(face, root.state)) ?? totals;
    const moved = best.some(({ pivot }) => totals.every((total) => total.pivot !== pivot));
    const polished = moved ? positiveRoot(new FaceEquations(this.#dynamics, face, best), root.state) : root;
    this.catalogue.add(polished ?? root);
  }

  #extend(from: readonly number[]): void {
    const { active, system } = this.#dynamics;
    const anchors = new Set([...system.infected, ...active]);
    for (const anchor of anchors) {
      if (from.includes(anchor)) continue;
      const face = this.#faceOf([...from, anchor]);
      this.#enqueue(face);
      if (!face.includes(anchor) || !isWithin(from, face)) continue;
      const entrances = this.#entrances.get(face.join()) ?? [];
      this.#entrances.set(face.join(), [...entrances, { from, anchor }]);
    }
  }

  #searchFace(face: readonly number[]): void {
    const dynamics = this.#dynamics;
    const { catalogue } = this;
    const start = seeded(dynamics, dynamics.inputs.initial, face);
    const shared = restrictTotals(dynamics.totals, bySize(face, this.#centre));
    if (!shared) return;
    if (face.length === 0)
      return catalogue.add({ state: dynamics.confine(this.#centre, face), uncertainty: 0 });
    for (const i of dynamics.accumulators) start[i] = this.#centre[i];
    if (catalogue.continua.some((continuum) => isWithin(face, continuum))) return;

    const own = equationsThrough(dynamics, face, this.#withTotals(start, shared));
    if (own && own.totals.length > shared.length) return this.#searchContinuum(own, start);
    const equations = new FaceEquations(dynamics, face, shared);
    const [known] = catalogue.on(face);
    if (known && isOnlyRoot(equations, known.state)) return;
    if (this.#thorough && this.#followCurves(equations) === 'continuum') return;
    for (const seed of this.#seeds) {
      if (dynamics.support(seed).join() !== face.join()) continue;
      const root = positiveRoot(equations, seed);
      if (root) this.#add(equations, root);
    }
    if (this.#thorough) {
      for (const root of scatteredRoots(dynamics, equations, this.#centre, SCATTERED_STARTS))
        this.#add(equations, root);
    }
    if (this.#thorough || catalogue.on(face).length === 0) this.#relaxOn(equations, start);
    if (this.#thorough) this.#varyGroups(equations);
  }

  /** Scales the members of each total so that `state` has it, where the weights allow. */
  #withTotals(state: Float64Array, totals: FaceEquations['totals']): Float64Array {
    for (const { weights, value } of totals) {
      const ratio = value / weights.reduce((sum, weight, i) => sum + weight * state[i], 0);
      if (ratio > 0) weights.forEach((weight, i) => (state[i] *= weight === 0 ? 1 : ratio));
    }
    return state;
  }

  /** A face with totals of its own has an equilibrium for each value of them, or none. */
  #searchContinuum(equations: FaceEquations, start: Float64Array): void {
    const rest = settle(this.#dynamics, equations, start);
    if (!rest || this.#dynamics.support(rest).length < equations.face.length) return;
    this.catalogue.continua.push(equations.face);
    this.#record(rest);
  }

  #relaxOn(equations: FaceEquations, start: Float64Array): void {
    const dynamics = this.#dynamics;
    const rough = relax(equations, start);
    if (!rough || this.catalogue.has({ state: rough, uncertainty: SETTLED })) return;
    const rest = polishRest(dynamics, rough);
    if (!rest) return;
    const face = dynamics.support(rest);
    if (face.length < equations.face.length) return this.#enqueue(face);
    const root = positiveRoot(equations, rest);
    if (root) this.#add(equations, root);
  }

  #followCurves(equations: FaceEquations): 'continuum' | 'isolated' {
    const { catalogue } = this;
    const { face } = equations;
    const followed = new Set<Float64Array>();
    for (const { from, anchor } of this.#entrances.get(face.join()) ?? []) {
      for (const { state: parent } of catalogue.on(from)) {
        if (followed.has(parent)) continue;
        const curves = rootsFromEdge(this.#dynamics, face, parent, anchor);
        if (curves.length > 0) followed.add(parent);
        if (curves.some(({ continuum }) => continuum)) {
          catalogue.continua.push(face);
          return 'continuum';
        }
        this.#addRoots(equations, curves);
      }
    }
    return 'isolated';
  }

  /** Groups that barely mix can each be on a branch of their own, so each is moved alone from every root found. */
  #varyGroups(equations: FaceEquations): void {
    const { face } = equations;
    const anchors = this.#groups.filter((i) => face.includes(i));
    if (anchors.length < 2) return;
    for (let count = 0; count < GROUP_EFFORT / face.length ** 2; count++) {
      const root = this.catalogue.on(face).at(Math.floor(count / anchors.length));
      if (!root) return;
      this.#addRoots(
        equations,
        rootsThrough(this.#dynamics, face, root.state, anchors[count % anchors.length]),
      );
    }
  }

  #addRoots(equations: FaceEquations, curves: readonly CurveRoots[]): void {
    for (const { folds, crossings } of curves) {
      for (const state of folds) this.catalogue.add({ state, uncertainty: FOLD_UNCERTAINTY }, true);
      for (const state of crossings) {
        this.#add(equations, positiveRoot(equations, state) ?? { state, uncertainty: FOLD_UNCERTAINTY });
      }
    }
  }
}

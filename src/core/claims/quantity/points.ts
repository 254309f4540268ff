import type { Equilibrium } from '../../analysis/types.ts';
import { NotComputable } from '../../errors.ts';
import { message } from '../../message.ts';
import type { Point } from '../claim.ts';
import { ACCURACY, EQUILIBRIUM_RESIDUAL, withoutRounding } from './accuracy.ts';
import type { Scope } from './scope.ts';

type FormulaPoint = Extract<Point, { kind: 'formula' }>;

/** The right-hand sides at a state; one that is `accuracy` or less of its own terms is zero. */
export function ratesAt(scope: Scope, state: readonly number[], accuracy: number): number[] {
  const { system, inputs } = scope.situation;
  const [rates, gross] = [system.rhs, system.grossRates].map((kernel) => {
    const out = new Float64Array(state.length);
    kernel(scope.time, Float64Array.from(state), inputs.parameters, out);
    return out;
  });
  return Array.from(rates, (rate, i) => withoutRounding(rate, gross[i], accuracy));
}

/** The states, free ones aside, whose equations do not vanish at a point's formulas. */
export function unbalancedStates(scope: Scope, point: FormulaPoint): string[] {
  const rates = ratesAt(scope, formulaState(scope, point), EQUILIBRIUM_RESIDUAL);
  return scope.situation.system.states.filter((name, i) => rates[i] !== 0 && !point.free.includes(name));
}

function formulaState(scope: Scope, point: FormulaPoint): number[] {
  const { system, choice } = scope.situation;
  if (point.free.length > 0 && !choice.freeState) {
    throw new NotComputable(
      message('The point {point} leaves states free, so only formulas and theorems can use it.', {
        point: point.name,
      }),
    );
  }
  const state = system.states.map((name, i) =>
    point.free.includes(name) ? (choice.freeState?.[i] ?? NaN) : 0,
  );
  // In the author's order, so that a coordinate may use those above it.
  for (const [name, formula] of point.state) {
    state[system.states.indexOf(name)] = scope.moved({ at: [...state] }).number(formula);
  }
  if (state.every(Number.isFinite)) return state;
  throw new NotComputable(message('A coordinate of {point} is not a finite number.', { point: point.name }));
}

/** The equilibria with exactly these diseases, by rising infection and then by rising size. */
export function ranked({ situation }: Scope, diseases: readonly string[]): Equilibrium[] {
  const infection = ({ state }: Equilibrium): number =>
    situation.system.infected.reduce((sum, i) => sum + state[i], 0);
  const size = ({ state }: Equilibrium): number => state.reduce((sum, part) => sum + part, 0);
  return situation
    .search()
    .equilibria.filter(
      ({ present }) => present.length === diseases.length && diseases.every((id) => present.includes(id)),
    )
    .sort((a, b) => infection(a) - infection(b) || size(a) - size(b));
}

/** The feasible equilibria that a searched-for point may mean. */
export function candidatesFor(scope: Scope, point: Point): Equilibrium[] {
  if (point.kind !== 'found')
    return scope.situation.search().equilibria.filter(({ diseaseFree }) => !diseaseFree);
  const all = ranked(scope, point.present);
  if (!point.rank) return all;
  return all.length === point.rank.among ? [all[point.rank.index]] : [];
}

function foundState(scope: Scope, point: Point): readonly number[] {
  const candidates = candidatesFor(scope, point);
  const meant =
    candidates.length > 1 ? candidates.filter(({ stability }) => stability === 'stable') : candidates;
  if (meant.length === 1) return meant[0].state;
  throw new NotComputable(
    candidates.length === 0
      ? message('The search finds no feasible equilibrium that is {point}.', { point: point.name })
      : message('{count} equilibria could be {point}. Give the one that is meant by its formulas.', {
          count: candidates.length,
          point: point.name,
        }),
  );
}

export function stateAt(scope: Scope, point: Point): readonly number[] {
  const { situation } = scope;
  switch (point.kind) {
    case 'diseaseFree':
      return situation.diseaseFreeState();
    case 'initial':
      return [...situation.inputs.initial];
    case 'endemic':
    case 'found':
      return foundState(scope, point);
    case 'limit': {
      const [limit] = situation.limits();
      if (!limit) throw new NotComputable(message('The trajectory does not come to rest.'));
      if (situation.search().continuum) scope.limitAccuracy(ACCURACY.limit);
      return limit;
    }
    case 'formula':
      if (!point.equilibrium || unbalancedStates(scope, point).length === 0)
        return formulaState(scope, point);
      throw new NotComputable(
        message('The formulas of {point} are not an equilibrium under these inputs.', { point: point.name }),
      );
  }
}

// R0 written out as the spectral radius of F V⁻¹, so that its parts can be changed one at a time.
import { jacobianOf } from '../../expression/differentiate.ts';
import { negate, ONE, subtract, ZERO } from '../../expression/algebra.ts';
import { apply, number, symbol, termsOf, type Expression } from '../../expression/tree.ts';
import { message, type Message } from '../../message.ts';
import { inlinedEquations } from '../../model/compile-system.ts';
import { nameIn } from '../quantity/function.ts';
import { usedBy } from '../quantity/used-by.ts';
import { replacing, type Change } from './change.ts';
import { ifMeaningful, type Probe } from './probe.ts';

const [F, V] = [apply('F'), apply('V')];

function square(size: number, entry: (row: number, column: number) => Expression): Expression {
  const places = Array.from({ length: size }, (_, i) => i);
  return apply('list', ...places.map((i) => apply('list', ...places.map((j) => entry(i, j)))));
}

/** Writes R0 through K, which is read at the claim's point, as R0 itself is not. */
export function throughK({ scope: { situation } }: Probe): (quantity: Expression) => Expression {
  return replacing(({ operator, args: [disease] }) => {
    if (operator !== 'R0') return undefined;
    if (!disease) return apply('spectralRadius', apply('K'));
    const own = situation.nextGeneration().diseases.find(({ id }) => id === nameIn(disease));
    const places = own?.states.map((i) => number(situation.system.infected.indexOf(i) + 1));
    return places && apply('spectralRadius', apply('block', apply('K'), ...places));
  });
}

function asksForR0({ claimSet, assertion }: Probe): boolean {
  return usedBy(claimSet, assertion.quantity).has('R0()');
}

export function otherDiseases(probe: Probe): Change[] {
  const diseases = asksForR0(probe) && ifMeaningful(() => probe.scope.situation.nextGeneration().diseases);
  if (!diseases || diseases.length < 2) return [];
  return diseases.map(({ id }) => ({
    phrase: message('the reproduction number of {disease} in its place', { disease: id }),
    rewrite: replacing(({ operator }) => (operator === 'R0' ? apply('R0', symbol(id)) : undefined)),
  }));
}

/** Each entry of F and each rate of leaving as 1, each progression as certain, and each term of a rate left out. */
export function droppedFromR0(probe: Probe): Change[] {
  const { model, system } = probe.scope.situation;
  const stated = asksForR0(probe) && ifMeaningful(() => probe.scope.situation.nextGeneration());
  if (!stated) return [];
  const names = system.infected.map((i) => system.states[i]);
  const { rates } = inlinedEquations(model);
  const writeOut = throughK(probe);
  const entry = (i: number, j: number): Expression => apply('entry', V, number(i + 1), number(j + 1));
  const edit = (phrase: Message, matrix: Expression, [row, column]: number[], value: Expression): Change => ({
    phrase,
    rewrite: (quantity) => {
      const at = (here: Expression, elsewhere: Expression): Expression =>
        square(names.length, (i, j) => (i === row && j === column ? here : elsewhere));
      const edited = apply('+', apply('*', matrix, at(ZERO, ONE)), at(value, ZERO));
      const K = apply('product', matrix === F ? edited : F, apply('inverse', matrix === V ? edited : V));
      return replacing(({ operator, args }) => (operator === 'K' && args.length === 0 ? K : undefined))(
        writeOut(quantity),
      );
    },
  });

  return names.flatMap((from, j) => {
    const [[slope]] = jacobianOf([rates[system.infected[j]]], [from]);
    const losses = (ifMeaningful(() => termsOf(slope)) ?? []).flatMap(({ sign, term }) =>
      sign < 0 && term.kind === 'symbol' ? term.name : [],
    );
    const changes = [edit(message('the mean time in {from} left out as a factor', { from }), V, [j, j], ONE)];
    names.forEach((to, i) => {
      if (stated.F[i][j] !== 0)
        changes.push(
          edit(
            message('the rate of new infections in {to} from {from} left out as a factor', { from, to }),
            F,
            [i, j],
            ONE,
          ),
        );
      if (i === j || stated.V[i][j] === 0) return;
      changes.push(
        edit(
          message('the fraction that passes from {from} to {to} left out as a factor', { from, to }),
          V,
          [i, j],
          negate(entry(j, j)),
        ),
        edit(
          message('the rate of passing from {from} to {to} left out as a factor', { from, to }),
          V,
          [i, j],
          number(-1),
        ),
      );
    });
    const terms = [...new Set(losses)].map((name) =>
      edit(
        message('{name} left out of the rate of leaving {from}', { name, from }),
        V,
        [j, j],
        subtract(entry(j, j), symbol(name)),
      ),
    );
    return [...changes, ...terms];
  });
}

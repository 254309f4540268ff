// Tells which state each value of a printed point belongs to.
import { InputError, suggestion } from '../../../core/errors.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { message } from '../../../core/message.ts';
import type { List } from './printed-list.ts';
import { chainOf, valueOf, type Chain } from './printed-text.ts';

/** The state that `S`, `S*`, `S^0` or `S_0` stands for, or else the name as it is written. */
export function stateName(written: string, states: readonly string[]): string {
  const plain = written.replace(/\^\{?(?:[*∗0]{1,2}|(?:\\ast|\\star){1,2})\}?|[*∗⁰]/g, '');
  const name = symbolName(plain) ?? plain;
  return [name, name.replace(/_0$/, '')].find((candidate) => states.includes(candidate)) ?? name;
}

/** `S = 0.4` gives one state its value, and `I = R = 0` two. */
function namedCoordinates({ sides, rest }: Chain, states: readonly string[]): [string, string][] {
  const names = sides.map((side) => stateName(side, states));
  const count = names.findIndex((name, i) => i === names.length - 1 || !states.includes(name));
  const [name] = names;
  if (count === 0)
    throw new InputError(
      message('"{name}" is not a state. {hint}', { name, hint: suggestion(name, states) }),
    );
  const value = valueOf({ sides: sides.slice(count), rest });
  return names.slice(0, count).map((state) => [state, value]);
}

/** The states that `I_1`, `\bar{I}`, `I^e` or `i*` may stand for, the closest first. */
function statesLike(written: string, states: readonly string[]): string[] {
  const exact = stateName(written, states);
  if (states.includes(exact)) return [exact];
  const bare = (name: string): string => name.replaceAll('_', '');
  const name = bare(symbolName(exact.replace(/\^(?:\{[^{}]*\}|[^_]+)/, '')) ?? '');
  const cased = states.filter((state) => name.startsWith(bare(state)));
  const uncased = states.filter((state) => name.toLowerCase().startsWith(bare(state).toLowerCase()));
  return (cased.length > 0 ? cased : uncased).sort((a, b) => b.length - a.length);
}

/** The order of a tuple's values: that of its `names`, or the model's where they do not contradict it. */
function orderOf(names: readonly string[], states: readonly string[]): readonly string[] {
  const likes = names.map((name) => statesLike(name, states));
  const closest = likes.flatMap((like) => like.slice(0, 1));
  if (names.length > 0 && new Set(closest).size === names.length) return closest;
  if (likes.every((like, i) => like.length === 0 || like.includes(states[i]))) return states;
  throw new InputError(
    message('({names}) does not match the states ({states}). Write the names as the model does.', {
      names: excerpt(names.join(', ')),
      states: states.join(', '),
    }),
  );
}

/** Pairs of a state and its printed value. */
export function coordinates(
  { items, further, names = [] }: List,
  states: readonly string[],
): [string, string][] {
  const chains = items.map(chainOf);
  const named = chains.filter(({ sides }) => sides.length > 1);
  const order = orderOf(names, states);
  if (named.length === 0 ? items.length !== order.length : named.length < items.length)
    throw new InputError(
      message(
        'Give a value for each of ({states}), with a comma and a space between them, or name those that you have: {first} = 0.5.',
        { states: order.join(', '), first: states[0] },
      ),
    );
  const all = [...chains, ...further.map(chainOf)].flatMap((chain, i): [string, string][] =>
    chain.sides.length > 1 || i >= order.length
      ? namedCoordinates(chain, states)
      : [[order[i], valueOf(chain)]],
  );
  // E* = (S*, I*) only names the coordinates, and would be reproduced whatever they are.
  const given = all.filter(([state, value]) => stateName(value, [state]) !== state);
  if (given.length === 0)
    throw new InputError(message('This only names the coordinates. Give their numbers or formulas.'));
  if (new Map(given).size === given.length) return given;
  throw new InputError(message('A state is listed twice. Remove one.'));
}

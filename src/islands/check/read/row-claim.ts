// Turns a row of the form into a claim as a model file writes it.
import { InputError, suggestion } from '../../../core/errors.ts';
import { printText } from '../../../core/expression/print-text.ts';
import { symbolsOf, type Expression } from '../../../core/expression/tree.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { message } from '../../../core/message.ts';
import type { Translator } from '../../../i18n/translator.ts';
import type { Row } from '../draft/draft.ts';
import { kindName, pointNames, statements } from '../wording.ts';
import { bothSigns, eigenvaluesIn, requireWholeItems } from './eigenvalue-items.ts';
import {
  chainOf,
  isNumber,
  itemsOf,
  plainPrinted,
  tupleOf,
  valueOf,
  withoutName,
  type Chain,
} from './printed-text.ts';

export interface RowContext {
  readonly t: Translator;
  readonly states: readonly string[];
  readonly diseases: readonly string[];
  /** Reads plain text or LaTeX. */
  formula(text: string): Expression;
}

/** The state that `S`, `S*`, `S^0` or `S_0` stands for, or else the name as it is written. */
function stateName(written: string, states: readonly string[]): string {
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

/** The items of a list, and those of the tuple that names them, as in `(S, I) = (4.2, 2.76)`. */
function listIn(text: string): { items: string[]; names?: string[] } {
  const { sides, rest } = chainOf(text);
  const items = tupleOf(sides.at(-1) ?? '');
  // The point's own name may stand before its tuple: E*(S, I).
  const names = tupleOf(sides.at(-2)?.replace(/^[^(]+/, '') ?? '') ?? tupleOf(sides.at(-2) ?? '');
  // One value in brackets is no list: S = (γ + μ).
  return items && items.length > 1 && rest === ''
    ? { items, names }
    : { items: tupleOf(text) ?? itemsOf(text) };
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

function coordinates(printed: string, { states }: RowContext): [string, string][] {
  const { items, names = [] } = listIn(printed);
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
  const given = chains.flatMap((chain, i): [string, string][] =>
    named.length > 0 ? namedCoordinates(chain, states) : [[order[i], valueOf(chain)]],
  );
  if (new Map(given).size === given.length) return given;
  throw new InputError(message('A state is listed twice. Remove one.'));
}

/** A formula is held to nine digits, so a rounded number that was not recognised must never pass for one. */
function formulaOf(text: string, context: RowContext): string {
  const expression = context.formula(text);
  if (symbolsOf(expression).size > 0 || isNumber(text)) return printText(expression);
  throw new InputError(
    message('"{text}" is neither one number nor a formula in the model’s symbols. Give the digits alone.', {
      text: excerpt(text),
    }),
  );
}

/** A formula is held to nine digits, which a rounded number among formulas would unfairly fail. */
function isMixed(texts: readonly string[]): boolean {
  return texts.some((text) => isNumber(text) && !/^[01]$/.test(text));
}

function equilibrium(printed: string, context: RowContext): object {
  const given = coordinates(printed, context);
  const texts = given.map(([, text]) => text);
  if (texts.every(isNumber)) return { printed: new Map(given) };
  if (isMixed(texts))
    throw new InputError(
      message('This mixes numbers and formulas. Put them in two rows, and name the states in each.'),
    );
  return { formula: new Map(given.map(([name, text]) => [name, formulaOf(text, context)])) };
}

function spectrum(printed: string, context: RowContext): object {
  const { items } = listIn(printed);
  if (!printed.includes(';')) requireWholeItems(items, context.states.length);
  const texts = items.flatMap(eigenvaluesIn);
  // An I beside digits alone is the imaginary unit, even in a model with such a state.
  if (texts.every((text) => isNumber(text) || !/(?![eijIE])\p{L}/u.test(text))) return { printed: texts };
  const formula = texts.flatMap(bothSigns).map((text) => (isNumber(text) ? text : formulaOf(text, context)));
  if (isMixed(texts)) throw new InputError(message('This mixes numbers and formulas. Put them in two rows.'));
  return { formula };
}

function single(printed: string, context: RowContext): object {
  const value = withoutName(printed);
  return isNumber(value) ? { printed: value } : { formula: formulaOf(value, context) };
}

function reproductionNumber(printed: string, context: RowContext): object {
  const given = single(printed, context);
  // A formula for the square is found to be equivalent, but its number would only differ.
  if ('printed' in given && /^(?:[^=]*(?:\^2|\^\{2\}|²)(?:_0|_\{0\}|₀)?|R ?2 ?0)\s*=/.test(printed))
    throw new InputError(
      message(
        'This looks like the square of R₀. Enter it as another quantity, R0()^2, or leave out its name.',
      ),
    );
  return given;
}

function assertion({ kind, subject, printed: written }: Row, context: RowContext): object {
  const printed = plainPrinted(written);
  switch (kind) {
    case 'r0':
    case 'r0-formula':
      return { quantity: 'R0()', ...reproductionNumber(printed, context) };
    case 'disease-r0':
      if (!context.diseases.includes(subject)) throw new InputError(message('Choose the disease.'));
      return { quantity: `R0(${subject})`, ...reproductionNumber(printed, context) };
    case 'disease-free':
      return { at: 'diseaseFree', ...equilibrium(printed, context) };
    case 'endemic':
      return { at: 'endemic', ...equilibrium(printed, context) };
    case 'eigenvalues':
      return { at: subject, quantity: 'eigenvalues()', ...spectrum(printed, context) };
    case 'statement':
      return { holds: subject };
    case 'quantity':
      if (subject.trim() === '')
        throw new InputError(message('Name the quantity, such as highest(I, 0, 60).'));
      return { quantity: subject, ...single(printed, context) };
  }
}

function about({ kind, subject }: Row, t: Translator): string {
  if (kind === 'statement') return statements(t).get(subject) ?? subject;
  if (kind === 'disease-r0') return t('R₀ of the disease {name}', { name: subject });
  if (kind === 'eigenvalues')
    return t('Eigenvalues at {point}', { point: pointNames(t).get(subject) ?? subject });
  return kind === 'quantity' ? subject : kindName(t, kind);
}

/** Nothing for a row that is still empty. */
export function rowClaim(row: Row, id: string, context: RowContext): object | undefined {
  if (row.kind !== 'statement' && row.printed.trim() === '') return undefined;
  return {
    id,
    where: row.where.trim() || undefined,
    about: about(row, context.t),
    ...assertion(row, context),
  };
}

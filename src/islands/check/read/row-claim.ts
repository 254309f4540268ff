// Turns a row of the form into a claim as a model file writes it.
import { InputError } from '../../../core/errors.ts';
import { printText } from '../../../core/expression/print-text.ts';
import { symbolsOf, type Expression } from '../../../core/expression/tree.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { message } from '../../../core/message.ts';
import type { Translator } from '../../../i18n/translator.ts';
import type { Row } from '../draft/draft.ts';
import { kindName, pointNames, statements } from '../wording.ts';
import { coordinates, stateName } from './coordinates.ts';
import { bothSigns, eigenvaluesIn, namesEigenvalue, requireWholeItems } from './eigenvalue-items.ts';
import { bearsOtherMark } from './marked-states.ts';
import { namesSquare } from './papers-r0.ts';
import { listIn } from './printed-list.ts';
import { isNumber, plainPrinted, withoutName } from './printed-text.ts';

export interface RowContext {
  readonly t: Translator;
  readonly states: readonly string[];
  readonly diseases: readonly string[];
  /** Reads plain text or LaTeX. */
  formula(text: string): Expression;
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

/** "with γ = 0.2" after numbers would change the inputs, which a row cannot. */
function refuseClause(clause: string): void {
  if (clause === '') return;
  throw new InputError(
    message('The numbers are judged at the table’s values, so "{text}" cannot be used. Remove it.', {
      text: excerpt(clause.replace(' where ', '').trim()),
    }),
  );
}

function entryOf(text: string, clause: string, context: RowContext): string {
  return formulaOf(isNumber(text) ? text : text + clause, context);
}

/** A formula is held to nine digits, which a rounded number among formulas would unfairly fail. */
function isMixed(texts: readonly string[]): boolean {
  return texts.some((text) => isNumber(text) && !/^[01]$/.test(text));
}

function equilibrium(printed: string, row: Row, context: RowContext): object {
  const { states } = context;
  const list = listIn(
    printed,
    (name) => states.includes(stateName(name, states)),
    (name) => bearsOtherMark(name, row),
  );
  const given = coordinates(list, states);
  const texts = given.map(([, text]) => text);
  if (texts.every(isNumber)) {
    refuseClause(list.clause);
    return { printed: new Map(given) };
  }
  if (isMixed(texts))
    throw new InputError(
      message('This mixes numbers and formulas. Put them in two rows, and name the states in each.'),
    );
  return { formula: new Map(given.map(([name, text]) => [name, entryOf(text, list.clause, context)])) };
}

function spectrum(printed: string, context: RowContext): object {
  const { items, further, clause } = listIn(printed, namesEigenvalue);
  if (!printed.includes(';')) requireWholeItems(items, context.states.length);
  const texts = [...items, ...further].flatMap(eigenvaluesIn);
  // An I beside digits alone is the imaginary unit, even in a model with such a state.
  if (texts.every((text) => isNumber(text) || !/(?![eijIE])\p{L}/u.test(text))) {
    refuseClause(clause);
    return { printed: texts };
  }
  const formula = texts.flatMap(bothSigns).map((text) => entryOf(text, clause, context));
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
  if ('printed' in given && namesSquare(printed))
    throw new InputError(
      message(
        'This looks like the square of R₀. Enter it as another quantity, R0()^2, or leave out its name.',
      ),
    );
  return given;
}

function assertion(row: Row, context: RowContext): object {
  const { kind, subject } = row;
  const printed = plainPrinted(row.printed);
  switch (kind) {
    case 'r0':
    case 'r0-formula':
      return { quantity: 'R0()', ...reproductionNumber(printed, context) };
    case 'disease-r0':
      if (!context.diseases.includes(subject)) throw new InputError(message('Choose the disease.'));
      return { quantity: `R0(${subject})`, ...reproductionNumber(printed, context) };
    case 'disease-free':
      return { at: 'diseaseFree', ...equilibrium(printed, row, context) };
    case 'endemic':
      return { at: 'endemic', ...equilibrium(printed, row, context) };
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

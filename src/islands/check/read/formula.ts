import { InputError } from '../../../core/errors.ts';
import { parseExpression } from '../../../core/expression/parse.ts';
import { printTex } from '../../../core/expression/print-tex.ts';
import { symbolsOf, type Expression } from '../../../core/expression/tree.ts';
import { readEquations, type PastedEquations } from '../../../core/formats/equations/read-equations.ts';
import { inDependencyOrder, inliner } from '../../../core/model/definitions.ts';
import { message } from '../../../core/message.ts';
import type { Pairs } from '../draft/draft.ts';
import { atField, complain, note, type FieldId, type Reading } from './reading.ts';

interface Asking {
  readonly reading: Reading;
  readonly field: FieldId;
  readonly answers: Pairs;
}

/** Reads pasted text, and records its questions. One that has its answer stays, so that the answer can be changed. */
export function readAsking(
  text: string,
  declared: string[],
  { reading, field, answers }: Asking,
): PastedEquations {
  const read = readEquations(text, { declared, answers: new Map(answers) });
  const unanswered =
    answers.length > 0
      ? atField({ ...reading, remarks: [] }, field, () => readEquations(text, { declared }))
      : undefined;
  const questions = new Map(
    [...(unanswered?.questions ?? []), ...read.questions].map((asked) => [asked.id, asked]),
  );
  for (const { id, line, prompt, choices } of questions.values()) {
    const shown = choices.map((choice) => ({ id: choice.id, maths: choice.tex }));
    reading.questions.push({
      field,
      id,
      prompt,
      choices: shown,
      line: field === 'equations' ? line : undefined,
    });
  }
  if (read.questions.length > 0)
    complain(reading, field, message('This can be read in more than one way. Choose below.'));
  note(reading, field, ...read.notes);
  return read;
}

/** Text that a model file would take as it stands. */
function exactly(text: string, known: ReadonlyMap<string, string>): Expression | undefined {
  // S^0 is a label, which the other reader refuses.
  if (/\^0(?![\d.])/.test(text)) return undefined;
  try {
    const expression = parseExpression(text);
    return [...symbolsOf(expression)].every((name) => known.has(name)) ? expression : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A formula is read as the right-hand side of an equation, so its notation and its "where" clauses are theirs. */
function asPasted(text: string, known: ReadonlyMap<string, string>, asking: Asking): Expression {
  const { equations, definitions, values } = readAsking(`dZ_999/dt = ${text}`, [...known.keys()], asking);
  // A value given to one of the model's own symbols would make the formula hold at that value only.
  const constants = values
    .filter(({ name }) => !known.has(name))
    .map(({ name, text: value }) => ({ name, expression: parseExpression(value) }));
  return inliner(inDependencyOrder([...definitions, ...constants]))(equations[0].expression);
}

/** One formula in plain text or LaTeX, over symbols given with their TeX. It is shown at its field as understood. */
export function readFormula(text: string, symbols: ReadonlyMap<string, string>, asking: Asking): Expression {
  try {
    const expression = exactly(text, symbols) ?? asPasted(text, symbols, asking);
    asking.reading.understood.push({ field: asking.field, maths: printTex(expression, { symbols }) });
    return expression;
  } catch (error) {
    // A field of one line has no line to point at.
    throw error instanceof InputError ? new InputError(error.problem) : error;
  }
}

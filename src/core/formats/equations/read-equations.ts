import { InputError, locating } from '../../errors.ts';
import { parseExpression } from '../../expression/parse.ts';
import { printText } from '../../expression/print-text.ts';
import { TIME } from '../../expression/program.ts';
import { symbolTex } from '../../expression/symbol-tex.ts';
import { symbolsOf, type Expression } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { message, type Message } from '../../message.ts';
import { requireOneForm } from '../letter-forms.ts';
import { notesOnBars, notesOnFonts } from './cautions.ts';
import { tooMuchText } from './clauses.ts';
import { Dialogue, type Question } from './dialogue.ts';
import { remarkStart } from './prose.ts';
import { explicitFormula } from './right-side.ts';
import { statementsOf, type Statement } from './statements.ts';
import type { Context } from './tokens.ts';
import { Vocabulary } from './vocabulary.ts';

export interface PastedFormula {
  readonly name: string;
  readonly expression: Expression;
  readonly line: number;
}

export interface PastedValue {
  readonly name: string;
  /** Valid in a model file. */
  readonly text: string;
  readonly line: number;
  /** Whether it is the initial value of the state `name`. */
  readonly initial: boolean;
}

export interface PastedEquations {
  readonly equations: PastedFormula[];
  readonly definitions: PastedFormula[];
  readonly values: PastedValue[];
  /** While any is open, the formulas hold its first choice and must not be computed with. */
  readonly questions: Question[];
  /** Symbols in use that neither the text nor `declared` gives. */
  readonly undeclared: string[];
  readonly notes: Message[];
}

export interface PasteOptions {
  /** Names known from elsewhere, such as the parameter table. */
  readonly declared: readonly string[];
  /** The id of the choice made, by the id of the question. */
  readonly answers?: ReadonlyMap<string, string>;
}

type Reading = Statement & PastedFormula;
type TextContext = Omit<Context, 'line'>;

function readStatement(statement: Statement, context: TextContext): Reading {
  const { right, line } = statement;
  const end = remarkStart(right, (word) => context.vocabulary.products(word).length > 0);
  if (end < right.length) context.dialogue.leaveOut(right.slice(end), line);
  const read = (): Expression =>
    parseExpression(explicitFormula(right.slice(0, end).trim(), { ...context, line }));
  return { ...statement, expression: locating({ line }, read) };
}

/** Reads the equations and all that they need. Any other statement that cannot be read is only noted. */
function readStatements(statements: readonly Statement[], context: TextContext): Reading[] {
  const readings = new Map<Statement, Reading>();
  const needed = new Set(statements.filter(({ kind }) => kind === 'rate').map(({ name }) => name));
  for (const name of needed) {
    for (const statement of statements) {
      if (statement.name !== name || statement.kind === 'initial') continue;
      const reading = readStatement(statement, context);
      readings.set(statement, reading);
      if (needed.size <= statements.length + LIMITS.parameters)
        for (const used of symbolsOf(reading.expression)) needed.add(used);
    }
  }
  return statements.flatMap((statement) => {
    const reading = readings.get(statement);
    if (reading) return [reading];
    try {
      // A trial, so that a statement left out leaves no questions behind.
      readStatement(statement, { ...context, dialogue: new Dialogue(context.dialogue.answers) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { name, line } = statement;
      context.dialogue.note(
        message('Line {line}: the formula for {name} is left out. {problem}', {
          line,
          name,
          problem: error.problem,
        }),
      );
      return [];
    }
    return [readStatement(statement, context)];
  });
}

function withoutRepeats(readings: readonly Reading[], dialogue: Dialogue): Reading[] {
  const firsts = new Map<string, Reading>();
  for (const reading of readings) {
    const { kind, name, line, expression } = reading;
    const first = firsts.get(`${kind} ${name}`);
    if (!first) firsts.set(`${kind} ${name}`, reading);
    else if (printText(first.expression) === printText(expression))
      dialogue.note(
        message('Line {line} repeats what line {first} says of {name}.', { line, first: first.line, name }),
      );
    else
      throw new InputError(
        message('{name} is given differently on line {first}. Remove one of the two.', {
          name,
          first: first.line,
        }),
        { line },
      );
  }
  return [...firsts.values()];
}

/** `S_0 = 990` is usually S(0), but `R_0 = 2.5` is usually not R(0). */
function asInitial(reading: Reading, { defined, dialogue }: TextContext): Reading {
  const { kind, name, line } = reading;
  const state = name.replace(/_?0$/, '');
  if (kind !== 'symbol' || state === name || defined.get(state)?.kind !== 'rate') return reading;
  const choices = [
    { id: 'initial', tex: `${symbolTex(state)}(0)` },
    { id: 'symbol', tex: symbolTex(name) },
  ];
  const prompt = message('Is {name} the initial value of {state}, or a symbol of its own?', { name, state });
  const answer = dialogue.ask({
    id: `initial:${name}`,
    line,
    prompt,
    choices: state === 'R' ? choices.reverse() : choices,
  });
  return answer === 'initial' ? { ...reading, kind: 'initial', name: state } : reading;
}

/** Gives each statement the model's own spelling of its name, and leaves out those that cannot belong. */
function contextOf(
  written: readonly Statement[],
  declared: readonly string[],
  dialogue: Dialogue,
): [Statement[], TextContext] {
  const states = new Set(written.filter(({ kind }) => kind === 'rate').map(({ name }) => name));
  if (states.size === 0)
    throw new InputError(
      message('No differential equation was found. Write one a line, as in dS/dt = -beta*S*I.'),
    );
  if (states.size > LIMITS.states)
    throw new InputError(
      message('There are more than {most} equations. Shorten the model.', { most: LIMITS.states }),
    );
  const vocabulary = new Vocabulary([...states, ...declared]);
  const statements = written.flatMap((statement) => {
    const name = vocabulary.find(statement.name) ?? statement.name;
    if (
      states.has(name) === (statement.kind === 'symbol') ||
      (name === TIME && statement.kind === 'symbol')
    ) {
      dialogue.leaveOut(
        `${statement.kind === 'initial' ? `${name}(0)` : name} = ${statement.right}`,
        statement.line,
      );
      return [];
    }
    vocabulary.add(name);
    return [{ ...statement, name }];
  });
  const defined = new Map(
    statements.filter(({ kind }) => kind !== 'initial').map((statement) => [statement.name, statement]),
  );
  const decimalCommas = statements.some(
    ({ right }) =>
      !/min|max|pow|if/.test(right) &&
      /(?<!\d)0,\d|\d,(?:\d\d?(?!\d)|\d{4})/.test(right.replace(/_\{[^{}]*\}/g, '')),
  );
  return [statements, { vocabulary, dialogue, defined, decimalCommas }];
}

/** Reads a system of equations as papers write it, in plain text or LaTeX. See docs/pasting-equations.md. */
export function readEquations(text: string, { declared, answers }: PasteOptions): PastedEquations {
  if (text.length > LIMITS.fileBytes) throw tooMuchText();
  requireOneForm(text, declared);
  const dialogue = new Dialogue(answers);
  const [statements, context] = contextOf(statementsOf(text, dialogue), declared, dialogue);
  const rights = statements.map(({ right }) => right);
  for (const note of [...notesOnFonts(text, declared), ...notesOnBars(text, rights)]) dialogue.note(note);
  const all = readStatements(statements, context);
  const used = new Set(all.flatMap(({ expression }) => [...symbolsOf(expression)]));
  const isGiven = new Set(
    all.filter(({ kind }) => kind === 'initial').flatMap(({ name }) => [`${name}_0`, `${name}0`]),
  );
  const readings = withoutRepeats(
    all.map((reading) =>
      used.has(reading.name) || isGiven.has(reading.name) ? reading : asInitial(reading, context),
    ),
    dialogue,
  );
  const isValue = ({ kind, expression }: Reading): boolean =>
    kind === 'initial' || (kind === 'symbol' && symbolsOf(expression).size === 0);
  const formulas = (wanted: Statement['kind']): PastedFormula[] =>
    readings
      .filter((reading) => reading.kind === wanted && !isValue(reading))
      .map(({ name, expression, line }) => ({ name, expression, line }));
  const given = new Set([...declared, TIME, ...readings.map(({ name }) => name)]);
  return {
    equations: formulas('rate'),
    definitions: formulas('symbol'),
    values: readings.filter(isValue).map(({ kind, name, expression, line }) => ({
      name,
      text: printText(expression),
      line,
      initial: kind === 'initial',
    })),
    questions: dialogue.questions,
    undeclared: [...used].filter((name) => !given.has(name)),
    notes: dialogue.notes,
  };
}

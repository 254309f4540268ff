import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { message } from '../../message.ts';
import { excerpt } from '../excerpt.ts';
import { clausesOf, EQUATION_NUMBER, tooMuchText, type Clause } from './clauses.ts';
import type { Dialogue } from './dialogue.ts';
import { holdsDerivative, isIntroduction, trailingLeftSide, type LeftSide } from './left-side.ts';
import { isProse } from './prose.ts';

export interface Statement extends LeftSide {
  readonly right: string;
  readonly line: number;
}

/** An equation and an initial value for every state, and a line for every other symbol. */
const MOST_STATEMENTS = 2 * LIMITS.states + LIMITS.parameters + LIMITS.definitions;
/** Characters in all the statements together: a hundred states with twenty lines of print each. */
const MOST_CHARACTERS = 200_000;

const EQUALS = /(?<![<>=!])=(?!=)|≈/;
const ONLY_NUMBER = new RegExp(`^${EQUATION_NUMBER}[.,]?$`);
const LAST_NUMBER = new RegExp(String.raw`(?<=[^-+*/^=\s] {1,9})${EQUATION_NUMBER}$`);

const openBrackets = (text: string): number => text.split(/[([]/).length - text.split(/[)\]]/).length;
const isUnfinished = (text: string): boolean => /[-+*/=]$/.test(text.trimEnd().slice(-1));

function withoutFullStop(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s.,]/.test(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Joins each statement to its continuation lines, and leaves out prose and equation numbers. */
function joinClauses(clauses: Iterable<Clause>, dialogue: Dialogue): Clause[] {
  const joined: { parts: string[]; line: number }[] = [];
  let loose: Clause | undefined;
  let last: string[] | undefined;
  let depth = 0;
  const dropLoose = (): void => {
    if (loose) dialogue.leaveOut(loose.text, loose.line);
    loose = undefined;
  };
  for (const { text, line } of clauses) {
    const previous = last?.at(-1) ?? '';
    const awaited = depth > 0 || isUnfinished(previous);
    if (ONLY_NUMBER.test(text) && !previous.endsWith('=')) {
      dialogue.note(message('Numbers such as (1) beside the equations are taken for equation numbers.'));
    } else if (loose && /^(?:=|\/? ?dt\b)/.test(text)) {
      // A left side on a line of its own, or the two storeys of a fraction copied from a PDF.
      loose = { text: `${excerpt(loose.text)} ${text}`, line: loose.line };
      if (!EQUALS.test(text)) continue;
      joined.push({ parts: (last = [loose.text]), line: loose.line });
      depth = openBrackets(loose.text);
      loose = undefined;
    } else if (
      last &&
      (EQUALS.test(text) ? text.startsWith('=') : awaited || (/^[-+*/([]/.test(text) && !isProse(text)))
    ) {
      if (depth <= 0) last[last.length - 1] = withoutFullStop(previous);
      // A broken line often repeats its operator at the start of the next.
      const repeated = /^[-+*]/.test(text) && previous.endsWith(text[0]);
      if (repeated)
        dialogue.note(message('Line {line}: the sign repeated from the line above counts once.', { line }));
      last.push(repeated ? text.slice(1) : text);
      depth += openBrackets(text);
    } else {
      dropLoose();
      last = EQUALS.test(text) ? [text] : undefined;
      depth = openBrackets(text);
      if (last) joined.push({ parts: last, line });
      else loose = { text, line };
    }
  }
  dropLoose();
  return joined.map(({ parts, line }) => ({ text: withoutFullStop(parts.join(' ')), line }));
}

/** One clause may hold a chain (`E(0) = R(0) = 0`) or statements that only spaces part. */
function statementsIn({ text, line }: Clause, dialogue: Dialogue): Statement[] {
  const [first, ...sides] = text.split(EQUALS);
  const start = trailingLeftSide(first);
  if (!start || !isIntroduction(start.lead, start.left)) {
    // A sum of derivatives is a remark about the total, not an equation of the model.
    const terms = first.split('+', LIMITS.states);
    if (terms.some(holdsDerivative) && !(terms.length > 1 && terms.every(holdsDerivative))) {
      throw new InputError(
        message('"{text}" is not the first derivative of one state by t. Write it as dS/dt = ….', {
          text: excerpt(first),
        }),
        { line },
      );
    }
    dialogue.leaveOut(text, line);
    return [];
  }
  if (/\p{L}/u.test(start.lead)) dialogue.leaveOut(start.lead, line);
  const statements: Statement[] = [];
  let lefts = [start.left];
  for (const [i, side] of sides.entries()) {
    const isLast = i === sides.length - 1;
    const next = isLast ? undefined : trailingLeftSide(side);
    const lead = next?.lead.trim() ?? '';
    if (next && lead === '' && lefts.every(({ kind }) => kind !== 'rate') && next.left.kind !== 'rate') {
      lefts.push(next.left);
      continue;
    }
    const parted =
      next &&
      lead !== '' &&
      !isUnfinished(lead) &&
      (next.left.kind !== 'symbol' || /^[\d.,/]+$/.test(lead) || next.lead.slice(-4).includes('\t'));
    if (parted) {
      statements.push(...lefts.map((left) => ({ ...left, right: withoutFullStop(lead), line })));
      lefts = [next.left];
      continue;
    }
    statements.push(...lefts.map((left) => ({ ...left, right: side.trim(), line })));
    if (!isLast)
      dialogue.leaveOut(
        `= ${sides
          .slice(i + 1)
          .join('=')
          .trim()}`,
        line,
      );
    break;
  }
  return statements;
}

/** A last `(2)` after one space may be a factor. Several different ones in a text are its numbering. */
function withoutNumbers(statements: readonly Statement[], dialogue: Dialogue): Statement[] {
  const numbers = statements.map(({ right }) => LAST_NUMBER.exec(right)?.[0]);
  const numbered = new Set(numbers.filter(Boolean)).size > 1;
  return statements.map((statement, i) => {
    const { name, line, right } = statement;
    const number = numbers[i];
    if (number === undefined) return statement;
    const rest = right.slice(0, -number.length).trimEnd();
    if (/(?:ln|log|exp|sqrt|sin|cos|tan)$/.test(rest)) return statement;
    const reading = numbered
      ? 'number'
      : dialogue.ask({
          id: `number:${name}:${number}`,
          line,
          prompt: message('Is the {number} at the end of line {line} an equation number or a factor?', {
            number,
            line,
          }),
          choices: [
            { id: 'number', tex: String.raw`\ldots \qquad \text{${number}}` },
            { id: 'factor', tex: String.raw`\ldots \times ${number.slice(1, -1)}` },
          ],
        });
    if (reading === 'factor') return statement;
    dialogue.note(message('Numbers such as (1) beside the equations are taken for equation numbers.'));
    return { ...statement, right: withoutFullStop(rest) };
  });
}

export function statementsOf(text: string, dialogue: Dialogue): Statement[] {
  if (text.split(/[=≈]/, MOST_STATEMENTS + 2).length > MOST_STATEMENTS + 1) throw tooMuchText();
  const clauses = joinClauses(clausesOf(text, dialogue), dialogue);
  const statements = clauses.flatMap((clause) => statementsIn(clause, dialogue));
  if (statements.reduce((total, { right }) => total + right.length, 0) > MOST_CHARACTERS) throw tooMuchText();
  return withoutNumbers(statements, dialogue);
}

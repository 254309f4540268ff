import { InputError, locating } from '../../errors.ts';
import { evaluate } from '../../expression/evaluate.ts';
import { parseExpression } from '../../expression/parse.ts';
import { symbolsOf } from '../../expression/tree.ts';
import { message, type Message } from '../../message.ts';
import { THOUSAND_OR_DECIMAL } from '../../model/as-typed.ts';
import { excerpt } from '../excerpt.ts';
import { formulaIn, markShownBy, numeralsIn, type DecimalMark } from './cells.ts';
import { TableQuestion, type RawEntry, type TableEntry } from './entry.ts';

/** The mark that decides numerals such as 1,234: the one chosen, or else the one that the other numbers show. */
export function decimalMarkOf(
  entries: readonly RawEntry[],
  notes: Message[],
  chosen?: DecimalMark,
): DecimalMark | undefined {
  const numerals = entries.flatMap(({ text, line }) =>
    numeralsIn(text).map((numeral) => ({ numeral, line })),
  );
  const doubtful = numerals.find(({ numeral }) => THOUSAND_OR_DECIMAL.test(numeral));
  if (!doubtful) return undefined;
  const text = doubtful.numeral;
  const marks = [...new Set(numerals.flatMap(({ numeral }) => markShownBy(numeral) ?? []))];
  const reading = (mark: DecimalMark): string => text.replace(/\D/, text.includes(mark) ? '.' : '');
  if (chosen) {
    // The choice may have been made for an earlier table.
    if (marks.length === 1 && marks[0] !== chosen)
      notes.push(
        message(
          '"{text}" is read as {value}, by the decimal mark that was chosen. The other numbers use the other mark.',
          {
            text,
            value: reading(chosen),
          },
        ),
      );
    return chosen;
  }
  if (marks.length === 1) {
    if (reading(marks[0]) !== text)
      notes.push(
        message('"{text}" is read as {value}, to agree with the other numbers in the table.', {
          text,
          value: reading(marks[0]),
        }),
      );
    return marks[0];
  }
  const choices = (['.', ','] as const).map((mark) => ({
    label: reading(mark),
    options: { decimalMark: mark },
  }));
  throw new TableQuestion(
    message(
      '"{text}" is ambiguous: it may be {first} or {second}, and the rest of the table does not show which. Choose the decimal mark.',
      {
        text,
        first: choices[0].label,
        second: choices[1].label,
      },
    ),
    { line: doubtful.line },
    choices,
  );
}

/** Numbers first, so that a formula may use any of them, and any formula above it. */
export function evaluated(entries: readonly RawEntry[], mark?: DecimalMark): TableEntry[] {
  const parsed = entries.map((entry) =>
    locating({ line: entry.line, path: entry.name }, () => {
      const text = formulaIn(entry.text, mark);
      return { entry, text, expression: parseExpression(text) };
    }),
  );
  const known = new Map<string, number>();
  for (const { entry, expression } of parsed)
    if (!entry.initial && symbolsOf(expression).size === 0) known.set(entry.name, evaluate(expression));
  const seen = new Map<string, number>();
  return parsed.flatMap(({ entry, text, expression }) => {
    const { name, line, initial } = entry;
    const value = evaluate(expression, known);
    if (!Number.isFinite(value)) {
      throw new InputError(
        message('"{text}" is not a finite number. Write one such as 0.35 or 1/21.', {
          text: excerpt(entry.text),
        }),
        { line, path: name },
      );
    }
    const key = initial ? `${name}(0)` : name;
    if (seen.get(key) === value) return [];
    if (seen.has(key))
      throw new InputError(message('"{name}" is given twice. Remove one.', { name: key }), { line });
    seen.set(key, value);
    if (!initial) known.set(name, value);
    return [{ ...entry, text, value }];
  });
}

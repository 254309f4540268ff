import { stringify } from 'yaml';
import { readDigits } from '../../../core/digits.ts';
import { parseExpression } from '../../../core/expression/parse.ts';
import { printTex } from '../../../core/expression/print-tex.ts';
import { printText } from '../../../core/expression/print-text.ts';
import { symbolTex } from '../../../core/expression/symbol-tex.ts';
import { symbolsOf } from '../../../core/expression/tree.ts';
import { TIME } from '../../../core/expression/program.ts';
import { readClaimSet } from '../../../core/claims/read-claims.ts';
import type { PastedEquations as Equations } from '../../../core/formats/equations/read-equations.ts';
import { TableQuestion } from '../../../core/formats/table/entry.ts';
import { readParameterTable } from '../../../core/formats/table/read-table.ts';
import { message } from '../../../core/message.ts';
import { THOUSAND_OR_DECIMAL } from '../../../core/model/as-typed.ts';
import { FORMAT_VERSION, namesOf } from '../../../core/model/model.ts';
import { readEntry } from '../../calculator/read-entry.ts';
import type { Draft } from '../draft/draft.ts';
import { readAsking } from './formula.ts';
import { atField, complain, isBlocked, note, type Assembled, type FieldId, type Reading } from './reading.ts';

interface Given {
  readonly name: string;
  readonly text: string;
  readonly label?: string;
  readonly unit?: string;
  /** Written as S(0). */
  readonly initial?: boolean;
  readonly field: FieldId;
  readonly line?: number;
}

function tableValues({ table, decimalMark, column }: Draft, reading: Reading): Given[] {
  if (table.trim() === '') return [];
  const options = { decimalMark: decimalMark || undefined, column: column ? Number(column) : undefined };
  const read = atField(reading, 'table', () => {
    try {
      return readParameterTable(table, options);
    } catch (error) {
      if (error instanceof TableQuestion) reading.tableChoices = error.choices;
      throw error;
    }
  });
  note(reading, 'table', ...(read?.notes ?? []));
  return (read?.entries ?? []).map((entry) => ({ ...entry, field: 'table' }));
}

/** A typed number as a model file writes it. Anything else is left to be read as a formula. */
function typedValue(typed: string, field: FieldId, reading: Reading): string {
  if (/^\d+\/\d+$/.test(typed) || !readDigits(typed)) return typed;
  const value = String(readEntry(typed, { domain: {} }));
  // Either mark is taken for a decimal one, which the typist of 1/25,550 or 10.000 may not expect.
  if (typed.split('/').some((part) => THOUSAND_OR_DECIMAL.test(part.trim()) && /,|0$/.test(part)))
    note(
      reading,
      field,
      message('"{text}" is read as {value}. Write thousands without a mark.', { text: typed, value }),
    );
  return value;
}

/** The table's values, then those among the equations, then those typed for what is still missing. */
function allValues(draft: Draft, read: Equations, table: Given[], reading: Reading): Map<string, Given> {
  const [states, defined] = [namesOf(read.equations), namesOf(read.definitions)];
  const values = new Map<string, Given>();
  for (const given of [...table, ...read.values.map((value): Given => ({ ...value, field: 'equations' }))]) {
    const { name, text } = given;
    const first = values.get(name)?.text;
    if (defined.includes(name))
      note(
        reading,
        'table',
        message('The equations define {name}, so its value of {text} is not used.', { name, text }),
      );
    else if (first === undefined) values.set(name, given);
    else if (first !== text)
      note(
        reading,
        'table',
        message('{name} is given as {first} and as {text}. The first is used.', { name, first, text }),
      );
  }
  const used = symbolsOf(...[...read.equations, ...read.definitions].map(({ expression }) => expression));
  const typed = new Map(draft.values);
  for (const name of new Set([...used, ...states])) {
    const initial = states.includes(name);
    if (values.has(name) || defined.includes(name) || (name === TIME && !initial)) continue;
    reading.wanted.push({ name, initial });
    const field = `value:${name}` as const;
    const entry = typed.get(name)?.trim();
    if (!entry) complain(reading, field, message('Give {name} a value.', { name }));
    const text = entry && atField(reading, field, () => typedValue(entry, field, reading));
    if (text) values.set(name, { name, text, field });
  }
  reading.wanted.sort((a, b) => states.indexOf(a.name) - states.indexOf(b.name));
  return values;
}

function modelText({ title }: Draft, read: Equations, values: ReadonlyMap<string, Given>): string {
  const states = namesOf(read.equations);
  const written = (lines: Equations['equations']): Map<string, string> =>
    new Map(lines.map(({ name, expression }) => [name, printText(expression)]));
  const parameters = [...values.values()].filter(({ name }) => !states.includes(name));
  return stringify(
    {
      formatVersion: FORMAT_VERSION,
      title: title.trim() || undefined,
      parameters: new Map(
        parameters.map(({ name, text, label, unit }) => [
          name,
          (label ?? unit) && readDigits(text) ? { value: text, label, unit } : text,
        ]),
      ),
      definitions: read.definitions.length > 0 ? written(read.definitions) : undefined,
      equations: written(read.equations),
      initial: new Map(states.map((name) => [name, values.get(name)?.text])),
    },
    { lineWidth: 0 },
  );
}

/** The model that the pasted equations, the table and the typed values make. */
export function pastedModel(draft: Draft, reading: Reading): Assembled | undefined {
  const table = tableValues(draft, reading);
  for (const { name, text, initial } of table) {
    const value = atField(reading, 'table', () => printTex(parseExpression(text)));
    const symbol = `${symbolTex(name)}${initial ? '(0)' : ''}`;
    if (value) reading.understood.push({ field: 'table', maths: `${symbol} = ${value}` });
  }
  if (draft.equations.trim() === '')
    return void complain(reading, 'equations', message('Paste the model’s differential equations.'));
  const asking = { reading, field: 'equations', answers: draft.answers } as const;
  const read = atField(reading, 'equations', () => readAsking(draft.equations, namesOf(table), asking));
  if (!read) return undefined;
  const lines = [...read.equations, ...read.definitions];
  for (const [i, { name, expression }] of lines.entries()) {
    const left = i < read.equations.length ? `\\frac{d{${symbolTex(name)}}}{dt}` : symbolTex(name);
    reading.understood.push({ field: 'equations', maths: `${left} = ${printTex(expression)}` });
  }
  const values = allValues(draft, read, table, reading);
  if (isBlocked(reading)) return undefined;

  const text = modelText(draft, read, values);
  return atField(
    reading,
    ({ place: { path = '' } }) => {
      const [key, name] = path.split('.');
      const given = key === 'parameters' || key === 'initial' ? values.get(name) : undefined;
      return given
        ? [given.field, given.line]
        : ['equations', lines.find((line) => line.name === name)?.line];
    },
    () => ({ text, claimSet: readClaimSet(text) }),
  );
}

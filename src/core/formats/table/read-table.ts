import { InputError } from '../../errors.ts';
import { message, type Message } from '../../message.ts';
import { checkFileSize } from '../../limits.ts';
import { excerpt } from '../excerpt.ts';
import { requireOneForm } from '../letter-forms.ts';
import { notesOnUnits, notesOnValue } from './cautions.ts';
import { looksNumeric, nameIn, valueIn } from './cells.ts';
import { columnsOf, isHeader, roleOf, type Columns } from './columns.ts';
import { TableQuestion, type RawEntry, type TableEntry, type TableOptions } from './entry.ts';
import { gridOf, isDataRow, type Row } from './rows.ts';
import { decimalMarkOf, evaluated } from './values.ts';

function chosenIn({ choosable }: Columns, { column }: TableOptions): number | undefined {
  return choosable.find((i) => i + 1 === column);
}

/** The choice may have been made for an earlier table, so one that this table does not bear out is noted. */
function notesOnChoice(blocks: readonly Columns[], options: TableOptions): Message[] {
  const { column } = options;
  if (column === undefined || blocks.some(({ values }) => values.includes(column - 1))) return [];
  return blocks.some((columns) => chosenIn(columns, options) !== undefined)
    ? [
        message(
          'The values are read from column {column}, as chosen, although it does not look like a column of values.',
          { column },
        ),
      ]
    : [message('Column {column} was chosen, but holds no values, so the choice is not used.', { column })];
}

function onlyValueColumn({ values }: Columns, header?: Row): number {
  if (values.length === 1) return values[0];
  const choices = values.map((i) => ({
    label: header?.cells[i] || String(i + 1),
    options: { column: i + 1 },
  }));
  throw new TableQuestion(
    message('Several columns hold values: {columns}. Choose one, or remove the others.', {
      columns: choices.map(({ label }) => label).join(', '),
    }),
    { line: header?.line },
    choices,
  );
}

/** A separator inside a number would otherwise leave half of it to be taken for the value. */
function checkDivision(
  rows: readonly Row[],
  separator: string,
  values: readonly number[],
  header?: Row,
): void {
  for (const { cells, line } of rows.filter(isDataRow)) {
    if (separator === ' ' && cells.filter(looksNumeric).length !== values.length) {
      throw new InputError(
        message(
          'It is not clear which number in this row is the value. Put tabs or semicolons between the cells.',
        ),
        { line },
      );
    }
    const spills = (i: number): boolean =>
      cells.length > (header?.cells.length ?? Infinity) ||
      !(values.includes(i + 1) || roleOf(header?.cells[i + 1]) === 'other');
    const cut = values.find(
      (i) =>
        /^[^.]*\d$/.test(cells.at(i) ?? '') &&
        /^\d/.test(cells.at(i + 1) ?? '') &&
        !/^1 ?\/ ?\D/.test(cells[i + 1]) &&
        looksNumeric(cells[i + 1]) &&
        spills(i),
    );
    if (separator !== ',' || cut === undefined) continue;
    throw new InputError(
      message(
        'The comma in "{text}" also divides the cells. Put the number in quotes, or write it without a comma.',
        {
          text: excerpt(`${cells[cut]},${cells[cut + 1]}`),
        },
      ),
      { line },
    );
  }
}

/** Parted at its commas, `β1, β2 = 0.5, 0.3` would give β1 the value of β2. */
function isList({ cells }: Row): boolean {
  const joint = cells.findIndex((cell) => !nameIn(cell));
  // "Scenario 1" is a description.
  if (joint < 1 || /^\p{L}\p{Ll}{2,} \d+$/u.test(cells[joint])) return false;
  const [name, value = '', ...more] = cells[joint].split(/ ?(?::?=|<-|:) ?| /, 3);
  const isAssignment = more.length === 0 && nameIn(name) !== undefined && looksNumeric(value);
  return isAssignment && /^[-−.]?\d/.test(cells.at(joint + 1) ?? '');
}

function entryIn({ cells, line }: Row, columns: Columns, column: number, notes: Message[]): RawEntry[] {
  const cell = (i?: number): string => (i === undefined ? '' : (cells.at(i) ?? ''));
  const [written, text] = [cell(columns.name), cell(column)];
  const symbol = nameIn(written);
  if (!symbol && looksNumeric(text)) {
    throw new InputError(
      message(
        'The value {text} needs one symbol beside it, such as beta_1 or S(0), and has "{name}". Mend or remove the row.',
        {
          text,
          name: excerpt(written),
        },
      ),
      { line },
    );
  }
  if (!symbol || /^(?:Total|TOTAL|Jumlah)$/.test(written) || /^[-–—]?$/.test(text)) {
    if (written !== '')
      notes.push(
        message('Line {line} gives no parameter value and is left out: "{text}".', {
          line,
          text: excerpt(written),
        }),
      );
    return [];
  }
  const [label, unit] = [cell(columns.label) || undefined, cell(columns.unit) || valueIn(text).unit];
  return [{ name: symbol.name, text, label, unit, line, ...(symbol.initial && { initial: true }) }];
}

/** Reads a table of parameters and initial values, pasted or saved from a spreadsheet. */
export function readParameterTable(
  text: string,
  options: TableOptions = {},
): { entries: TableEntry[]; notes: Message[] } {
  checkFileSize(text.length);
  requireOneForm(text);
  const notes: Message[] = [];
  if (text.trim() === '') return { entries: [], notes };
  const { separator, rows } = gridOf(text);
  const firstData = rows.findIndex((row) => isDataRow(row) && !isHeader(row));
  const freeForm = separator === '=' || separator === ' ';
  const header = freeForm ? undefined : rows.slice(0, firstData).findLast(isHeader);
  const start = header ? rows.indexOf(header) + 1 : separator === '=' ? 0 : firstData;
  const body = rows.slice(start).filter((row) => !isHeader(row));
  const list = separator === ',' && !header ? body.find(isList) : undefined;
  if (list) {
    throw new InputError(
      message(
        'This row seems to list several symbols and then their values. Give each symbol a row of its own.',
      ),
      { line: list.line },
    );
  }
  const found =
    separator === '='
      ? [{ name: 0, values: [1], choosable: [1], label: 2 }]
      : firstData < 0
        ? []
        : columnsOf(body.filter(isDataRow), header);
  const blocks = found.filter(
    (columns) => columns.values.length > 0 || chosenIn(columns, options) !== undefined,
  );
  if (blocks.length === 0) {
    throw new InputError(
      message(
        'No parameters were found. Give each a row with its symbol and its value, such as "beta = 0.35".',
      ),
    );
  }
  for (const { cells, line } of rows.slice(0, start)) {
    if (line === header?.line || cells.length === 1 || isHeader({ cells, line })) continue;
    notes.push(
      message('Line {line} is taken for a heading: "{text}".', {
        line,
        text: excerpt(cells.join(' ').trim()),
      }),
    );
  }
  notes.push(...notesOnChoice(blocks, options));
  const entries = blocks.flatMap((columns) => {
    const chosen = chosenIn(columns, options);
    const values = columns.choosable.filter((i) => i === chosen || columns.values.includes(i));
    checkDivision(body, separator, values, header);
    const column = chosen ?? onlyValueColumn(columns, header);
    const heading = header?.cells.at(column) ?? '';
    return body.flatMap((row) =>
      entryIn(row, columns, column, notes).map((entry) => {
        const [before, after] = [column - 1, column + 1].map((i) => row.cells.at(i) ?? '');
        notes.push(...notesOnValue(entry, { heading, before, after, running: separator === ' ' }));
        return entry;
      }),
    );
  });
  notes.push(...notesOnUnits(entries));
  return { entries: evaluated(entries, decimalMarkOf(entries, notes, options.decimalMark)), notes };
}

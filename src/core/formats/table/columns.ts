import { GREEK } from '../../expression/symbol-tex.ts';
import { looksNumeric, nameIn } from './cells.ts';
import { isDataRow, type Row } from './rows.ts';

/** Columns count from 0. */
export interface Columns {
  readonly name: number;
  readonly values: readonly number[];
  /** The columns that a reader may choose for the values: those above, and others with numbers, such as "Max". */
  readonly choosable: readonly number[];
  readonly label?: number;
  readonly unit?: number;
}

const HEADINGS = [
  ['symbol', /^(?:symbols?|simbol|notations?|notasi|lambang)$/],
  [
    'name',
    /^(?:param(?:eters?)?|names?|nama|variables?|variabel|peubah|states?|compartments?|kompartemen|parameter name|nama parameter)$/,
  ],
  ['unit', /^(?:units?|satuan|dimensions?|dimensi)\b/],
  [
    'other',
    /^(?:#|(?:no|nr|nomor|number|index|sources?|sumber|refs?|references?|referensi|rujukan|citations?|ranges?|rentang|min|max|minimum|maximum|sd|notes?|catatan|year|tahun|date|tanggal)\b)/,
  ],
  [
    'label',
    /\b(?:descriptions?|deskripsi|keterangan|meaning|definitions?|definisi|interpretation|label|arti|makna|penjelasan)\b/,
  ],
  ['value', /\b(?:values?|nilai|baseline|estimates?|estimasi|besaran)\b/],
] as const;

export type Role = (typeof HEADINGS)[number][0];

export function roleOf(heading = ''): Role | undefined {
  const words = heading.toLowerCase().replaceAll('_', ' ').replace(/[*:]/g, '');
  return HEADINGS.find(([, pattern]) => pattern.test(words))?.[0];
}

export function isHeader(row: Row): boolean {
  const roles = row.cells.map(roleOf);
  const known = roles.filter((role) => role !== undefined);
  // "Parameter, 2019, 2020" is a header, but "beta, 0.3, Baseline value" is not.
  if (isDataRow(row))
    return (roles[0] === 'name' || roles[0] === 'symbol') && row.cells[0].length > 'state'.length;
  return (
    row.cells.filter(Boolean).length > 1 && known.some((role) => ['name', 'symbol', 'value'].includes(role))
  );
}

function columnsWithin(span: readonly number[], rows: readonly Row[], header?: Row): Columns | undefined {
  const role = (column: number): Role | undefined => roleOf(header?.cells[column]);
  const filled = (column: number): string[] => rows.flatMap(({ cells }) => cells.at(column) || []);
  const titled = (wanted: Role): number | undefined => span.find((column) => role(column) === wanted);

  const candidates = span
    .filter((column) => [undefined, 'name', 'symbol'].includes(role(column)))
    .map((column) => {
      const names = filled(column).flatMap((cell) => nameIn(cell)?.name ?? []);
      const rank = [undefined, 'name', 'symbol'].indexOf(role(column));
      const words = names.filter((name) => /^[A-Z][a-z]{3,}$/.test(name) && !GREEK.has(name)).length;
      return { column, rank, words, count: new Set(names).size };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.rank - a.rank || b.count - a.count || a.words - b.words);
  if (candidates.length === 0) return undefined;
  const name = candidates[0].column;

  const numeric = (column: number): boolean =>
    2 * filled(column).filter(looksNumeric).length > (header?.cells[column] ? filled(column) : rows).length;
  const counts = (column: number): boolean =>
    column < name && filled(column).every((cell) => /^\d+\.?$/.test(cell));
  const values = span.filter((column) =>
    role(column) === 'value'
      ? filled(column).length > 0
      : role(column) === undefined && column !== name && numeric(column) && !counts(column),
  );
  const choosable = span.filter(
    (column) =>
      values.includes(column) ||
      // A unit such as 1/day looks like a number.
      (column !== name && role(column) !== 'unit' && filled(column).some(looksNumeric)),
  );
  const words = span.filter(
    (column) => column !== name && !values.includes(column) && filled(column).length > 0 && !numeric(column),
  );
  const isUnit = (column: number): boolean =>
    filled(column).some((cell) => /^(?:1?\/|per )?(?:day|week|month|year|hari|bulan|tahun)/i.test(cell));
  const untitled = header ? [] : words;
  return {
    name,
    values,
    choosable,
    label:
      titled('label') ??
      words.find((column) => role(column) === 'name') ??
      untitled.find((column) => !isUnit(column)),
    unit: titled('unit') ?? untitled.find(isUnit),
  };
}

/** What each column holds. Tables printed side by side give one set of columns each. */
export function columnsOf(rows: readonly Row[], header?: Row): Columns[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const all = Array.from({ length: width }, (_, column) => column);
  const pairsUp = (column: number): boolean =>
    rows.every(
      ({ cells }) => !cells[column] || (nameIn(cells[column]) && looksNumeric(cells.at(column + 1) ?? '')),
    );
  const first = header?.cells.find(Boolean);
  const starts = all.filter((column) =>
    header ? header.cells[column] === first : rows[0].cells[column] && pairsUp(column),
  );
  const spans = starts.length > 1 ? starts.map((start, i) => all.slice(start, starts.at(i + 1))) : [all];
  return spans.flatMap((span) => columnsWithin(span, rows, header) ?? []);
}

// What a table says about a value outside the value's own digits. None of it is applied, so the reader is told.
import { message, type Message } from '../../message.ts';
import { plainOperators } from '../../model/as-typed.ts';
import { excerpt } from '../excerpt.ts';
import type { RawEntry } from './entry.ts';

const SCALE = new RegExp(
  [
    String.raw`(?<!\d)%`,
    String.raw`(?:[×x*]|\\times) ?10(?:\^?-\d+|\^?\d+)`,
    String.raw`(?<![\d.,])10\^-?\d+`,
    String.raw`(?:\bper |\/ ?)10[0, .]{0,9}0(?!\d)`,
    String.raw`\b(?:per ?cent|persen|(?:thousand|million|billion)s?|ribu|juta|miliar)\b`,
  ].join('|'),
  'i',
);
/** Running text parts a formula at its spaces: `μ × 1000`, `0.5 / N`, `− 0.2`. */
const FACTOR_BEFORE = /(?:\S{1,20} ?[×*·/]|(?<!\S)(?:[-√]|ln|log))$/;
const FACTOR_AFTER = /^[×*·/] ?[^\s\d]\S{0,20}/;
/** A decimal is seldom raised to a power, and often followed by the raised number of its source. */
const RAISED_SOURCE = /^\d+[.,]\d+ ?\^\d+$/;
const TIME_UNITS = [
  /\b(?:hours?|jam)\b/i,
  /\b(?:days?|hari)\b/i,
  /\b(?:weeks?|minggu)\b/i,
  /\b(?:months?|bulan)\b/i,
  /\b(?:years?|yr|tahun)\b/i,
];

const plain = (cell: string): string => plainOperators(excerpt(cell).replaceAll('$', ''));

interface Surroundings {
  /** Of the value's column. */
  readonly heading: string;
  /** The cells on either side of the value. */
  readonly before: string;
  readonly after: string;
  /** Whether only spaces part the cells. */
  readonly running: boolean;
}

function cutOffFactor({ before, after }: Surroundings): string | undefined {
  const next = FACTOR_AFTER.exec(plain(after))?.[0];
  const isUnit = TIME_UNITS.some((time) => time.test(next ?? ''));
  return (isUnit ? undefined : next) ?? FACTOR_BEFORE.exec(plainOperators(before))?.[0];
}

export function notesOnValue(entry: RawEntry, around: Surroundings): Message[] {
  const { name, text, line, unit = '', label = '' } = entry;
  if (RAISED_SOURCE.test(plain(text)))
    return [
      message('Line {line}: "{text}" is read as a power. If the raised number cites a source, remove it.', {
        line,
        text,
      }),
    ];
  // A number in the next cell is another value, or a range.
  const beside = [around.heading, unit, label, /^[[(]?\d/.test(around.after) ? '' : around.after];
  const scale =
    beside.map((cell) => SCALE.exec(plainOperators(cell))?.[0]).find(Boolean) ??
    (around.running ? cutOffFactor(around) : undefined);
  if (scale === undefined || (scale === '%' && text.includes('%'))) return [];
  return [
    message(
      'Line {line}: {name} is read as {text}, without the "{scale}". If that is part of the value, write it in, as in 25% or 2.5e-3.',
      { line, name, text: excerpt(text), scale },
    ),
  ];
}

export function notesOnUnits(entries: readonly RawEntry[]): Message[] {
  const firsts = TIME_UNITS.flatMap((time) => entries.find(({ unit = '' }) => time.test(unit)) ?? []);
  const other = firsts.find((entry) => entry !== firsts[0]);
  if (!other) return [];
  const [one] = firsts;
  return [
    message(
      '{one} is in "{unit}" and {other} in "{otherUnit}". Units are not converted, so give all values in one unit of time.',
      {
        one: one.name,
        unit: excerpt(one.unit ?? ''),
        other: other.name,
        otherUnit: excerpt(other.unit ?? ''),
      },
    ),
  ];
}

import { readDigits } from '../../digits.ts';
import { InputError } from '../../errors.ts';
import { message } from '../../message.ts';
import { plainOperators, THOUSAND_OR_DECIMAL } from '../../model/as-typed.ts';
import { refuseDoubtfulNumber } from '../doubtful-number.ts';
import { LONGEST_SYMBOL, symbolName } from '../symbol-name.ts';

export type DecimalMark = '.' | ',';

/** Longer than any value, and short enough that no pattern here can be slow. */
const LONGEST_VALUE = 200;
const NUMERAL = /(?<![\p{L}\d_.,])[.,]?\d(?:[\d.,]*\d)?(?:[eE][+-]?\d+)?/gu;
const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|mei|jun|jul|aug|ag[ut]|sep|o[ck]t|nov|de[csz])[a-z]*\\.?';
const DATES = [
  new RegExp(`^(?:\\d{1,2}\\.?[-/ ]?${MONTH}(?:[-/ ]\\d{2,4})?|${MONTH}[-/ ]\\d{1,4}(?:, \\d{4})?)$`, 'i'),
  /^\d{4}([-/])\d\d?\1\d\d?(?:[T ][\d:]+)?$/,
  /^(?:[012]?\d|3[01])([-/.])(?:[012]?\d|3[01])\1(?:19|20)?\d\d(?: [\d:]+)?$/,
];
const UNIT =
  /(?<=[\d)]) ?((?:\/ ?|per ?)?(?:days?|weeks?|months?|years?|yr|hours?|people|persons?|individuals?|hari|minggu|bulan|tahun|orang|jiwa|individu)(?:\^?\(?-1\)?| ?\/ ?\p{L}+| per \p{L}+)?)$/iu;
const REMARK = / (?:\[[\d, -]+\]|\((?:assumed|estimated|fitted|asumsi|estimasi)\))$/i;

/** The symbol in a cell. S(0) is the initial value of S. */
export function nameIn(cell: string): { name: string; initial: boolean } | undefined {
  if (cell.length > LONGEST_SYMBOL) return undefined;
  const bare = cell.replace(/[$`]|\\[()]|\\left|\\right/g, '').trim();
  const state = /^(.+)\( ?(?:t ?= ?)?0 ?\)$/.exec(bare)?.[1];
  // "Recovery rate (γ)" names its symbol in brackets.
  const name = symbolName(state ?? /^\S+ [^()]+\(([^()]+)\)$/.exec(bare)?.[1] ?? bare);
  return name === undefined ? undefined : { name, initial: state !== undefined };
}

/** A value without its markup, and the unit written after it. */
export function valueIn(cell: string): { value: string; unit?: string } {
  if (cell.length > LONGEST_VALUE) return { value: '' };
  const unmarked = cell
    .replace(/^['=≈]|[$`]|\\[(),;!]|\\left|\\right|(?<=\d)['’](?=\d{3})/g, '')
    .replaceAll('{,}', ',')
    .replaceAll('\\%', '%')
    .replace(/\\times|\\cdot/g, '×')
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, '($1)/($2)')
    .replace(/(?<![\p{L}\d])\(([\d.,]+)\)(?=\/)|(?<=\/)\(([\d.,]+)\)/gu, '$1$2')
    .replace(/(?<=\d) ?(?=[¼-¾⅐-⅞])/g, '+')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => fraction.normalize('NFKC'));
  const text = plainOperators(unmarked.trim())
    .replace(REMARK, '')
    .replace(/(?<=\d) ?x ?(?=\d)/g, '×')
    // Text copied from a PDF has lost its raised digits.
    .replace(/^(-?[\d.,]+ ?× ?10) ?(-\d+)/, '$1^$2');
  const unit = UNIT.exec(text);
  const value = (unit ? text.slice(0, unit.index) : text).replace(
    /(?<=(?<![\d.,])\d{1,3}(?: \d{3})*) (?=\d{3}(?![\d/]))/g,
    '',
  );
  return { value: value.trim(), unit: unit?.[1] };
}

function isDate(cell: string): boolean {
  return cell.length <= LONGEST_VALUE && DATES.some((pattern) => pattern.test(cell));
}

/** Whether a cell is meant as a number, well formed or not. */
export function looksNumeric(cell: string): boolean {
  if (!/[\d¼-¾⅐-⅞]/.test(cell)) return false;
  return isDate(cell) || /^[-+(.,]*\d(?:[-+*/^×·()%±=.,\d ]|[eE][-+]?\d)*$/.test(valueIn(cell).value);
}

export function numeralsIn(cell: string): string[] {
  const { value } = valueIn(cell);
  // Nobody groups thousands in front of a power of ten.
  return (
    (/^-?[\d.,]+ ?[×*·] ?10\^/.test(value) ? value.replace(/ ?[×*·].*/, 'e0') : value).match(NUMERAL) ?? []
  );
}

/** The decimal mark that a numeral proves its table to use. */
export function markShownBy(numeral: string): DecimalMark | undefined {
  const marks = numeral.replace(/[^.,]/g, '');
  if (marks === '' || THOUSAND_OR_DECIMAL.test(numeral) || !readDigits(numeral)) return undefined;
  const repeats = marks.length > 1 && marks.at(-1) === marks.at(-2);
  return marks.endsWith('.') === repeats ? ',' : '.';
}

/** Stricter than the equations are: among them 1 - 0.25 is a difference, but in a cell it may be a range. */
function checkSingleValue(text: string, value: string): void {
  if (/[^<>=!]=[^=]/.test(value))
    throw new InputError(message('"{text}" gives the value in two forms. Keep one.', { text }));
  if (/^#[A-Z#]/.test(text))
    throw new InputError(
      message('"{text}" is an error left by a spreadsheet. Mend the cell there.', { text }),
    );
  if (/^\([\d.,]+\)$/.test(value)) {
    throw new InputError(
      message(
        'In a spreadsheet "{text}" can mean a negative number. Remove the brackets, and write any minus sign.',
        { text },
      ),
    );
  }
  if (/^\p{L}+\.? [\d.,]+$|^[\d.,]+ \p{L}{2}/u.test(value))
    throw new InputError(
      message('"{text}" has words beside the number. Move them to another column.', { text }),
    );
  if (isDate(text)) {
    throw new InputError(
      message(
        '"{text}" is a date: a spreadsheet has probably made it from a value such as 1/21. Format the column as text and type the value again.',
        { text },
      ),
    );
  }
  if (/^[[(]?[\d.,/]+(?:e-?\d+)? ?(?:-+|—|~|±|to|;|, ) ?[\d.,/]+(?:e-?\d+)?[\])]?$/.test(value))
    throw new InputError(message('"{text}" looks like a range. Give one value.', { text }));
  if (/\/ ?[\d.,]+ ?[×*·] ?10\^/.test(value))
    throw new InputError(message('"{text}" can be read in two ways. Add brackets.', { text }));
  refuseDoubtfulNumber(value);
}

/** The value in the notation of a model file. `mark` decides only numerals such as 1,234. */
export function formulaIn(cell: string, mark?: DecimalMark): string {
  if (cell.length > LONGEST_VALUE)
    throw new InputError(
      message('The value is longer than {limit} characters. Shorten it.', { limit: LONGEST_VALUE }),
    );
  const { value } = valueIn(cell);
  checkSingleValue(cell, value);
  const doubtful = new Set(numeralsIn(cell).filter((numeral) => THOUSAND_OR_DECIMAL.test(numeral)));
  const formula = value.replace(NUMERAL, (numeral) => {
    if (doubtful.has(numeral) && mark && !numeral.includes(mark)) return numeral.replace(/\D/, '');
    return /^\d*\.?\d*$/.test(numeral) ? numeral : String(readDigits(numeral)?.value ?? numeral);
  });
  const digits = /[\^%]/.test(formula) && !formula.includes('/') ? readDigits(formula) : undefined;
  if (digits) return String(digits.value);
  return formula
    .replace(/[×·]/g, '*')
    .replace(/\\?\p{L}[\p{L}\p{N}_]*(?:\{[^{}]*\})?/gu, (word, at: number) =>
      /[\d.]/.test(formula.charAt(at - 1)) ? word : (symbolName(word) ?? word),
    );
}

import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { message } from '../../message.ts';
import { narrow, plainSpaces } from '../../model/as-typed.ts';
import { looksNumeric, nameIn } from './cells.ts';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Grid {
  /** What divides the cells: a character, `=` for assignments or a space for running text. */
  readonly separator: string;
  readonly rows: readonly Row[];
}

/** A row for every parameter and state, and as many again for titles and remarks. */
const MOST_ROWS = 2 * (LIMITS.parameters + LIMITS.states);
const MOST_CELLS = 50_000;
/** The separator shows in this many rows, and cells of a row. */
const SAMPLE = 40;
const CAPTION = /^(?:#(?! ?[,;\t|])|%|\/\/|(?:table|tabel|tab\.) ?[A-Z]?\d)/i;

/** Reads cells as a spreadsheet writes them: one in quotes may hold the separator, line ends and "". */
function delimited(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  let cells: string[] = [];
  let [line, first, at] = [1, 1, 0];
  const endsCell = (i: number): boolean => i >= text.length || text[i] === separator || text[i] === '\n';
  const pastSpaces = (start: number): number => {
    let i = start;
    while (text[i] === ' ') i++;
    return i;
  };
  while (at <= text.length) {
    const start = pastSpaces(at);
    let close = text[start] === '"' ? text.indexOf('"', start + 1) : -1;
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    const quoted = close >= 0 && endsCell(pastSpaces(close + 1));
    at = quoted ? close : start;
    while (!endsCell(at)) at++;
    const cell = quoted ? text.slice(start + 1, close).replaceAll('""', '"') : text.slice(start, at);
    if (quoted) line += cell.split('\n').length - 1;
    cells.push(cell);
    if (text[at++] === separator) continue;
    if (cells.some((filled) => filled.trim() !== '')) rows.push({ line: first, cells });
    if (rows.length > MOST_ROWS) break;
    [cells, first] = [[], ++line];
  }
  return rows;
}

function byLine(text: string, split: (line: string) => string[][]): Row[] {
  const lines = text.split('\n').flatMap((content, i) => (content.trim() ? [{ content, line: i + 1 }] : []));
  return lines
    .slice(0, MOST_ROWS + 1)
    .flatMap(({ content, line }) =>
      split(content.replace(/\s+/g, ' ').trim()).map((cells) => ({ line, cells })),
    );
}

function markdownCells(line: string): string[][] {
  if (/^[-|:+ ]*$/.test(line)) return [];
  return [line.replace(/^\||\|$|\*\*(?=\S)(?<![\d)]\*\*)|\*\*(?= ?(?:\||$))/g, '').split('|')];
}

function latexCells(line: string): string[][] {
  const bare = line
    .replace(
      /(?<!\\)%.*|\\(?:hline|(?:top|mid|bottom)rule|centering)|\\(?:begin|end|caption|label|cline)\b.*/g,
      '',
    )
    .replace(/\\text(?:bf|it)\{([^{}]*)\}/g, '$1');
  return bare.split(/\\\\(?:\[\w{1,9}\])?/).map((row) => row.split(/(?<!\\)&/));
}

/** `beta = 0.35, mu = 0.1 # remark` gives two rows. */
function assignments(line: string): string[][] {
  if (CAPTION.test(line)) return [];
  const [statement, ...remark] = line
    .replace(/^[-*•] /, '')
    .split(/#| \/\/|(?<=;) ?%| %(?= ?\p{L})(?! (?:of|and|dari|dan) )| (?=% (?:of|dari) )/u);
  const parts = statement.split(/(?:;|,(?!\d)| and| dan) ?(?=[^ =,;]{1,60} ?(?:=|<-|:))/);
  return parts.flatMap((part) => {
    const sides = part.replace(/[,;.]? ?$/, '').split(/:?=|<-|:/, SAMPLE);
    // In a = b = 0.3 both names get the value.
    const names = Math.max(
      1,
      sides.findIndex((side, i) => i === sides.length - 1 || !nameIn(side)),
    );
    const label = parts.length === 1 ? remark.join(' ') : '';
    return sides.slice(0, names).map((name) => [name, sides.slice(names).join('='), label]);
  });
}

/** A row copied from a PDF: the symbol, any words, then numbers with the words between them. */
function runningText(line: string): string[][] {
  if (CAPTION.test(line)) return [];
  const [name, ...words] = line
    .replace(/(?<=\d) ?([×x*·/±–]) ?(?=\d)/g, '$1')
    .replace(/(?<=\d) ?([eE]) ?([-−+]) ?(?=\d)/g, '$1$2')
    .split(' ', MOST_CELLS);
  const cells = [name, ''];
  let afterNumber = false;
  for (const word of words) {
    const numeric = /^[-−(.]?\d/.test(word) && looksNumeric(word);
    if (numeric || afterNumber) cells.push(word);
    else cells[cells.length - 1] += ` ${word}`;
    afterNumber = numeric;
  }
  return [cells];
}

function tidy(rows: readonly Row[]): Row[] {
  return rows
    .map(({ line, cells }) => ({
      line,
      cells: cells
        .slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1)
        .map((cell) => cell.replace(/\s+/g, ' ').trim()),
    }))
    .filter(
      ({ cells }) => cells.length > 0 && !CAPTION.test(cells.length > 1 && cells[0] === '#' ? '' : cells[0]),
    );
}

/** One row of names above one row of numbers, turned on its side. */
function upright(rows: Row[]): Row[] {
  const [names, values] = rows.slice(-2);
  const across =
    rows.length > 1 &&
    rows.slice(0, -2).every(({ cells }) => cells.length === 1) &&
    names.cells.length > 1 &&
    names.cells.length === values.cells.length &&
    values.cells.every(looksNumeric) &&
    names.cells.every(nameIn);
  return across
    ? names.cells.map((name, i) => ({ line: values.line, cells: [name, values.cells[i]] }))
    : rows;
}

export function isDataRow({ cells }: Row): boolean {
  const sample = cells.slice(0, SAMPLE);
  return sample.some(looksNumeric) && sample.some(nameIn);
}

/** Divides the text in whichever way gives most rows that hold both a symbol and a number. */
export function gridOf(pasted: string): Grid {
  const plain = narrow(plainSpaces(pasted)).replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n');
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(plain.slice(0, SAMPLE));
  const text = declared ? plain.replace(declared[0], '') : plain;
  const byLines = new Map([
    ['|', markdownCells],
    ['&', latexCells],
    ['=', assignments],
    [' ', runningText],
  ]);
  const separators = declared ? [declared[1]] : ['\t', '|', '&', ';', ',', '=', ' '];
  let best = { separator: ' ', rows: [] as Row[], score: 0 };
  for (const separator of separators) {
    // Spaces divide any text after a fashion, so they are the last resort.
    if (separator === ' ' ? best.score > 0 : separator !== '=' && !text.includes(separator)) continue;
    const split = declared ? undefined : byLines.get(separator);
    const raw = split ? byLine(text, split) : delimited(text, separator);
    const rows = tidy(raw);
    const longest = rows.reduce((most, { cells }) => Math.max(most, cells.length), raw.length);
    if (longest > MOST_ROWS || rows.reduce((count, { cells }) => count + cells.length, 0) > MOST_CELLS) {
      throw new InputError(
        message(
          'The table has more than {rows} rows or columns, or {cells} cells. Keep only the parameters.',
          {
            rows: MOST_ROWS,
            cells: MOST_CELLS,
          },
        ),
      );
    }
    const turned = upright(rows);
    const score = turned.slice(0, SAMPLE).filter(isDataRow).length;
    if (score > best.score) best = { separator, rows: turned, score };
  }
  return best;
}

import { InputError } from '../../errors.ts';
import { message } from '../../message.ts';
import { plainNotation } from '../notation.ts';
import type { Dialogue } from './dialogue.ts';

/** A stretch of one line with no separator in it: a statement, a part of one, or prose. */
export interface Clause {
  readonly text: string;
  readonly line: number;
}

/** Several times the lines and clauses of a whole paper. */
const MOST_CLAUSES = 20_000;

export function tooMuchText(): InputError {
  return new InputError(
    message('The text is too long or holds too many formulas. Paste only the model and its definitions.'),
  );
}

/** (12), (2.1a), (A.3), and as theses number them, (IV.2) and (2-3). */
export const EQUATION_NUMBER = String.raw`\((?:(?:[A-Z]\.?|[IVX]{2,4}\.)?\d{1,3}(?:\.\d{1,3}){0,2}[a-z]?|[1-9]\d?-[1-9]\d?)\)`;

const SET_OFF_NUMBER = new RegExp(String.raw`(?<=\t| {3}|\.)(?=${EQUATION_NUMBER}\s{0,9}(?:\$|\\\\|$))`, 'g');
const ENVIRONMENT =
  /\\begin\{(?:array|alignat\*?|alignedat)\}\{[^{}]{0,40}\}|\\(?:begin|end)\{[A-Za-z*]{1,20}\}|\\label\{[^{}]{0,200}\}|\\\\(?:\[[\d.-]{1,6}[a-z]{2}\])?|\\(?:[[\]]|quad|hspace\*?\{[^{}]{0,20}\}|hfill|eqno|newline|item)/g;
export const WHERE_WORDS = 'where|with|dengan|di ?mana';
export const AND_WORDS = 'and|dan|serta';
export const CONNECTIVES = `${WHERE_WORDS}|${AND_WORDS}`;
const BREAK = new RegExp(
  String.raw`\\[{}]|[()[\]{}\n;]|(?<!\d),|,(?!\d)|(?<=\S)\.(?=\s)|(?<![\p{L}\d_\\])(?:${CONNECTIVES})(?![\p{L}\d_])`,
  'giu',
);

/** Inline mathematics stands apart when it holds a statement; `$\beta$ = 0.5` is read as one piece. */
function withoutDollars(line: string): string {
  return line
    .replaceAll('$$', '\n')
    .replace(/\\[()]/g, '$')
    .split('$')
    .map((part, i) => (i % 2 === 1 && /[=≈]/.test(part) ? `\n${part}\n` : part))
    .join(' ');
}

/** Turns the markup that lays equations out into line ends. */
function withoutLayout(line: string): string {
  const plain = line
    .replace(/\\tag\*?\{([^{}]{0,20})\}/g, '\n($1)\n')
    .replace(SET_OFF_NUMBER, '\n')
    .replace(/=[\s&]{0,9}(?:\\\{\s{0,9})?\\begin\{(?!aligned|split)/g, '= \\cases \\begin{')
    .replace(ENVIRONMENT, '\n');
  return withoutDollars(plain)
    .replaceAll('&', '\t')
    .replaceAll('~', ' ')
    .replace(/^\s*[{⎧⎨⎩⎪]/, '');
}

function* splitLine(text: string): Generator<string> {
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(BREAK)) {
    if (mark.startsWith('\\')) continue;
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (mark === '\n' || depth <= 0) {
      // The comma stays, since it may prove to lie inside a bracket opened on an earlier line.
      yield text.slice(start, mark === ',' ? index + 1 : index);
      start = index + mark.length;
      depth = 0;
    }
  }
  yield text.slice(start);
}

export function* clausesOf(text: string, dialogue: Dialogue): Generator<Clause> {
  const lines = plainNotation(text).split(/\r\n|[\n\r\u2028\u2029]/);
  let count = 0;
  if (lines.length > MOST_CLAUSES) throw tooMuchText();
  for (const [i, written] of lines.entries()) {
    if (/^(?:-{3,}|={3,}|`{3}[a-z]*)?$/.test(written.trim())) continue;
    const comment = /(?<![\\\d]|\d )%|#/.exec(written)?.index ?? written.length;
    if (comment < written.length) dialogue.leaveOut(written.slice(comment), i + 1);
    for (const clause of splitLine(withoutLayout(written.slice(0, comment)))) {
      if (++count > MOST_CLAUSES) throw tooMuchText();
      if (/[^\s.,:\\{}]/.test(clause)) yield { text: clause.trim(), line: i + 1 };
    }
  }
}

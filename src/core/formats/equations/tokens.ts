import { InputError } from '../../errors.ts';
import { FUNCTIONS } from '../../expression/operations.ts';
import { message } from '../../message.ts';
import { excerpt } from '../excerpt.ts';
import { isGreek } from '../symbol-name.ts';
import type { Dialogue } from './dialogue.ts';
import type { LeftSide } from './left-side.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'mark';
  readonly text: string;
  /** Whether it was written in one word with the name before it. */
  readonly glued?: boolean;
}

/** What a right-hand side is read against. */
export interface Context {
  readonly vocabulary: Vocabulary;
  readonly dialogue: Dialogue;
  /** The states, and the symbols that the text defines. */
  readonly defined: ReadonlyMap<string, LeftSide>;
  /** Whether the text has a comma in a number where it can only be a decimal mark. */
  readonly decimalCommas: boolean;
  readonly line: number;
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d+)*|(?<![\p{L}\d)}\]])\.\d+)(?:[eE][+-]?\d+)?`;
// A Greek letter starts a new word unless it is a subscript.
const WORD = String.raw`[\p{L}_](?:(?<=_)\p{L}|(?!\p{Script=Greek}|(?<![a-z])exp ?\()[\p{L}\d]|_(?!\{))*(?:_\{[^{}]*\})?`;
const TOKEN = String.raw`(${NUMBER})|(${WORD})|\\[A-Za-z]+|\\[{}%]|\*\*|[<>=!]=|\S`;

const SYNONYMS = new Map(
  Object.entries({
    ln: 'log',
    arcsin: 'asin',
    arccos: 'acos',
    arctan: 'atan',
    'log_{10}': 'log10',
    '√': 'sqrt',
    pow: 'pow',
    frac: 'frac',
  }),
);
const MARKS = new Map(
  Object.entries({
    '**': '^',
    '.': '*',
    '·': '*',
    '×': '*',
    '\\{': '(',
    '\\}': ')',
    '\\%': '%',
    '≤': '<=',
    '≥': '>=',
  }),
);
const TAKES_SEVERAL = new Set(['min', 'max', 'pow', 'if']);

function decimal(digits: string, { dialogue, decimalCommas, line }: Context): string {
  const grouped = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/.exec(digits);
  const marks = digits.replace(/\d/g, '');
  if (marks.length > 1 && !grouped) {
    throw new InputError(
      message('"{text}" is not a number. Write it as in 1234.5.', { text: excerpt(digits) }),
    );
  }
  const fraction = digits.replace(',', '.');
  if (!grouped || (marks === '.' && !decimalCommas)) return fraction;
  const thousands = digits.replaceAll(grouped[1], '').replace(',', '.');
  if (marks.length > 1) return thousands;
  const readings = marks === ',' && decimalCommas ? [fraction, thousands] : [thousands, fraction];
  return dialogue.ask({
    id: `digits:${digits}`,
    line,
    prompt: message('Does the mark in {text} set off thousands or decimals?', { text: digits }),
    choices: readings.map((id) => ({ id, tex: id === fraction ? `${id}0` : id })),
  });
}

/** `2e-3` is a number, unless e is a symbol and the reader says otherwise. */
function isPowerOfTen(written: string, { vocabulary, dialogue, line }: Context): boolean {
  const match = /^(.+)([eE])([+-]\d+)$/.exec(written);
  if (!match || !vocabulary.has(match[2])) return true;
  const choices = [
    { id: 'number', tex: `${match[1]} \\times 10^{${match[3]}}` },
    { id: 'symbol', tex: `${match[1]} \\cdot ${match[2]} ${match[3]}` },
  ];
  const prompt = message('How is "{text}" to be read?', { text: written });
  return dialogue.ask({ id: `digits:${written}`, line, prompt, choices }) === 'number';
}

function functionNamed(written: string): string | undefined {
  const name = written.replace(/^\\/, '');
  return FUNCTIONS.has(name) ? name : SYNONYMS.get(name);
}

function wordTokens(word: string, isRaised: boolean, context: Context): Token[] {
  const { vocabulary, dialogue, line } = context;
  if (isRaised && word.endsWith('e') && !vocabulary.has('e') && vocabulary.find(word) === undefined) {
    const before = word.slice(0, -1);
    if (before === '' || isGreek(before) || vocabulary.products(before).length > 0)
      return [...(before ? wordTokens(before, false, context) : []), { kind: 'function', text: 'e' }];
  }
  return vocabulary.factors(word, line, dialogue).map((text, i) => ({ kind: 'name', text, glued: i > 0 }));
}

export function tokensOf(formula: string, context: Context): Token[] {
  const text = formula
    .replace(/\\log(?=_\{10\})/g, ' log')
    .replace(/\\frac ?(\d) ?(\d)/g, '\\frac{$1}{$2}')
    .replace(/(?<=\d) ?x ?(?=10\^)/g, (cross) => (context.vocabulary.has('x') ? cross : '*'));
  const tokens: Token[] = [];
  /** For each open bracket, whether commas in it part arguments. */
  const lists: boolean[] = [];
  const pattern = new RegExp(TOKEN, 'gu');
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [written] = match;
    const operation = context.vocabulary.has(written) ? undefined : functionNamed(written);
    if (operation !== undefined) {
      tokens.push({ kind: 'function', text: operation });
    } else if (match.at(1) !== undefined) {
      let number = lists.at(-1) ? written.split(',', 1)[0] : written;
      const digits = number.split(/e/i)[0];
      if (written !== text && !isPowerOfTen(number, context)) number = digits;
      pattern.lastIndex = match.index + number.length;
      tokens.push({ kind: 'number', text: decimal(digits, context) + number.slice(digits.length) });
      if (context.decimalCommas && written[number.length] === ',')
        throw new InputError(
          message(
            'A comma in "{text}" may be a decimal mark or part two arguments. Write decimals with a point, and a space after the comma between arguments.',
            { text: excerpt(written) },
          ),
        );
    } else if (match.at(2) !== undefined) {
      if (lists.at(-1) && /^(?:and|or)$/.test(written)) tokens.push({ kind: 'mark', text: written });
      else tokens.push(...wordTokens(written, text[pattern.lastIndex] === '^', context));
    } else {
      const mark = MARKS.get(written) ?? written;
      const before = tokens.at(-1);
      if ('([{'.includes(mark)) lists.push(before?.kind === 'function' && TAKES_SEVERAL.has(before.text));
      if (')]}'.includes(mark)) lists.pop();
      tokens.push({ kind: 'mark', text: mark });
    }
  }
  return tokens;
}

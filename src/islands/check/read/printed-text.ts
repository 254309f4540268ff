// Cuts up a result as it is copied from a paper: `R_0 ≈ 2.38 > 1.`, `E = (S, I) = (4.2, 2.76)`.
import { readPrinted } from '../../../core/claims/printed-number.ts';
import { InputError } from '../../../core/errors.ts';
import { CONNECTIVES } from '../../../core/formats/equations/clauses.ts';
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { message } from '../../../core/message.ts';

export interface Chain {
  /** What the equals signs part. */
  readonly sides: readonly string[];
  /** From the first "where" or separator on, or empty. */
  readonly rest: string;
}

const [OPENING, CLOSING] = ['([{', ')]}'];
const EQUALS = /(?<![<>=!])=(?!=)/g;
/** A comma between two digits may be a decimal mark. */
const COMMA = /(?<!\d),|,(?!\d)/g;
const REST = new RegExp(
  String.raw`;|${COMMA.source}|\\q?quad|(?:\\[a-z]{4,6}\{[ ,]{0,3})?\b(?:${CONNECTIVES})\b`,
  'gi',
);
/** The ρ(FV⁻¹) between R₀ and its formula is one more name. */
const SPECTRAL_RADIUS = /^(?:ρ|\\?rho) *\( *(?:K|F[ *·]*V[\^{(⁻¹−1)} -]*)\)$/;
const COMPARISON = /[<>≤≥]=?|\\[lg](?:t|eq?|eqslant)(?![a-z])/g;

/** The matches of `pattern` that start outside every bracket. */
function outerMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  let [depth, at] = [0, 0];
  return [...text.matchAll(pattern)].filter(({ index }) => {
    for (; at < index; at++) depth += Number(OPENING.includes(text[at])) - Number(CLOSING.includes(text[at]));
    return depth === 0;
  });
}

export function outerSplit(text: string, pattern: RegExp): string[] {
  const cuts = outerMatches(text, pattern);
  const starts = [0, ...cuts.map(({ 0: mark, index }) => index + mark.length)];
  return starts.map((start, i) => text.slice(start, cuts.at(i)?.index).trim());
}

/** Without TeX's layout and the end of the sentence, and with one sign for "equals". */
export function plainPrinted(printed: string): string {
  return printed
    .replace(/\\\\|\\(?:left|right)(?![a-z])|\\[(),;]|[$&]/g, ' ')
    .replace(/\\(?:approx|simeq)(?![a-z])|[≈≃≅]|:=/g, '=')
    .replace(/(?<![\s.,;…])[\s.,;…]+$/, '')
    .trim();
}

export function chainOf(text: string): Chain {
  const end = outerMatches(text, REST).at(0)?.index ?? text.length;
  return { sides: outerSplit(text.slice(0, end), EQUALS), rest: text.slice(end) };
}

/** Items are parted by semicolons, or else by commas. */
export function itemsOf(text: string): string[] {
  return outerSplit(text, text.includes(';') ? /;/g : COMMA).filter(Boolean);
}

/** The items of a text that is all in one pair of brackets. */
export function tupleOf(text: string): string[] | undefined {
  const isTuple = /^[([{].*[)\]}]$/s.test(text) && outerMatches(text, /[^]/g).length === 1;
  return isTuple ? itemsOf(text.slice(1, -1)) : undefined;
}

export function isNumber(text: string): boolean {
  try {
    return readPrinted(text).length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Leaves out the `> 1` of `2.38 > 1`. Any other inequality is no value. */
function withoutBound(side: string): string {
  const [value, ...bounds] = outerSplit(side, COMPARISON);
  if (bounds.length === 0) return side;
  if (/^[01]$/.test(bounds.join()) && symbolName(value) === undefined) return value;
  throw new InputError(
    message('"{text}" is an inequality. Give the number or the formula that the paper prints.', {
      text: side,
    }),
  );
}

/** The number or the formula in the sides that follow a result's name. */
export function valueOf({ sides, rest }: Chain): string {
  const [first, ...others] = sides.map(withoutBound);
  const last = others.at(-1);
  // 0.5/0.21 = 2.38 shows the working of a number.
  if (
    last !== undefined &&
    isNumber(last) &&
    !/\p{L}/u.test(first.replace(/\\(?:.?frac|sqrt|times|cdot)/g, ''))
  )
    return `${last} ${rest}`.trim();
  const fraction = first.replace(/^(-?)\\[dt]?frac\{([\d.]+)\}\{([\d.]+)\}$/, '$1$2/$3');
  return `${[fraction, ...others].join(' = ')} ${rest}`.trim();
}

/** The number or the formula in `text`, after the paper's name for it if there is one. */
export function withoutName(text: string): string {
  const { sides, rest } = chainOf(text);
  const afterName = sides
    .slice(1)
    .filter((side, i, all) => i === all.length - 1 || !SPECTRAL_RADIUS.test(side));
  if (sides.length > 1) return valueOf({ sides: afterName, rest });
  // In "R0 with vaccination = 1.2" the words are part of the name.
  const runsOn = rest.includes('=') && symbolName(sides[0]) !== undefined;
  return valueOf(runsOn ? chainOf(rest.slice(rest.indexOf('=') + 1)) : { sides, rest });
}

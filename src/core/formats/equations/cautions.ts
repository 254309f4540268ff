// Notation that is read in its usual sense, but has another that papers use too.
import { message, type Message } from '../../message.ts';
import { plainNotation } from '../notation.ts';
import { symbolName } from '../symbol-name.ts';

const SUBSCRIPT = String.raw`(?:_\{[^{}]{1,40}\}|_?[\d₀-₉]{1,9}|_\p{L})?`;
/** Script, black-letter and double-struck capitals, and the script l. */
const ORNATE = new RegExp(
  String.raw`(?:\\math(?:cal|scr|frak|bb) ?\{[A-Z]${SUBSCRIPT}\}|\\ell(?![a-z])|[ℓℬℰℱℋℐℒℳℛℜℕℝ\u{1d49c}-\u{1d4b5}])${SUBSCRIPT}`,
  'gu',
);
const PLAIN = new RegExp(String.raw`(?:[A-Z](?![a-z]{2})|(?<![a-z])l(?![a-z]))${SUBSCRIPT}`, 'gu');
/** The two storeys of dS/dt, as a PDF (`dS dt`) or a web page (`dSdt`) gives them. */
const BARLESS_DERIVATIVE = /(?<![\p{L}\\])d ?\p{Lu}[^\s/=]{0,20}\s{0,9}dt\b/u;
const SIDE_BY_SIDE = /[\p{L}\d)\]] {1,9}[\p{L}\d([]|\p{Script=Greek}[\p{L}(]|[\p{L})]\p{Script=Greek}/u;

/** Fonts are dropped, which merges an ornate letter with a plain one in the text or among the `declared` names. */
export function notesOnFonts(text: string, declared: readonly string[]): Message[] {
  const ornate = new Set(text.match(ORNATE));
  if (ornate.size === 0) return [];
  const rest = plainNotation(text.replace(ORNATE, ' ')).replace(/\\[A-Za-z]+/g, ' ');
  const plain = new Set([...declared, ...[...new Set(rest.match(PLAIN))].map(symbolName)]);
  return [...ornate].flatMap((written) => {
    const name = symbolName(written);
    return name !== undefined && plain.has(name)
      ? message('{written} and {name} are read as one symbol. If they are two, rename one.', {
          written,
          name,
        })
      : [];
  });
}

/** Whether a formula may be a copied fraction, whose storeys have at most a space between them. */
export function mayHaveLostBar(formula: string): boolean {
  return !/[/÷⁄∕\\]/.test(formula) && SIDE_BY_SIDE.test(formula.normalize('NFKC'));
}

export function lostBarNote(): Message {
  return message(
    'A copy from a PDF or a web page loses its fraction bars, and what stands side by side is multiplied. Write each fraction as (a)/(b).',
  );
}

/** If the derivatives have lost their bars, so has every other fraction. */
export function notesOnBars(text: string, formulas: readonly string[]): Message[] {
  return BARLESS_DERIVATIVE.test(plainNotation(text)) && formulas.some(mayHaveLostBar) ? [lostBarNote()] : [];
}

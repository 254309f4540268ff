// Papers write one coordinate in terms of others, as in S* = Λ/(βI* + μ), where the star must not pass for "times".
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { namesOf, type Model } from '../../../core/model/model.ts';
import type { Row } from '../draft/draft.ts';

const STAR = String.raw`(?:[*∗]|\\(?:ast|star)(?![a-z]) ?)`;
const RAISED = String.raw`\^(?:\{ ?(?:${STAR}{1,2}|0) ?\}|${STAR}{1,2}|0(?![\d.,]))|⁰`;
const NO_FACTOR = String.raw`(?= ?(?:$|[-−–+/)\]},;^²=]))`;
/** One star before a factor is "times", and two before a number are a power. */
const TRAILING = String.raw`[*∗]{2}(?! ?[\d.])|[*∗]${NO_FACTOR}`;
/** Without one of these in the row, `I**p` is a power. */
const TWO_STARS = new RegExp(String.raw`\^\{? ?${STAR}{2}|[*∗]{2}${NO_FACTOR}`, 'u');
const LOWERED = String.raw`(?:_0|_\{0\}|₀)(?![\d₀-₉_])`;
const MARK = new RegExp(`${RAISED}|${TRAILING}|${LOWERED}`, 'gu');
const IS_NUMBER = /^ ?= ?[-−\d.,/×^e ]+(?:$|;|, | (?:and|dan) )/;
/** Longer than a state's name, however it is written. */
const LONGEST_NAME = 40;

type Mark = '*' | '**' | '0';

function kindOf(mark: string): Mark {
  const stars = mark.match(new RegExp(STAR, 'g'))?.length ?? 0;
  return stars === 0 ? '0' : stars === 1 ? '*' : '**';
}

/** The marks that mean the row's own point. A paper that gives the endemic state two stars gives the other one. */
function ownMarks({ kind, subject, printed }: Row): Mark[] {
  if (kind === 'quantity') return [];
  if (kind !== 'endemic' && !(kind === 'eigenvalues' && subject === 'endemic')) return ['*', '0'];
  return [TWO_STARS.test(printed) ? '**' : '*'];
}

/** Whether a name is marked for another point than the row's, as S₀ is in a row about the endemic one. */
export function bearsOtherMark(name: string, row: Row): boolean {
  return (`${name}=`.match(MARK) ?? []).some((mark) => !ownMarks(row).includes(kindOf(mark)));
}

/** The longest of the model's symbols with which a text ends. */
function lastSymbol(text: string, known: readonly string[]): string | undefined {
  const word = /[\p{L}\d₀-₉_{}\\]*$/u.exec(text.slice(-LONGEST_NAME))?.[0] ?? '';
  return Array.from(word, (_, i) => symbolName(word.slice(i))).find((name) => name && known.includes(name));
}

/** The formula without the marks of the row's own point. Any other star is raised, and so names an unknown symbol. */
export function unmarked(formula: string, row: Row, model: Model): { text: string; dropped: boolean } {
  const varying = namesOf([...model.states, ...model.definitions]);
  const known = [...varying, ...namesOf(model.parameters)];
  const own = ownMarks(row);
  const before = (at: number): string => formula.slice(Math.max(0, at - LONGEST_NAME), at);
  // "where S₀ = 1" is the paper's own value, which must not give way to the model's.
  const valued = [...formula.matchAll(MARK)]
    .filter(({ 0: mark, index }) => IS_NUMBER.test(formula.slice(index + mark.length, index + LONGEST_NAME)))
    .map(({ index }) => lastSymbol(before(index), known));
  let dropped = false;
  const text = formula.replace(MARK, (mark, at: number) => {
    const [name, kind] = [lastSymbol(before(at), known), kindOf(mark)];
    if (name === undefined || !varying.includes(name)) return mark;
    if (kind === '**' && !TWO_STARS.test(row.printed)) return mark;
    if (!own.includes(kind) || valued.includes(name)) return /^[*∗]/.test(mark) ? `^{${kind}}` : mark;
    // The mark may be part of a name: R₀, or a parameter S₀.
    const isName =
      kind === '0'
        ? name === 'R' || lastSymbol(before(at) + mark, known) !== undefined
        : known.includes(`${name}_${'star'.repeat(kind.length)}`);
    if (isName) return mark;
    dropped = true;
    return /[\p{L}\d\\]/u.test(formula.charAt(at + mark.length)) ? ' ' : '';
  });
  return { text, dropped };
}

// The readers take `\phi` and `\varphi` for one letter, as most authors do. These checks catch those who do not.
import { InputError } from '../errors.ts';
import { message } from '../message.ts';
import { spellGreek } from './symbol-name.ts';

const SPELT = String.raw`(?:\\|(?<![A-Za-z]))(?:var)?(?:epsilon|theta|kappa|pi|rho|sigma|phi)`;
const CHARACTER = String.raw`[εϵθϑκϰπϖρϱφϕ\u{1d6a8}-\u{1d7c9}]`;
const SUBSCRIPT = String.raw`_\{[^{}]{0,40}\}|_?[\d₀-₉]{1,40}|_\p{L}|[ₐ-ₜᵢ-ᵪ]`;
const MENTION = new RegExp(`(?:(${SPELT})(?![a-z])|(${CHARACTER}))(${SUBSCRIPT})?`, 'gu');
/** Each of Unicode's mathematical Greek alphabets has 58 characters, and ends with the six second forms. */
const ALPHABETS = { start: 0x1d6a8, length: 58, firstVariant: 52 };

interface Mention {
  readonly written: string;
  /** The same for both forms. */
  readonly symbol: string;
  /** TeX's `\phi` is Unicode's variant, so a name and a character are not compared. */
  readonly spelt: boolean;
  readonly variant: boolean;
  readonly index: number;
}

function isVariant(character: string): boolean {
  const place = (character.codePointAt(0) ?? 0) - ALPHABETS.start;
  return place < 0 ? 'ϵϑϰϖϱϕ'.includes(character) : place % ALPHABETS.length >= ALPHABETS.firstVariant;
}

function* mentionsIn(text: string): Generator<Mention> {
  for (const match of text.matchAll(MENTION)) {
    const { 0: written, 1: name = '', 2: character = '', 3: subscript = '', index } = match;
    const letter = name.replace(/^\\?(?:var)?/, '') || spellGreek(character.normalize('NFKD'));
    // Without braces, a subscript cannot be told from the factors after it.
    const symbol = letter + (/\d+|\p{L}/u.exec(subscript.normalize('NFKD'))?.[0] ?? '');
    const variant = name ? name.includes('var') : isVariant(character);
    yield { written, symbol, spelt: name !== '', variant, index };
  }
}

/** Each symbol that is written in both forms, at its first mention in each. */
function* bothForms(text: string): Generator<[Mention, Mention]> {
  const firsts = new Map<string, Mention>();
  for (const mention of mentionsIn(text)) {
    const key = `${mention.spelt} ${mention.symbol}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, mention);
    else if (first.variant !== mention.variant) yield [first, mention];
  }
}

/** Refuses a text in which two forms of a letter may be two symbols, or whose letter is two of the `declared` names. */
export function requireOneForm(text: string, declared: readonly string[] = []): void {
  const placeOf = ({ index }: Mention): { line: number } => ({
    line: text.slice(0, index).split(/\r\n|[\n\r]/).length,
  });
  for (const [one, other] of bothForms(declared.join(' '))) {
    const used = [...mentionsIn(text)].find(({ symbol }) => symbol === one.symbol);
    if (!used) continue;
    throw new InputError(
      message(
        'The model has both {one} and {other}. Write the formula in plain text, with those names and a * in each product.',
        { one: one.written, other: other.written },
      ),
      placeOf(used),
    );
  }
  for (const [one, other] of bothForms(text)) {
    throw new InputError(
      message(
        '{one} and {other} would be read as one symbol. If they are one, write it in one way; if they are two, rename one.',
        { one: one.written, other: other.written },
      ),
      placeOf(other),
    );
  }
}

import { GREEK } from '../expression/symbol-tex.ts';

const RAISED = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿᵗ]+/gu;
const LOWERED = /[₀-₉ₐ-ₜᵢ-ᵪⱼ]+/gu;
const ACCENTS = new Map(
  Object.entries({ '\u0302': 'hat', '\u0303': 'tilde', '\u0307': 'dot', '\u0308': 'ddot' }),
);

/** Commands that stand for a character, or that only change how a formula looks. */
const COMMANDS = new Map(
  Object.entries({
    '*': 'cdot times ast star',
    '/': 'div',
    "'": 'prime',
    '=': 'coloneqq equiv triangleq',
    '≈': 'approx',
    '≥': 'ge geq geqslant',
    '≤': 'le leq leqslant',
    '∂': 'partial',
    '|': 'vert lvert rvert',
    '{': 'lbrace',
    '}': 'rbrace',
    l: 'ell',
    '\\frac': 'dfrac tfrac cfrac',
    '\\bar': 'overline',
    '\\hat': 'widehat',
    '\\tilde': 'widetilde',
    '\\quad': 'qquad',
    ' ': 'left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr displaystyle textstyle nonumber notag rm it bf',
  }).flatMap(([plain, names]) => names.split(' ').map((name) => [name, plain] as const)),
);
const FONT =
  /\\(?:math(?:rm|it|bf|cal|sf|scr|bb|frak)|text(?:rm|it|bf)?|mbox|boldsymbol|bm|operatorname) ?\{([^{}]{0,200})\}/g;

const SUBSCRIPT = String.raw`(?:_\{([^{}]{1,40})\}|_([\p{L}\d]))?`;
const MARK = String.raw`\\(bar|hat|tilde) ?(?:\{ ?(\p{L}{1,10}) ?${SUBSCRIPT} ?\}|(\p{L}))${SUBSCRIPT}`;
const MARKED = new RegExp(MARK, 'gu');
const STARRED = new RegExp(String.raw`(?<=[\p{L}\d}])${SUBSCRIPT}\^(?:\*|\{ ?(\*\*?) ?\})${SUBSCRIPT}`, 'gu');

const subscript = (...parts: (string | undefined)[]): string => `_{${parts.filter(Boolean).join(',')}}`;

/** The character of a Greek letter's name; `varepsilon` and `epsilon` are one letter. */
export function greekLetter(name: string): string | undefined {
  return GREEK.get(name.replace(/^var/, ''));
}

/**
 * One spelling for what LaTeX and Unicode write in many: Greek letters as characters, scripts as `_{…}` and `^{…}`,
 * and a bar, hat, tilde or star as the last part of the subscript.
 */
export function plainNotation(written: string): string {
  return (
    written
      .replace(RAISED, (raised) => `^{${raised}}`)
      .replace(LOWERED, (lowered) => `_{${lowered}}`)
      .replace(
        /(?:(?<![\p{L}\d_.,^])(\d{1,9}) ?)?([½⅓⅔¼¾])/gu,
        (_, whole = '', part: string) => `(${whole && `${whole}+`}${part})`,
      )
      .replace(/[′’´]/g, "'")
      // Runs of marks are cut short because normalising sorts them in quadratic time.
      .replace(/(\p{M}{8})\p{M}+/gu, '$1')
      .normalize('NFKD')
      .replace(
        /(\p{L})([\u0302-\u0305\u0307\u0308])/gu,
        (_, letter: string, accent: string) => `\\${ACCENTS.get(accent) ?? 'bar'}{${letter}}`,
      )
      .normalize('NFC')
      .replace(/[\u00ad\u200b-\u200f\u2060-\u2062\ufeff]/g, '')
      .replace(/[−‐‒–—]/g, '-')
      // Between digits, which sign was printed tells a product from a damaged number.
      .replace(/(?<!\d ?)[·×]|[·×](?! ?\d)|[⋅∙∗⋆]/g, '*')
      .replace(/[÷⁄∕]/g, '/')
      .replace(/:=|[≔≡]/g, '=')
      .replaceAll('ɛ', 'ε')
      .replaceAll('∆', 'Δ')
      .replaceAll('{,}', ',')
      .replace(/\\(?:left|right)\./g, ' ')
      .replace(/\\([A-Za-z]+|[^])/g, (command, name: string) => {
        if (',;:! '.includes(name)) return ' ';
        return name === '_' ? name : (greekLetter(name) ?? COMMANDS.get(name) ?? command);
      })
      .replace(/([_^])(\\[a-z]{2,10}\{[^{}]{1,40}\})/g, '$1{$2}')
      .replace(FONT, ' $1')
      .replace(/(?<![ \t])[ \t]+(?=[_^])|(?<=[_^])[ \t]+/g, '')
      .replace(MARKED, (_, mark: string, ...parts: (string | undefined)[]) => {
        const [braced, inner, innerLetter, bare, outer, outerLetter] = parts;
        return ` ${braced ?? bare ?? ''}${subscript(inner, innerLetter, outer, outerLetter, mark)}`;
      })
      .replace(STARRED, (_, ...parts: (string | undefined)[]) => {
        const [before, beforeLetter, stars, after, afterLetter] = parts;
        return subscript(before, beforeLetter, after, afterLetter, stars === '**' ? 'starstar' : 'star');
      })
  );
}

import { InputError } from '../../../core/errors.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { message } from '../../../core/message.ts';
import { chainOf, valueOf, withoutName } from './printed-text.ts';

export function namesEigenvalue(side: string): boolean {
  return /^(?:λ|\\?lambda)[_{]*[\d₀-₉][\d₀-₉,]*\}?$/.test(side);
}

/** `λ1 = λ2 = −0.1`, like `λ1,2 = −0.1`, claims the value twice. */
export function eigenvaluesIn(item: string): string[] {
  const { sides, rest } = chainOf(item);
  const value = sides.length > 1 ? valueOf({ sides: sides.slice(-1), rest }) : withoutName(item);
  const names = sides.filter(namesEigenvalue).flatMap((name) => name.split(','));
  return names.length > 1 && !/±|\\pm/.test(value) ? names.map(() => value) : [value];
}

/** The two formulas that one with a ± stands for. */
export function bothSigns(formula: string): string[] {
  const sign = /±|\\pm(?![a-z])/g;
  return formula.match(sign)?.length === 1
    ? ['+', '-'].map((each) => formula.replace(sign, each))
    : [formula];
}

/** TeX sets a space after a decimal comma, so `λ1 = −0, 02` comes out of a PDF looking like two values. */
export function requireWholeItems(items: readonly string[], states: number): void {
  const hasTooMany = items.length > states || items.filter((item) => item.includes('=')).length > 1;
  for (const [i, item] of items.slice(1).entries()) {
    const whole = /(?<![\d.,])[-−–]?\d{1,20}$/.exec(items[i])?.[0];
    if (whole === undefined || !/^\d+(?![\d.,])/.test(item) || item.includes('=')) continue;
    if (hasTooMany || /^0\d/.test(item) || /^\D0$/.test(whole))
      throw new InputError(
        message(
          '"{text}" may be one number. Remove the space after a decimal comma, or part the values with semicolons.',
          {
            text: excerpt(`${whole}, ${item}`),
          },
        ),
      );
  }
}

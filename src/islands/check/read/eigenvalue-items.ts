import { InputError } from '../../../core/errors.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { message } from '../../../core/message.ts';
import { withoutName } from './printed-text.ts';

/** `λ1 = λ2 = −0.1` claims the value twice. */
export function eigenvaluesIn(item: string): string[] {
  const value = withoutName(item.slice(item.lastIndexOf('=') + 1));
  const names = item.split('=').filter((side) => /^\s*(?:λ|\\?lambda)[_{]*[\d₀-₉]+\}?\s*$/.test(side));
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

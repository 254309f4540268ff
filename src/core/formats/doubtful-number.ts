// Numbers that would pass for arithmetic and mean something else, in a table or among the equations.
import { readDigits } from '../digits.ts';
import { InputError } from '../errors.ts';
import { message, type Message } from '../message.ts';
import { excerpt } from './excerpt.ts';

/** Not the digits of a name, a subscript or a longer number. */
const START = String.raw`(?<![\p{L}\d_.,^])`;
const NUMERAL = String.raw`\d[\d.,]{0,40}`;
const anyOf = (...forms: string[]): RegExp => new RegExp(forms.join('|'), 'u');

/** Text copied from a PDF has its raised digits on the line: 1.2×10-3, 1.2×103, 10-3. */
const LOST_POWER = anyOf(
  String.raw`${START}${NUMERAL} ?[×·*] ?10 ?-\d`,
  String.raw`${START}${NUMERAL} ?[×·] ?10[1-9]\d?(?![\d.,])`,
  String.raw`^10-\d+$`,
);
/** (70×365)⁻¹, lowered in the same way. */
const LOST_INVERSE = /^\([\d.,×·*x ]{1,60}\) ?-1$/;
/** 0·35 is a decimal in several medical journals, and 2.10^-3 is 2 × 10⁻³ in much of the world. */
const DOT = anyOf(
  String.raw`${START}0·\d`,
  String.raw`^(?:1/)?\d+·(?!10 ?\^)\d+ ?(?:%|×.*)?$`,
  String.raw`${START}${NUMERAL}\.10\^`,
);
/** 1/70×365 is printed for 1/(70×365) as often as not. */
const OPEN_DIVISOR = anyOf(String.raw`^${NUMERAL} ?/ ?${NUMERAL} ?[×·] ?\d`);
/** A citation, a year or an interval: 0.5 [12], 0.5 (2019), 0.5 (0.3-0.7). A last (2) is asked about instead. */
const BRACKETED_REMARK = anyOf(
  String.raw`[^-+*/^\s] \[\d[\d, -]{0,40}\]$`,
  String.raw`^[\d.,/]{1,40} \((?:\d{4}|${NUMERAL} ?(?:--?|,) ?${NUMERAL})\)$`,
);

/** A smaller number less a larger one, as in 1/14-1/7. */
function isRange(text: string): boolean {
  return [...text.matchAll(/(?<=[\d%)}] ?)--?/g)].some(({ 0: dash, index }) => {
    const [low, high] = [text.slice(0, index), text.slice(index + dash.length)].map(readDigits);
    return low && high && low.value < high.value;
  });
}

function doubtAbout(formula: string): Message | undefined {
  const text = excerpt(formula);
  if (LOST_POWER.test(formula))
    return message('"{text}" seems to have lost a raised power. Write a power of ten as in 1.2e-3.', {
      text,
    });
  if (LOST_INVERSE.test(formula))
    return message('"{text}" seems to have lost a raised −1. Write it as in 1/(70*365).', { text });
  if (DOT.test(formula))
    return message(
      'The dot in "{text}" may be a decimal point or a times sign. Write a decimal as in 0.35, and a product with *.',
      { text },
    );
  if (OPEN_DIVISOR.test(formula)) return message('"{text}" can be read in two ways. Add brackets.', { text });
  if (BRACKETED_REMARK.test(formula))
    return message(
      'The last bracket in "{text}" looks like a citation or a range. Remove it, or write * before it.',
      { text },
    );
  return isRange(formula) ? message('"{text}" looks like a range. Give one value.', { text }) : undefined;
}

/** `formula` has plain minus signs, and still has any × or · that stands between digits. */
export function refuseDoubtfulNumber(formula: string): void {
  const doubt = doubtAbout(formula);
  if (doubt) throw new InputError(doubt);
}

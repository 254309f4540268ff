import { InputError } from '../../errors.ts';
import { message } from '../../message.ts';
import { refuseDoubtfulNumber } from '../doubtful-number.ts';

/** Characters in one formula: several pages of print. */
const LONGEST_FORMULA = 20_000;

const DERIVATIVE =
  /\\frac ?\{ ?[d∂][^{}]{0,20}(?:\{[^{}]{0,20}\}[^{}]{0,9})?\} ?\{ ?[d∂] ?t ?\}|\/ ?dt\b|\\dot\b/;
const RAISED_LABEL = /(?<![\d)])\^(?:0(?![\d.,])|\{0\}|\{\(\w\)\})|(?<=_\d)\^(?:0(?![\d.,])|\{0\})/;

/** Refuses notation that would pass for arithmetic and mean something else. */
export function refuseMisreadings(formula: string): void {
  if (formula.length > LONGEST_FORMULA)
    throw new InputError(message('The formula is too long. Move parts of it into definitions.'));
  if (DERIVATIVE.test(formula))
    throw new InputError(
      message('A derivative stands on the right-hand side. Put its formula in its place.'),
    );
  const label = RAISED_LABEL.exec(formula)?.[0];
  if (label !== undefined)
    throw new InputError(
      message('"{label}" looks like a label, not a power. Write it as a subscript.', { label }),
    );
  refuseDoubtfulNumber(formula);
}

import type { Expression } from '../../expression/tree.ts';
import { message, type Message } from '../../message.ts';
import { modulus, type Complex } from '../../numerics/complex.ts';
import type { Claim, ClaimSet, NumbersAssertion } from '../claim.ts';
import { printedValue, type PrintedNumber } from '../printed-number.ts';
import { ACCURACY } from '../quantity/accuracy.ts';
import type { Scope } from '../quantity/scope.ts';
import { scopeFor } from '../quantity/setting.ts';
import type { Agreement, Cell, Judgement } from '../result.ts';
import { usedBy } from '../quantity/used-by.ts';
import { finiteValue, isSpectrum, type Value } from '../value.ts';
import { agreementOf, loosest, type Leeway } from './agreement.ts';
import { alignCells, cellNotes, scaleOf } from './cells.ts';
import { inputsIn, observe } from './evidence.ts';
import { LOST_IN_ROUNDING, withinRounding } from './rounding.ts';

/** With no neighbour to show how many places were kept, a bare 0 must be zero to this many. */
const LONE_ZERO_UNIT = 1e-6;

/** Two digits or more and then zeros, as in 1 282 000: the zeros may only fill places. "100" is not 140. */
const ROUND_NUMBER = /^[1-9]\d*[1-9](00+)$/;

/** Another way to read a number, on which its verdict may hang, and what to say if it does. */
function otherReading({
  text,
  re,
  im,
}: PrintedNumber): { number: PrintedNumber; doubt: Message } | undefined {
  if (re.asThousands !== undefined) {
    const doubt = message(
      'The number agrees if its comma separates thousands, and not if it is a decimal comma. Write it without the comma, or with a point.',
    );
    return { number: { text, re: { ...re, value: re.asThousands, unit: 1 } }, doubt };
  }
  const zeros =
    re.whole && re.unit === 1 ? ROUND_NUMBER.exec(String(Math.abs(re.value)))?.[1].length : undefined;
  if (zeros === undefined) return undefined;
  const doubt = message(
    'The number agrees only if its final zeros are not significant. Write it with a power of ten, as in 1.28e6.',
  );
  return {
    number: { text, im, re: { ...re, unit: 10 ** zeros, significant: re.significant - zeros } },
    doubt,
  };
}

const AGREEMENT_NOTES: Record<Agreement, Message> = {
  rounded: message('The recomputed value rounds to the printed digits.'),
  truncated: message('The printed digits are those of the recomputed value cut short, not rounded.'),
  noise: message('The values part only in the last printed digit, as arithmetic at that precision can.'),
  tolerance: message('The values agree within the stated tolerance, not to every printed digit.'),
};

/** Judges printed numbers against a value whose relative error is `accuracy`. */
export function compareNumbers(
  assertion: NumbersAssertion,
  value: Value,
  { accuracy, claimSet }: { accuracy: number; claimSet: ClaimSet },
): Cell[] {
  const printed = assertion.printed.flat();
  const places = printed.filter(({ re }) => !re.whole && re.unit > 0).map(({ re }) => re.unit);
  const zeroUnit = places.length > 0 ? Math.min(...places) : LONE_ZERO_UNIT;
  const floor = isSpectrum(value) ? ACCURACY.arithmetic * scaleOf(value) : 0;
  const agreement = (number: PrintedNumber, computed: Complex): Agreement | undefined => {
    const leeway: Leeway = { ...assertion, zeroUnit, ownError: floor + accuracy * modulus(computed) };
    return agreementOf(number, computed, leeway);
  };
  const slots = alignCells(
    assertion.printed.map((row) => row.map(printedValue)),
    { value, quantity: assertion.quantity, model: claimSet.model },
    [(i, z) => agreement(printed[i], z) === 'rounded', (i, z) => agreement(printed[i], z) !== undefined],
  );
  return slots.map((slot, i) => {
    const { text } = printed[i];
    const found = slot.computed && agreement(printed[i], slot.computed);
    if (found) return { ...slot, text, verdict: 'reproduced', agreement: found };
    const other = otherReading(printed[i]);
    return {
      ...slot,
      text,
      verdict: slot.computed && other && agreement(other.number, slot.computed) ? 'unchecked' : 'differs',
    };
  });
}

/** A difference quotient by a tiny input keeps fewer digits than its method promises. */
function withoutRoundingGaps(cells: Cell[], scope: Scope, quantity: Expression): Cell[] {
  if (cells.every(({ verdict }) => verdict !== 'differs')) return cells;
  const used = usedBy(scope.claimSet, quantity);
  if (!used.has('derivative()') && !used.has('elasticity()')) return cells;
  const isRounding = withinRounding(scope, quantity);
  return cells.map(({ printed, ...cell }) => {
    const lost = cell.verdict === 'differs' && printed && isRounding({ ...cell, printed });
    return { ...cell, printed, verdict: lost ? 'unchecked' : cell.verdict };
  });
}

export function judgeNumbers(claimSet: ClaimSet, claim: Claim, assertion: NumbersAssertion): Judgement {
  const scope = scopeFor(claimSet, claim.setting);
  const computed = finiteValue(scope.value(assertion.quantity));
  const compared = compareNumbers(assertion, computed, scope);
  const cells = withoutRoundingGaps(compared, scope, assertion.quantity);
  const doubted = assertion.printed.flat().find((_, i) => compared[i].verdict === 'unchecked');
  const has = (verdict: Cell['verdict']): boolean => cells.some((cell) => cell.verdict === verdict);
  const verdict = has('differs') ? 'differs' : has('unchecked') ? 'unchecked' : 'reproduced';
  const agreement = verdict === 'reproduced' ? loosest(cells.map((cell) => cell.agreement)) : undefined;
  const conclusion = {
    reproduced: AGREEMENT_NOTES[agreement ?? 'rounded'],
    differs: assertion.exact
      ? message('The recomputed value is not exactly the printed one.')
      : message('The recomputed value does not give the printed digits, whether rounded or cut short.'),
    unchecked: (doubted && otherReading(doubted)?.doubt) ?? LOST_IN_ROUNDING,
  }[verdict];
  return {
    verdict,
    agreement,
    cells,
    computed,
    inputs: inputsIn(scope, claim),
    counterexample: false,
    observations: observe(scope, claim.show),
    working: [conclusion, ...cellNotes(cells, computed)],
  };
}

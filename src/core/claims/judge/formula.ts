import { suggestion } from '../../errors.ts';
import { message, type Message } from '../../message.ts';
import { modulus } from '../../numerics/complex.ts';
import type { Claim, ClaimSet, FormulaAssertion } from '../claim.ts';
import { knownSymbols, unknownSymbols } from '../read/quantity.ts';
import type { Cell, Judgement } from '../result.ts';
import { cellNotes, type Slot } from './cells.ts';
import { inputsIn, observe } from './evidence.ts';
import { farDifference } from './far-formula.ts';
import { LOST_IN_ROUNDING, withinRounding } from './rounding.ts';
import { testThreshold } from './threshold.ts';
import { Bench, FEWEST_POINTS, PLAIN_GAP, type Trial } from './trial.ts';

/** A gap smaller than `PLAIN_GAP` must recur at this share of the points. */
const RECURRING_SHARE = 0.25;
/** Rounding can repeat itself at one point, so a majority of this many decides whether a gap is only that. */
const WITNESSES = 5;

function cellVerdict(gaps: readonly number[]): Cell['verdict'] {
  const defined = gaps.filter((gap) => !Number.isNaN(gap));
  const apart = defined.filter((gap) => gap > 0);
  if (apart.some((gap) => gap > PLAIN_GAP)) return 'differs';
  if (defined.length < FEWEST_POINTS) return 'unchecked';
  return apart.length >= RECURRING_SHARE * defined.length ? 'differs' : 'reproduced';
}

/** Whether the gaps in a cell are only our own rounding. */
function roundingTest(trials: readonly Trial[], { quantity }: FormulaAssertion): (cell: number) => boolean {
  const tests = new Map<Trial, (slot: Slot) => boolean>();
  return (cell) => {
    const witnesses = trials.filter(({ gaps }) => gaps[cell] > 0).slice(0, WITNESSES);
    let clear = 0;
    for (const trial of witnesses) {
      const test = tests.get(trial) ?? withinRounding(trial.scope, quantity);
      tests.set(trial, test);
      if (!test(trial.slots[cell]) && ++clear > witnesses.length / 2) return false;
    }
    return true;
  };
}

function undefinedNotes(claimSet: ClaimSet, { formula, undefinedSymbols }: FormulaAssertion): Message[] {
  const known = knownSymbols(claimSet);
  const unknown = unknownSymbols(formula, known).filter((name) => !undefinedSymbols.includes(name));
  return [
    ...undefinedSymbols.map((name) =>
      message('The paper does not define {name}, so what uses it cannot be judged.', { name }),
    ),
    ...unknown.map((name) =>
      message('The formula uses "{name}", which is not defined. {hint}', {
        name,
        hint: suggestion(name, known),
      }),
    ),
  ];
}

/** The first trial at which most of the differing cells can be seen to differ. */
function clearest(trials: readonly Trial[], verdicts: readonly Cell['verdict'][]): Trial {
  const visible = ({ gaps }: Trial): number =>
    verdicts.filter((verdict, i) => verdict === 'differs' && gaps[i] > PLAIN_GAP).length;
  return trials.reduce((best, trial) => (visible(trial) > visible(best) ? trial : best));
}

export function judgeFormula(claimSet: ClaimSet, claim: Claim, assertion: FormulaAssertion): Judgement {
  const bench = new Bench(claimSet, claim, assertion);
  const { stated, trials, tried } = bench.runNear();
  const all = stated ? [stated, ...trials] : trials;
  const isRounding = roundingTest(all, assertion);
  const measured = trials[0].gaps.map((_, cell) => cellVerdict(all.map(({ gaps }) => gaps[cell])));
  const near = measured.map((verdict, cell): Cell['verdict'] => {
    if (verdict !== 'differs' || !isRounding(cell)) return verdict;
    return all.every(({ slots }) => modulus(slots[cell].printed) === 0) ? 'reproduced' : 'unchecked';
  });
  const agreeing = measured.flatMap((verdict, cell) => (verdict === 'reproduced' ? cell : []));
  const far = near.includes('differs') ? undefined : farDifference(bench, trials[0], agreeing);
  const verdicts = near.map((verdict, cell) => (far?.cells.includes(cell) ? 'differs' : verdict));
  const threshold = verdicts.includes('differs') ? testThreshold(bench, trials, stated) : undefined;
  const shown = far?.trial ?? threshold?.farMiss ?? clearest(all, verdicts);
  const cells = shown.slots.map((slot, i): Cell => {
    return { ...slot, printed: Number.isNaN(shown.gaps[i]) ? undefined : slot.printed, verdict: verdicts[i] };
  });

  const count = trials.length;
  const notes = undefinedNotes(claimSet, assertion);
  const conclusion = (): [Judgement['verdict'], ...Message[]] => {
    const asStated = stated?.gaps.every((gap) => gap === 0)
      ? [message('They do agree at the stated parameter values.')]
      : [];
    if (threshold?.shared) {
      const same = message(
        'The formula has other values than the model’s number, but equals 1 where that does and lies on the same side of 1 at {count} seeded random points.',
        { count },
      );
      const proviso = threshold.assumesLoss
        ? [message('This leaves out inputs under which its denominator changes sign and makes it negative.')]
        : [];
      return ['equivalent', same, ...proviso, ...asStated];
    }
    if (far) {
      const apart = message(
        'The formula and the model agree near the stated values, but not under these inputs. If the paper rules them out, give the claim "ranges".',
      );
      return ['differs', apart];
    }
    if (threshold?.farMiss) {
      const apart = message(
        'The formula has the model’s threshold near the stated values, but not under these inputs. If the paper rules them out, give the claim "ranges".',
      );
      return ['differs', apart];
    }
    if (verdicts.includes('differs')) {
      const apart = message(
        'The formula and the model were compared at {count} seeded random points, and do not agree.',
        { count: tried },
      );
      return ['differs', apart, ...asStated];
    }
    if (verdicts.some((own, cell) => own === 'unchecked' && measured[cell] === 'differs'))
      return ['unchecked', LOST_IN_ROUNDING];
    const foreseen = notes.length > 0 && notes.length === assertion.undefinedSymbols.length;
    if (!verdicts.includes('unchecked') || (foreseen && verdicts.includes('reproduced')))
      return [
        'reproduced',
        message('The formula and the model agree at {count} seeded random points.', { count }),
      ];
    return notes.length > 0
      ? ['unchecked']
      : ['unchecked', message('The formula has no real value at most of the points tried.')];
  };
  const [verdict, ...working] = conclusion();
  return {
    verdict,
    cells,
    computed: shown.computed,
    inputs: inputsIn(shown.scope, claim),
    counterexample: verdict === 'differs',
    observations: observe(shown.scope, claim.show),
    working: [...working, ...notes, ...cellNotes(cells, shown.computed)],
  };
}

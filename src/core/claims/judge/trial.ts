import { attempt, NotComputable, type Attempt } from '../../errors.ts';
import { isApplication } from '../../expression/tree.ts';
import { distance, modulus, type Complex } from '../../numerics/complex.ts';
import type { Claim, ClaimSet, FormulaAssertion } from '../claim.ts';
import { ACCURACY } from '../quantity/accuracy.ts';
import { isFaultOfClaim, type Scope } from '../quantity/scope.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import { isThresholdQuantity } from '../quantity/vocabulary.ts';
import { finiteValue, gridOf, isSpectrum, type Value } from '../value.ts';
import { alignCells, scaleOf, type Slot } from './cells.ts';
import { keepsRegime } from './regime.ts';
import { samplerFor, type Sampler } from './sampling.ts';
import { trailingDiseaseDraws } from './trailing-diseases.ts';

/** Two different rational functions almost never meet at one random point; the rest guard max and min. */
const POINTS = 40;
export const FEWEST_POINTS = 8;
const MOST_DRAWS = 400;
const POINTS_PER_TRAILING_DISEASE = 12;
/** A wide spread is held back until the narrow one has been seen, to keep counterexamples homely. */
const SPREADS = [2, 5];
/** Rounding is amplified by cancellation, so formulas may part by this many times our own accuracy. */
const SAFETY = 1000;
const LOOSEST_TOLERANCE = 1e-5;
/** One gap this large is a difference, unless rounding can be shown to cause it. */
export const PLAIN_GAP = 1e-3;

/** A formula beside its quantity under one set of inputs. */
export interface Trial {
  readonly draw: Draw;
  readonly scope: Scope;
  readonly computed: Value;
  readonly slots: readonly Slot[];
  /** For each cell, the relative gap: 0 within tolerance, NaN where the printed formula has no value. */
  readonly gaps: readonly number[];
}

export function compareIn(scope: Scope, { quantity, formula }: FormulaAssertion): Omit<Trial, 'draw'> {
  const computed = finiteValue(scope.value(quantity));
  const printed = gridOf(scope.value(formula));
  const tolerance = Math.max(scope.accuracy, Math.min(LOOSEST_TOLERANCE, SAFETY * scope.accuracy));
  const floor = ACCURACY.arithmetic * scaleOf(computed);
  const gap = (a: Complex, b: Complex | undefined): number => {
    if (!Number.isFinite(modulus(a))) return NaN;
    if (!b) return Infinity;
    const size = Math.max(modulus(a), modulus(b));
    // Elsewhere the entries may be in different units, and a large one must not excuse a small one.
    const sharesRounding = isSpectrum(computed) || (printed.length > 1 && modulus(a) === 0);
    return distance(a, b) <= tolerance * size + (sharesRounding ? floor : 0) ? 0 : distance(a, b) / size;
  };
  const sides = { value: computed, quantity, model: scope.claimSet.model };
  const slots = alignCells(printed, sides, [(i, candidate) => gap(printed[0][i], candidate) === 0]);
  return { scope, computed, slots, gaps: slots.map((slot) => gap(slot.printed, slot.computed)) };
}

/** Tries one claim's formula under any inputs. */
export class Bench {
  readonly claimSet: ClaimSet;
  readonly claim: Claim;
  readonly assertion: FormulaAssertion;
  readonly sampler: Sampler;
  #stated: Attempt<Scope> | undefined;

  constructor(claimSet: ClaimSet, claim: Claim, assertion: FormulaAssertion) {
    this.claimSet = claimSet;
    this.claim = claim;
    this.assertion = assertion;
    this.sampler = samplerFor(claimSet, claim);
  }

  scope(draw?: Draw): Scope {
    return scopeFor(this.claimSet, this.claim.setting, draw);
  }

  run(draw: Draw): Attempt<Trial> {
    return attempt(() => ({ draw, ...compareIn(this.scope(draw), this.assertion) }));
  }

  inRegime(scope: Scope): boolean {
    this.#stated ??= attempt(() => this.scope());
    return !this.#stated.ok || keepsRegime(this.#stated.value, scope);
  }

  /** The trial at the stated values, if it can be run, and those of the random points `tried` that count. */
  runNear(): { stated?: Trial; trials: Trial[]; tried: number } {
    const { claimSet, claim, sampler } = this;
    const asStated = sampler.admit(new Map());
    const first = asStated && this.run(asStated);
    const trials: Trial[] = [];
    let reason = first && !first.ok ? first.reason : undefined;
    for (let draws = 0; draws < MOST_DRAWS && trials.length < POINTS && !isFaultOfClaim(reason); draws++) {
      const trial = this.run(sampler.draw(SPREADS[Number(draws >= POINTS / 2)]));
      if (trial.ok) trials.push(trial.value);
      else reason ??= trial.reason;
    }
    if (reason && trials.length < FEWEST_POINTS) throw new NotComputable(reason);
    if (isApplication(this.assertion.quantity, 'R0')) {
      for (const draw of trailingDiseaseDraws(claimSet, claim, sampler, POINTS_PER_TRAILING_DISEASE)) {
        const trial = this.run(draw);
        if (trial.ok) trials.push(trial.value);
      }
    }
    return { stated: first?.ok ? first.value : undefined, trials: this.#fair(trials), tried: trials.length };
  }

  /** A formula is not blamed for a point outside the paper's regime, so long as enough points are inside. */
  #fair(trials: Trial[]): Trial[] {
    const isMixed = trials.some(({ gaps }) => gaps.some((gap, cell) => gap > 0 !== trials[0].gaps[cell] > 0));
    // Where each cell agrees everywhere or nowhere, only a test of the threshold can depend on the choice.
    if (!isMixed && !(isThresholdQuantity(this.assertion.quantity) && trials[0].gaps[0] > 0)) return trials;
    const inside = trials.filter(({ scope }) => this.inRegime(scope));
    return inside.length >= FEWEST_POINTS ? inside : trials;
  }
}

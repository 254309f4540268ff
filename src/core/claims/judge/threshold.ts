import { attempt } from '../../errors.ts';
import { findRoot } from '../../numerics/brent.ts';
import type { Draw } from '../quantity/setting.ts';
import { isThresholdQuantity } from '../quantity/vocabulary.ts';
import { formulaRays, STATIONS, steadyCells } from './far-formula.ts';
import { farFailure } from './far-points.ts';
import { lossHasTurned } from './net-loss.ts';
import { FEWEST_POINTS, PLAIN_GAP, type Bench, type Trial } from './trial.ts';

const POINTS_SEARCHED = 12;
const FEWEST_CROSSINGS = 4;
/** Factors by which a parameter is moved in looking for the other side of the threshold. */
const LEAPS = [4, 1 / 4, 100, 1 / 100, 1e5, 1e-5, 1e9, 1e-9];
/** A crossing is located to rounding error; this leaves room for a steep formula. */
const AT_THRESHOLD = 1e-8;
/** A steeper one need only pass 1 within this factor of the crossing. */
const HAIR = 1 + 1e-9;
/** A formula may touch 1 or stay there without crossing it, so it is looked at this factor to each side. */
const ASIDE = 1.1;
/** Far out, one parameter may only lead back to the stated values, so a second is moved as well. */
const FAR_CROSSINGS = 2;

/** How far the printed formula and the model's number are above 1. */
function excesses({ slots: [{ printed, computed }] }: Trial): [number, number] {
  return [printed.re - 1, (computed?.re ?? NaN) - 1];
}

function sameSide(trial: Trial): boolean {
  const [printed, computed] = excesses(trial);
  return Math.abs(computed) <= AT_THRESHOLD
    ? Math.abs(printed) <= PLAIN_GAP
    : Math.sign(printed) === Math.sign(computed);
}

/** Whether a trial is inside what the paper takes for granted. */
type Counts = (trial: Trial) => boolean;

interface Crossing {
  readonly at: Trial;
  /** The trial this factor further along the way. */
  readonly beside: (factor: number) => Trial | undefined;
}

/** The point where the model's number is 1, reached by moving one parameter. */
function crossingFrom(bench: Bench, start: Trial, name: string, counts: Counts): Crossing | undefined {
  const moved = (logFactor: number): Draw =>
    bench.sampler.moved(start.draw, new Map([[name, Math.exp(logFactor)]]));
  const excess = (logFactor: number): number =>
    bench.scope(moved(logFactor)).number(bench.assertion.quantity) - 1;
  const root = attempt(() => {
    const far = LEAPS.map(Math.log).find((leap) => excess(leap) * excesses(start)[1] < 0);
    return far && findRoot(excess, Math.min(0, far), Math.max(0, far));
  });
  if (!root.ok || root.value === undefined) return undefined;
  const { value: place } = root;
  const beside: Crossing['beside'] = (factor) => {
    const trial = bench.run(moved(place + Math.log(factor)));
    return trial.ok && counts(trial.value) ? trial.value : undefined;
  };
  const at = beside(1);
  // The model's number may jump past 1, and then there is no crossing.
  return at && Math.abs(excesses(at)[1]) <= AT_THRESHOLD ? { at, beside } : undefined;
}

function around({ beside }: Crossing, factor: number): Trial[] {
  return [factor, 1 / factor].flatMap((side) => beside(side) ?? []);
}

function formulaMeets(crossing: Crossing): boolean {
  const [excess] = excesses(crossing.at);
  return (
    Math.abs(excess) <= AT_THRESHOLD ||
    around(crossing, HAIR).some((trial) => excesses(trial)[0] * excess < 0)
  );
}

function formulaCrosses(crossing: Crossing): boolean {
  const follows = (trial: Trial): boolean => Math.abs(excesses(trial)[1]) <= PLAIN_GAP || sameSide(trial);
  return formulaMeets(crossing) && around(crossing, ASIDE).every(follows);
}

/** The parameters by which the threshold can be crossed; `undefined` if the formula misses it by any. */
function leversNear(bench: Bench, trials: readonly Trial[], counts: Counts): string[] | undefined {
  const levers: string[] = [];
  // The last are the widest draws, and those in which a weaker disease leads.
  const starts = trials.filter((_, i) => i < POINTS_SEARCHED / 2 || i >= trials.length - POINTS_SEARCHED / 2);
  for (const start of starts) {
    for (const name of bench.sampler.stated.keys()) {
      const crossing = crossingFrom(bench, start, name, counts);
      if (!crossing) continue;
      if (!formulaCrosses(crossing)) return undefined;
      levers.push(name);
    }
  }
  return levers.length >= FEWEST_CROSSINGS ? [...new Set(levers)] : undefined;
}

/** A trial far from `origin` that has the formula on the wrong side of 1, or off 1 where the model is on it. */
function missFar(bench: Bench, origin: Trial, levers: readonly string[], counts: Counts): Trial | undefined {
  const isMiss = (trial: Trial): boolean => Math.abs(excesses(trial)[0]) > PLAIN_GAP && !sameSide(trial);
  const look = (draw: Draw): Trial | undefined => {
    const tried = bench.run(draw);
    if (!tried.ok || !counts(tried.value)) return undefined;
    if (isMiss(tried.value)) return tried.value;
    let crossings = 0;
    for (const name of levers) {
      const crossing = crossingFrom(bench, tried.value, name, counts);
      if (crossing && isMiss(crossing.at) && !formulaMeets(crossing)) return crossing.at;
      if (crossing && ++crossings === FAR_CROSSINGS) break;
    }
    return tried.value;
  };
  return farFailure(bench.sampler, origin.draw, formulaRays(bench), {
    stations: STATIONS,
    look,
    fails: isMiss,
    isSound: (...sights) => sights.every((trial) => steadyCells(bench, trial, [0]).length > 0),
  });
}

interface Threshold {
  readonly shared: boolean;
  /** The counterexample, where the threshold fails only far from the stated values. */
  readonly farMiss?: Trial;
  /** Points were left out because the formula's net rate of loss is negative there. */
  readonly assumesLoss?: boolean;
}

/** Whether a formula for a reproduction or invasion number is 1 exactly where that number is, and on its side elsewhere. */
export function testThreshold(bench: Bench, near: readonly Trial[], stated?: Trial): Threshold {
  if (!isThresholdQuantity(bench.assertion.quantity)) return { shared: false };
  let assumesLoss = false;
  const keepsLoss = (trial: Trial): boolean => {
    const isOutside = stated !== undefined && !sameSide(trial) && lossHasTurned(bench, stated, trial);
    assumesLoss ||= isOutside;
    return !isOutside;
  };
  const counts: Counts = (trial) => bench.inRegime(trial.scope) && keepsLoss(trial);
  const trials = near.filter(keepsLoss);
  const levers =
    trials.length >= FEWEST_POINTS && trials.every(sameSide) && leversNear(bench, trials, counts);
  if (!levers) return { shared: false };
  const farMiss = missFar(bench, trials[0], levers, counts);
  return { shared: !farMiss, farMiss, assumesLoss };
}

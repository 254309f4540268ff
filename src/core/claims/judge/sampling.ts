import { evaluate } from '../../expression/evaluate.ts';
import { memoised, symbolsOf, type Expression } from '../../expression/tree.ts';
import { inlinedEquations } from '../../model/compile-system.ts';
import type { Interval, Parameter } from '../../model/model.ts';
import { seededRandom } from '../../numerics/random.ts';
import type { Claim, ClaimSet } from '../claim.ts';
import { scopeFor, type Draw } from '../quantity/setting.ts';
import { closedPopulation } from './closed-population.ts';

/** One seed for every claim, so that a verdict never depends on a claim's name or place. */
const SEED = 20_220_901;
/** Drawn values are short, so that a counterexample can be typed into a calculator. */
export const DRAWN_DIGITS = 3;
const MOST_REDRAWS = 200;
/** A move that makes a difference negative is bisected this often, to end within a few per cent of its edge. */
const HALVINGS = 10;
/** A parameter stated as 0 has no size of its own, and is drawn as a small rate or share. */
const ZERO_RANGE: Interval = [0.01, 0.5];

export interface Sampler {
  /** The parameters that are drawn, with their stated values. */
  readonly stated: ReadonlyMap<string, number>;
  /** All of them at random, each within a factor `spread` of its stated value. */
  draw(spread: number): Draw;
  /** These values, with random coordinates for free states; `undefined` if they make no sense as a model. */
  admit(values: ReadonlyMap<string, number>): Draw | undefined;
  /** A draw with some parameters multiplied by these factors, or by as much of them as makes sense. */
  moved(from: Draw, factors: ReadonlyMap<string, number>, digits?: number): Draw;
}

/** Differences of parameters, such as 1 − p, that are not negative as stated and so should stay so. */
function nonNegativeDifferences(
  rates: readonly Expression[],
  values: ReadonlyMap<string, number>,
): Expression[] {
  const differences: Expression[] = [];
  const isConstant = memoised<boolean>((node, recur) => {
    if (node.kind !== 'apply') return node.kind === 'number' || values.has(node.name);
    const constant = node.args.map(recur).every(Boolean);
    if (constant && node.operator === '-' && evaluate(node, values) >= 0) differences.push(node);
    return constant;
  });
  rates.forEach((rate) => isConstant(rate));
  return differences;
}

function rangeFor(value: number, { domain }: Parameter, spread: number): Interval {
  const [a, b] = value === 0 ? ZERO_RANGE : [value / spread, value * spread];
  const [low, high] = [
    Math.max(Math.min(a, b), domain?.[0] ?? -Infinity),
    Math.min(Math.max(a, b), domain?.[1] ?? Infinity),
  ];
  return low < high || !domain ? [low, high] : domain;
}

/** A value multiplied in size, but only ever nearer to a limit and never past it. */
function scaledWithin(value: number, factor: number, [low, high]: Interval, digits?: number): number {
  if (factor === 1) return value;
  if (value < 0) return -scaledWithin(-value, factor, [-high, -low], digits);
  const down = Number.isFinite(low) ? low + (value - low) * factor : value * factor;
  const up = Math.min(value * factor, Number.isFinite(high) ? high - (high - value) / factor : high);
  const exact = factor < 1 ? down : up;
  const short = digits ? Number(exact.toPrecision(digits)) : exact;
  return short > low && short < high ? short : exact;
}

export function samplerFor(claimSet: ClaimSet, claim: Pick<Claim, 'setting' | 'fixed' | 'ranges'>): Sampler {
  const { situation } = scopeFor(claimSet, { ...claim.setting, set: new Map() });
  const { model, inputs } = situation;
  const random = seededRandom(SEED);
  const between = ([low, high]: Interval): number => {
    const value = low * high > 0 ? low * (high / low) ** random() : low + (high - low) * random();
    return Math.min(high, Math.max(low, Number(value.toPrecision(DRAWN_DIGITS))));
  };

  const all = new Map(model.parameters.map(({ name }, i) => [name, inputs.parameters[i]]));
  const drawn = model.parameters.filter(({ name }) => !claim.fixed.includes(name));
  const stated = new Map(drawn.map(({ name }) => [name, situation.input(name)]));
  const differences = nonNegativeDifferences(inlinedEquations(model).rates, all);
  const constrained = symbolsOf(...differences);
  const broken = (values: ReadonlyMap<string, number>): Expression | undefined => {
    const merged = new Map([...all, ...values]);
    return differences.find((difference) => !(evaluate(difference, merged) >= 0));
  };
  const limits = new Map(
    model.parameters.map(({ name, domain }) => [name, claim.ranges.get(name) ?? domain]),
  );
  const limitsOf = (name: string): Interval => limits.get(name) ?? [-Infinity, Infinity];
  const keepClosed = closedPopulation(situation, stated);
  const typicalState = Math.max(...inputs.initial.map(Math.abs)) || 1;
  const complete = (values: ReadonlyMap<string, number>): Draw => ({
    set: keepClosed(values),
    freeState: model.states.map(() => between([typicalState / 20, typicalState])),
  });

  return {
    stated,
    draw(spread) {
      const values = new Map(stated);
      const redraw = (parameter: Parameter): unknown =>
        values.set(
          parameter.name,
          between(
            claim.ranges.get(parameter.name) ?? rangeFor(situation.input(parameter.name), parameter, spread),
          ),
        );
      drawn.forEach(redraw);
      for (let tries = 0, difference = broken(values); difference; tries++, difference = broken(values)) {
        const used = symbolsOf(difference);
        for (const parameter of drawn.filter(({ name }) => used.has(name))) {
          // In the end these stay as stated, so that the others are still drawn.
          if (tries < MOST_REDRAWS) redraw(parameter);
          else values.set(parameter.name, situation.input(parameter.name));
        }
      }
      return complete(values);
    },
    admit(values) {
      const inside = [...new Map([...stated, ...values])].every(
        ([name, value]) => value >= limitsOf(name)[0] && value <= limitsOf(name)[1],
      );
      return inside && !broken(values) ? complete(values) : undefined;
    },
    moved(from, factors, digits) {
      const start = new Map([...stated].map(([name, value]) => [name, from.set?.get(name) ?? value]));
      const values = new Map(start);
      const move = (names: readonly string[], share: number): void => {
        for (const name of names) {
          const factor = (factors.get(name) ?? 1) ** share;
          values.set(name, scaledWithin(start.get(name) ?? NaN, factor, limitsOf(name), digits));
        }
      };
      const names = [...factors.keys()];
      const tied = names.filter((name) => constrained.has(name));
      move(names, 1);
      if (broken(values)) {
        let [good, bad] = [0, 1];
        for (let i = 0; i < HALVINGS; i++) {
          const share = (good + bad) / 2;
          move(tied, share);
          if (broken(values)) bad = share;
          else good = share;
        }
        move(tied, good);
      }
      return { set: keepClosed(values), freeState: from.freeState };
    },
  };
}

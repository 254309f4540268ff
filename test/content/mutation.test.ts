// The checker can fail: whatever it calls reproduced in a bundled paper stops being so when it is misprinted.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readClaimsAt } from '../../src/cli/files.ts';
import type { Claim, ClaimSet, FormulaAssertion, NumbersAssertion } from '../../src/core/claims/claim.ts';
import { judge } from '../../src/core/claims/judge/judge.ts';
import { readPrinted } from '../../src/core/claims/printed-number.ts';
import { scopeFor } from '../../src/core/claims/quantity/setting.ts';
import type { Cell, Judgement } from '../../src/core/claims/result.ts';
import { gridOf, isSpectrum } from '../../src/core/claims/value.ts';
import { attempt } from '../../src/core/errors.ts';
import { printText } from '../../src/core/expression/print-text.ts';
import { apply, symbol, type Expression } from '../../src/core/expression/tree.ts';
import { namesOf } from '../../src/core/model/model.ts';
import { long, runs } from '../runs.ts';

const SAMPLED_PER_PAPER = 9;
const SAMPLED_PER_FORMULA = 3;
/** Two spellings of one function part by rounding only. */
const IDENTICAL = 1e-13;

/** Everything in the long run, and otherwise a seeded few in a seeded order. */
function sampled<T>(all: T[], count: number): T[] {
  if (long) return all;
  const size = Math.min(count, all.length);
  return fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), runs(1))[0];
}

const reproducedCells = ({ cells }: Judgement): number =>
  cells.filter(({ verdict }) => verdict === 'reproduced').length;

/** The leading digit one up and one down, which are the hardest changes to notice. A zero gets a last digit. */
function misprints(text: string): string[] {
  const mantissa = /^[^e×]*/.exec(text)?.[0] ?? '';
  const at = /[1-9]/.test(mantissa) ? mantissa.search(/[1-9]/) : mantissa.lastIndexOf('0');
  return [Number(text[at]) + 1, Number(text[at]) - 1]
    .filter((digit) => digit >= 1 && digit <= 9)
    .map((digit) => `${text.slice(0, at)}${digit}${text.slice(at + 1)}`);
}

/** Whether a misprint is as true as what it replaces: 0.067 is "0.06" cut short and "0.07" rounded. */
function isAlsoTrue(text: string, { cells, computed }: Judgement, cell: Cell): boolean {
  const [{ re, im }] = readPrinted(text);
  // An eigenvalue may become another that no right entry has taken.
  const spare = typeof computed === 'object' && isSpectrum(computed);
  const candidates = spare ? cells.filter(({ verdict }) => verdict !== 'reproduced') : [];
  return [cell, ...candidates].some(
    ({ computed: value }) =>
      value &&
      !im &&
      [Math.round, Math.trunc].some((cut) => cut(value.re / re.unit) === Math.round(re.value / re.unit)),
  );
}

function numberMutants(assertion: NumbersAssertion, original: Judgement) {
  return original.cells
    .filter(({ verdict }) => verdict === 'reproduced')
    .flatMap(({ row, column }, i, right) =>
      misprints(assertion.printed[row][column].text)
        .filter((text) => !isAlsoTrue(text, original, right[i]))
        .map((text) => ({
          change: `${assertion.printed[row][column].text} → ${text}`,
          assertion: {
            ...assertion,
            printed: assertion.printed.with(row, assertion.printed[row].with(column, readPrinted(text)[0])),
          },
        })),
    );
}

/** The formula once for each occurrence of a symbol, with that one replaced. */
function replacements(node: Expression, other: (name: string) => string | undefined): Expression[] {
  if (node.kind === 'number') return [];
  if (node.kind === 'symbol') return [other(node.name) ?? []].flat().map(symbol);
  return node.args.flatMap((arg, i) =>
    replacements(arg, other).map((changed) => apply(node.operator, ...node.args.with(i, changed))),
  );
}

/** The likeliest slip that is hardest to see: a parameter becomes the one nearest in value, anything else its neighbour. */
function lookalikes({ model, terms }: ClaimSet): (name: string) => string | undefined {
  const groups = [model.parameters.toSorted((a, b) => a.value - b.value), model.states];
  const named = [...model.definitions, ...terms];
  return (name) => {
    const group = [...groups.map(namesOf), namesOf([...named, model.parameters[0]])].find((names) =>
      names.includes(name),
    );
    return group && (group[group.indexOf(name) + 1] ?? group.at(-2));
  };
}

/**
 * Whether two formulas are one function where the claim reads them, as βI and μI are at I = 0. It asks neither
 * the judge nor its sampler: every parameter is moved, each by a factor of its own.
 */
function isIdentity(claimSet: ClaimSet, { setting }: Claim, a: Expression, b: Expression): boolean {
  const { situation } = scopeFor(claimSet, { ...setting, set: new Map() });
  const { parameters, states } = situation.system;
  const set = new Map(
    parameters.map((name, i) => [name, (situation.input(name) || 0.1) * (1 - 0.1 / Math.sqrt(i + 2))]),
  );
  const scope = scopeFor(claimSet, setting, { set, freeState: states.map((_, i) => Math.sqrt(i + 2)) });
  const values = attempt(() => [a, b].map((formula) => gridOf(scope.value(formula)).flat()));
  if (!values.ok) return false;
  const [first, second] = values.value;
  return first.every(
    ({ re }, i) => Number.isNaN(re) || Math.abs(re - second[i].re) <= IDENTICAL * Math.abs(re),
  );
}

function formulaMutants(claimSet: ClaimSet, claim: Claim, assertion: FormulaAssertion) {
  const all = replacements(assertion.formula, lookalikes(claimSet));
  return sampled(all, SAMPLED_PER_FORMULA)
    .filter((formula) => !isIdentity(claimSet, claim, assertion.formula, formula))
    .map((formula) => ({ change: printText(formula), assertion: { ...assertion, formula } }));
}

describe.each(readdirSync('content/papers'))('%s', (slug) => {
  test.each(['numbers', 'formula'])('no misprint of reproduced %s is passed', (kind) => {
    const claimSet = readClaimsAt(`content/papers/${slug}`);
    const survivors: string[] = [];
    let tried = 0;
    const claims = claimSet.claims.filter(({ assertion }) => assertion.kind === kind);
    for (const claim of sampled(claims, Infinity)) {
      if (!long && kind === 'formula' && tried >= SAMPLED_PER_PAPER) break;
      const { assertion } = claim;
      const original = judge(claimSet, claim);
      const whole = original.verdict === 'reproduced';
      const mutants =
        assertion.kind === 'numbers'
          ? numberMutants(assertion, original)
          : assertion.kind === 'formula' && whole
            ? formulaMutants(claimSet, claim, assertion)
            : [];
      for (const mutant of mutants) {
        const judged = judge(claimSet, { ...claim, assertion: mutant.assertion });
        // In a list that already differs, the entry itself must be lost.
        if (whole ? judged.verdict === 'reproduced' : reproducedCells(judged) >= reproducedCells(original))
          survivors.push(`${claim.id}: ${mutant.change}`);
      }
      tried += mutants.length;
    }
    expect(survivors).toEqual([]);
    expect(tried).toBeGreaterThan(0);
  });
});

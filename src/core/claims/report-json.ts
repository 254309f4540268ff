import { printText } from '../expression/print-text.ts';
import type { Localised } from '../localised.ts';
import { messageText, type Message } from '../message.ts';
import { FORMAT_VERSION } from '../model/model.ts';
import type { Complex } from '../numerics/complex.ts';
import type { Assertion, ClaimSet, Implication } from './claim.ts';
import { plainProse } from './prose.ts';
import { differingKeys, type Agreement, type ClaimResult, type Report, type Verdict } from './result.ts';
import type { Value } from './value.ts';

type ValueJson = number | boolean | null | readonly number[] | number[][] | readonly Complex[];

export interface ClaimJson {
  id: string;
  kind: Assertion['kind'];
  where: string | null;
  about: string | null;
  printed: string | string[] | string[][] | null;
  computed: ValueJson;
  verdict: Verdict;
  agreement: Agreement | null;
  cause: { summary: string; value: ValueJson; unexplainedCells: string[]; found: boolean } | null;
  corrected: string | null;
  differingCells: string[];
  inputs: Record<string, number>;
  counterexample: Record<string, number> | null;
  observations: { quantity: string; value: ValueJson }[];
  changesConclusion: boolean;
  possibleDamage: boolean;
  /** Why the claim is unchecked. */
  reason: string | null;
  working: string[];
}

export interface ReportJson {
  formatVersion: number;
  claims: ClaimJson[];
  findings: { id: string; title: string; summary: string; holds: boolean; claims: readonly string[] }[];
}

function valueJson(value: Value | boolean | undefined): ValueJson {
  if (typeof value !== 'object') return value ?? null;
  return value.kind === 'matrix' ? value.rows : value.items;
}

function implicationText({ given, hypothesis, conclusion, converse }: Implication): string {
  const body = [hypothesis, conclusion]
    .flatMap((side) => (side ? printText(side) : []))
    .join(converse ? ' <=> ' : ' => ');
  return given ? `given ${printText(given)}: ${body}` : body;
}

function printedJson(assertion: Assertion): ClaimJson['printed'] {
  if (assertion.kind === 'unchecked') return null;
  if (assertion.kind === 'theorem') return implicationText(assertion);
  if (assertion.kind !== 'numbers')
    return printText(assertion.kind === 'formula' ? assertion.formula : assertion.holds);
  const rows = assertion.printed.map((row) => row.map(({ text }) => text));
  return rows.length > 1 ? rows : rows[0].length > 1 ? rows[0] : rows[0][0];
}

function correctedJson(assertion: Assertion): string | null {
  if (!('corrected' in assertion) || !assertion.corrected) return null;
  return assertion.kind === 'theorem' ? implicationText(assertion.corrected) : printText(assertion.corrected);
}

/** The public JSON form of a report, in English. docs/commands.md describes it. */
export function reportJson(claimSet: ClaimSet, report: Report): ReportJson {
  const say = (text: Localised | Message): string =>
    'en' in text ? plainProse(text.en, { claimSet, report }) : messageText(text);
  const claimJson = ({ claim, cause, ...result }: ClaimResult): ClaimJson => {
    const { assertion } = claim;
    const inputs = Object.fromEntries(result.inputs.map(({ name, value }) => [name, value]));
    const working = (assertion.kind === 'unchecked' ? [assertion.reason] : result.working).map(say);
    return {
      id: claim.id,
      kind: assertion.kind,
      where: claim.where ? say(claim.where) : null,
      about: claim.about ? say(claim.about) : null,
      printed: printedJson(assertion),
      computed: valueJson(result.computed),
      verdict: result.verdict,
      agreement: result.agreement ?? null,
      cause: cause
        ? {
            summary: say(cause.summary),
            value: valueJson(cause.judgement.computed),
            unexplainedCells: differingKeys(cause.judgement.cells),
            found: cause.found ?? false,
          }
        : null,
      corrected: correctedJson(assertion),
      differingCells: result.verdict === 'differs' ? differingKeys(result.cells) : [],
      inputs,
      counterexample: result.counterexample ? inputs : null,
      observations: result.observations.map(({ quantity, value }) => ({
        quantity: printText(quantity),
        value: valueJson(value),
      })),
      changesConclusion: claim.changesConclusion,
      possibleDamage: claim.possibleDamage,
      reason: result.verdict === 'unchecked' ? working.join(' ') : null,
      working,
    };
  };
  return {
    formatVersion: FORMAT_VERSION,
    claims: report.claims.map(claimJson),
    findings: claimSet.findings.map(({ id, title, summary, holds, claims }) => ({
      id,
      title: say(title),
      summary: say(summary),
      holds,
      claims,
    })),
  };
}

import type { ClaimJson, ReportJson } from '../core/claims/report-json.ts';
import { VERDICTS } from '../core/claims/result.ts';
import { formatComplex, formatNumber } from '../core/format-number.ts';
import type { Complex } from '../core/numerics/complex.ts';
import { section, table } from './terminal.ts';

const COLUMN_WIDTH = 38;

type Shown = string | number | boolean | null | Complex | readonly Shown[];

function show(value: Shown, digits: number): string {
  if (value === null) return '–';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'holds' : 'fails';
  if (typeof value === 'number') return formatNumber(value, { digits });
  return 're' in value
    ? formatComplex(value, { digits })
    : `[${value.map((item) => show(item, digits)).join(', ')}]`;
}

function clipped(text: string): string {
  return text.length > COLUMN_WIDTH ? `${text.slice(0, COLUMN_WIDTH - 1)}…` : text;
}

function row({ id, printed, computed, verdict, agreement, kind }: ClaimJson): string[] {
  const qualifier = agreement && agreement !== 'rounded' ? ` (${agreement})` : '';
  const value = kind === 'formula' ? '(formula)' : show(computed, typeof computed === 'number' ? 11 : 5);
  return [id, verdict + qualifier, clipped(show(printed, 0)), clipped(value)];
}

function explanation(claim: ClaimJson): string {
  const { differingCells, counterexample, cause } = claim;
  const inputs = Object.entries(counterexample ?? {}).map(([name, value]) => `${name} = ${show(value, 7)}`);
  const lines = [
    ...claim.working,
    ...(differingCells.length > 0 && typeof claim.computed !== 'number'
      ? [`Differing entries: ${differingCells.join('; ')}`]
      : []),
    ...(counterexample ? [`Counterexample: ${inputs.join(', ')}`] : []),
    ...(claim.kind === 'numbers' || claim.kind === 'formula'
      ? [`The model gives ${show(claim.computed, 11)}`]
      : []),
    ...claim.observations.map(({ quantity, value }) => `${quantity} = ${show(value, 7)}`),
    ...(claim.corrected ? [`Corrected: ${claim.corrected}`] : []),
    ...(cause ? [`${cause.found ? 'Cause, found by search' : 'Cause'}: ${cause.summary}`] : []),
  ];
  return section(`${claim.id}: ${claim.verdict}`, lines.join('\n'));
}

/** A derivation that is not reproduced is bad input, so all `derivations` counted here were. */
export function reportText({ claims }: ReportJson, derivations: number): string {
  if (claims.length === 0 && derivations > 0)
    return `The file holds no claims. Its derivations are all reproduced (${derivations} checked).`;
  if (claims.length === 0) return 'The file holds no claims. Add a "claims" list; docs/claims.md shows how.';
  const counts = VERDICTS.map(
    (verdict) => `${claims.filter((claim) => claim.verdict === verdict).length} ${verdict}`,
  );
  return [
    table([['claim', 'verdict', 'printed', 'computed'], ...claims.map(row)]),
    ...claims.filter(({ verdict }) => verdict !== 'reproduced').map(explanation),
    `${counts.join(', ')}. The count is not a score: one slip can account for many claims.`,
  ].join('\n\n');
}

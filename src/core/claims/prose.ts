import { InputError, unknownName } from '../errors.ts';
import { formatComplex, type NumberStyle } from '../format-number.ts';
import type { ClaimSet, NumbersAssertion } from './claim.ts';
import type { Report } from './result.ts';
import { gridOf, type Value } from './value.ts';

/** An author's text holds `$TeX$`, `{{value-name}}` and `{{printed:claim-id}}`. */
export type ProsePart =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'tex'; readonly tex: string }
  | { readonly kind: 'value'; readonly name: string }
  | { readonly kind: 'printed'; readonly claim: string };

export function splitProse(text: string): ProsePart[] {
  return text
    .split(/(\$[^$]+\$|\{\{[^{}]+\}\})/)
    .map((part, i): ProsePart => {
      if (i % 2 === 0) return { kind: 'text', text: part };
      if (part.startsWith('$')) return { kind: 'tex', tex: part.slice(1, -1) };
      const name = part.slice(2, -2).trim();
      return name.startsWith('printed:')
        ? { kind: 'printed', claim: name.slice('printed:'.length) }
        : { kind: 'value', name };
    })
    .filter((part) => part.kind !== 'text' || part.text !== '');
}

function listed(rows: readonly (readonly string[])[]): string {
  const cells = rows.flat();
  const separator = cells.some((cell) => cell.includes(',')) ? '; ' : ', ';
  return cells.length === 1 ? cells[0] : rows.map((row) => `(${row.join(separator)})`).join(' ');
}

function valueText(value: Value, style: NumberStyle = {}): string {
  return listed(gridOf(value).map((row) => row.map((entry) => formatComplex(entry, style))));
}

/** The digits as printed, with a true minus sign. */
export function printedText({ printed }: NumbersAssertion): string {
  return listed(printed.map((row) => row.map(({ text }) => text.replaceAll('-', '−'))));
}

/** The text that stands for a named value or a claim's printed digits. */
export function slotText(
  part: Extract<ProsePart, { kind: 'value' | 'printed' }>,
  { claimSet, report }: { claimSet: ClaimSet; report: Report },
  style: NumberStyle = {},
): string {
  const numeric = claimSet.claims.filter(({ assertion }) => assertion.kind === 'numbers');
  const [name, known] =
    part.kind === 'value' ? [part.name, report.values.keys()] : [part.claim, numeric.map(({ id }) => id)];
  const value = part.kind === 'value' ? report.values.get(name) : undefined;
  if (value !== undefined)
    return valueText(value, { ...claimSet.values.find((named) => named.name === name)?.style, ...style });
  const assertion = part.kind === 'printed' ? numeric.find(({ id }) => id === name)?.assertion : undefined;
  if (assertion?.kind === 'numbers') return printedText(assertion);
  throw new InputError(unknownName(name, known));
}

/** An author's text with its values filled in and its TeX left between dollar signs. */
export function plainProse(
  text: string,
  results: { claimSet: ClaimSet; report: Report },
  style?: NumberStyle,
): string {
  return splitProse(text)
    .map((part) =>
      part.kind === 'text'
        ? part.text
        : part.kind === 'tex'
          ? `$${part.tex}$`
          : slotText(part, results, style),
    )
    .join('');
}

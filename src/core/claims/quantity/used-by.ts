import type { Expression } from '../../expression/tree.ts';
import type { ClaimSet } from '../claim.ts';

/** Every part of the expressions, through the claims' terms. */
export function partsOf({ terms }: ClaimSet, ...expressions: readonly Expression[]): Expression[] {
  const parts = new Set(expressions);
  for (const part of parts) {
    const term = part.kind === 'symbol' ? terms.find(({ name }) => name === part.name) : undefined;
    if (term) parts.add(term.expression);
    if (part.kind === 'apply') part.args.forEach((arg) => parts.add(arg));
  }
  return [...parts];
}

/** The symbols, and the functions as `name()`, that expressions use. */
export function usedBy(claimSet: ClaimSet, ...expressions: readonly Expression[]): Set<string> {
  return new Set(
    partsOf(claimSet, ...expressions).flatMap((part) =>
      part.kind === 'number' ? [] : part.kind === 'symbol' ? part.name : `${part.operator}()`,
    ),
  );
}

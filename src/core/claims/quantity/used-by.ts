import { memoised, type Expression } from '../../expression/tree.ts';
import type { ClaimSet } from '../claim.ts';

/** The symbols, and the functions as `name()`, that expressions use, through the claims' terms. */
export function usedBy({ terms }: ClaimSet, ...expressions: readonly Expression[]): Set<string> {
  const used = new Set<string>();
  const visit = memoised<undefined>((node, recur) => {
    if (node.kind === 'number') return;
    used.add(node.kind === 'symbol' ? node.name : `${node.operator}()`);
    const term = node.kind === 'symbol' ? terms.find(({ name }) => name === node.name) : undefined;
    if (term) recur(term.expression);
    if (node.kind === 'apply') node.args.forEach((arg) => recur(arg));
  });
  expressions.forEach((expression) => visit(expression));
  return used;
}

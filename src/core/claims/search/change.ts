import { apply, memoised, type Application, type Expression } from '../../expression/tree.ts';
import { message, type Message } from '../../message.ts';
import { claimUnder } from '../cause.ts';
import type { Claim, ClaimSet, Point } from '../claim.ts';

/** One thing to try on a claim. Its phrase completes "It is obtained with …", and is also its identity. */
export interface Change {
  readonly phrase: Message;
  readonly set?: ReadonlyMap<string, Expression>;
  /** Stands in for the disease-free state. */
  readonly point?: Point;
  readonly rewrite?: (quantity: Expression) => Expression;
}

/** The first change, then the second. */
export function both(first: Change, second: Change): Change {
  return {
    phrase: message('{first}, and with {second}', { first: first.phrase, second: second.phrase }),
    set: new Map([...(first.set ?? []), ...(second.set ?? [])]),
    point: second.point ?? first.point,
    rewrite: (quantity) => {
      const once = first.rewrite?.(quantity) ?? quantity;
      return second.rewrite?.(once) ?? once;
    },
  };
}

export function pairs(firsts: readonly Change[], seconds: readonly Change[]): Change[] {
  return firsts.flatMap((first) => seconds.map((second) => both(first, second)));
}

/** Replaces each call for which `replace` gives something. */
export function replacing(
  replace: (call: Application) => Expression | undefined,
): (quantity: Expression) => Expression {
  return (quantity) =>
    memoised<Expression>((node, recur) =>
      node.kind === 'apply' ? (replace(node) ?? apply(node.operator, ...node.args.map(recur))) : node,
    )(quantity);
}

const extended = new WeakMap<Point, ClaimSet>();

/** The claim under the change, with a claim set that knows the change's point. */
export function applyChange(
  claimSet: ClaimSet,
  claim: Claim,
  change: Omit<Change, 'phrase'>,
): [ClaimSet, Claim] {
  const { point, rewrite, set = new Map<string, Expression>() } = change;
  const quantity = 'quantity' in claim.assertion ? rewrite?.(claim.assertion.quantity) : undefined;
  const changed = claimUnder(claim, { setting: { at: point?.name, set }, quantity });
  if (!point) return [claimSet, changed];
  const knowing = extended.get(point) ?? {
    ...claimSet,
    points: new Map([...claimSet.points, [point.name, point]]),
  };
  extended.set(point, knowing);
  return [knowing, changed];
}

import { message, type Message } from '../message.ts';
import type { Cause, Claim, ClaimSet } from './claim.ts';
import { judge } from './judge/judge.ts';
import { combinedSetting } from './quantity/setting.ts';
import { differingKeys, type Judgement } from './result.ts';

/** The claim as it reads once the cause's change is made. */
export function claimUnder(claim: Claim, { setting, quantity }: Pick<Cause, 'setting' | 'quantity'>): Claim {
  const { assertion } = claim;
  return {
    ...claim,
    setting: combinedSetting(claim.setting, setting),
    assertion: quantity && 'quantity' in assertion ? { ...assertion, quantity } : assertion,
  };
}

/** Why a cause, once run, does not account for the printed result; `undefined` where it does. */
function shortfall(cause: Cause, before: Judgement, after: Judgement): Message | undefined {
  if (after.verdict === 'unchecked')
    return message('The cause cannot be run. {reason}', { reason: after.working[0] ?? '' });
  const left = differingKeys(after.cells);
  if (cause.except.length === 0 && after.verdict === 'reproduced') return undefined;
  const explainsSome = differingKeys(before.cells).some((key) => !left.includes(key));
  if (explainsSome && left.length > 0 && [...left].sort().join(' ') === [...cause.except].sort().join(' '))
    return undefined;
  const entries = after.cells
    .filter(({ verdict }) => verdict === 'differs')
    .map(({ key, printed, computed }) => `[${key}] ${computed?.re} ≠ ${printed?.re}`);
  return message(
    'The cause does not give the printed result. Mend or remove it, or list under "except" exactly the entries it leaves. {entries}',
    {
      entries: entries.join('; '),
    },
  );
}

export function runCause(
  claimSet: ClaimSet,
  claim: Claim,
  cause: Cause,
  before: Judgement,
): { judgement: Judgement; problem?: Message } {
  const judgement = judge(claimSet, claimUnder(claim, cause));
  if (before.verdict === 'reproduced')
    return {
      judgement,
      problem: message('The claim is reproduced, so it needs no cause. Remove the cause.'),
    };
  return { judgement, problem: shortfall(cause, before, judgement) };
}

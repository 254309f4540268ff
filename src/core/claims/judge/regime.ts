import { attempt } from '../../errors.ts';
import type { Scope } from '../quantity/scope.ts';

/**
 * Whether drawn inputs keep what a paper takes for granted: the points that were used are feasible, no population
 * dies out without infection, and F and V are still what a threshold needs. A proportion above 1 breaks the last.
 */
export function keepsRegime(stated: Scope, drawn: Scope): boolean {
  if (!drawn.feasible) return false;
  const before = attempt(() => stated.situation.nextGeneration());
  if (!before.ok) return true;
  const after = attempt(() => drawn.situation.nextGeneration());
  if (!after.ok) return false;
  const known = before.value.notes.map(({ template }) => template);
  return (
    after.value.notes.every(({ template }) => known.includes(template)) &&
    before.value.state.every((size, i) => size <= 0 || after.value.state[i] > 0)
  );
}

/** Whether a parameter stated below 1 was drawn above it and made new infections negative, as only a share can. */
export function overdrawsShare(stated: Scope, { situation }: Scope): boolean {
  const passesOne = (name: string): boolean => stated.situation.input(name) <= 1 && situation.input(name) > 1;
  const isNegative = (within: Scope['situation']): boolean => {
    const generation = attempt(() => within.nextGeneration());
    return generation.ok && generation.value.F.some((row) => row.some((gain) => gain < 0));
  };
  return (
    situation.system.parameters.some(passesOne) && isNegative(situation) && !isNegative(stated.situation)
  );
}

import { attempt } from '../../errors.ts';
import type { Expression } from '../../expression/tree.ts';
import { message } from '../../message.ts';
import { distance } from '../../numerics/complex.ts';
import type { Scope } from '../quantity/scope.ts';
import { gridOf, isSpectrum } from '../value.ts';
import type { Slot } from './cells.ts';

/** Relative changes that alter how each operation rounds, and no digit that is ever compared. */
export const NUDGES = [1.3e-14, 3.7e-14, 6.1e-14, 8.9e-14];
/** So few samples can understate the scatter several times over. */
const MARGIN = 10;

export const LOST_IN_ROUNDING = message(
  'The difference is no larger than the rounding error of the recomputed value, so it cannot be judged.',
);

/** Every parameter by one factor, so that equal rates stay equal. */
export function nudged(scope: Scope, nudge: number): Scope {
  const { situation } = scope;
  const set = new Map(situation.system.parameters.map((name) => [name, situation.input(name) * (1 - nudge)]));
  return scope.moved({ situation: situation.changed({ set }) });
}

/**
 * Tells whether a printed entry is within the scatter that rounding gives the computed one. Cancellation, as in a
 * singular determinant or the derivative by a tiny rate, can leave far fewer digits than the method promises.
 */
export function withinRounding(scope: Scope, quantity: Expression): (slot: Slot) => boolean {
  const grids = NUDGES.flatMap((nudge) => {
    const value = attempt(() => nudged(scope, nudge).value(quantity));
    // Eigenvalues have no fixed places, and their own allowance for rounding.
    return value.ok && !isSpectrum(value.value) ? [gridOf(value.value)] : [];
  });
  return ({ row, column, printed, computed }) =>
    computed !== undefined &&
    grids.some((grid) => distance(printed, computed) <= MARGIN * distance(grid[row][column], computed));
}

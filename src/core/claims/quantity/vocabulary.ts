import { isApplication, type Expression } from '../../expression/tree.ts';
import { CHANGE_FUNCTIONS } from './change-functions.ts';
import { EQUILIBRIUM_FUNCTIONS } from './equilibrium-functions.ts';
import type { QuantityFunction } from './function.ts';
import { MATRIX_FUNCTIONS } from './matrix-functions.ts';
import { MODEL_FUNCTIONS } from './model-functions.ts';
import { TRAJECTORY_FUNCTIONS } from './trajectory-functions.ts';

/** Every function that a claim may call beside arithmetic. docs/quantities.md describes them. */
export const QUANTITY_FUNCTIONS: ReadonlyMap<string, QuantityFunction> = new Map(
  [MODEL_FUNCTIONS, MATRIX_FUNCTIONS, EQUILIBRIUM_FUNCTIONS, TRAJECTORY_FUNCTIONS, CHANGE_FUNCTIONS].flatMap(
    (table) => Object.entries(table),
  ),
);

/** Those whose meaning lies in the side of 1 that they are on. */
export const THRESHOLD_QUANTITIES = ['R0', 'invasion', 'spectralRadius'];

export function isThresholdQuantity(quantity: Expression): boolean {
  return THRESHOLD_QUANTITIES.some((name) => isApplication(quantity, name));
}

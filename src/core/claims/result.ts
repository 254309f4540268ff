import type { InputError } from '../errors.ts';
import type { Expression } from '../expression/tree.ts';
import type { Localised } from '../localised.ts';
import type { Message } from '../message.ts';
import type { Complex } from '../numerics/complex.ts';
import type { Claim } from './claim.ts';
import type { Value } from './value.ts';

export const VERDICTS = ['reproduced', 'equivalent', 'differs', 'unchecked'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How a printed number agrees, from the strictest reading to the loosest. */
export const AGREEMENTS = ['rounded', 'truncated', 'noise', 'tolerance'] as const;
export type Agreement = (typeof AGREEMENTS)[number];

/** One number or formula of a claim, beside what the model gives for it. */
export interface Cell {
  /** Counted from 1: "3" in a list, "2,1" for a row and a column. */
  readonly key: string;
  readonly row: number;
  readonly column: number;
  /** What the cell is, where a list is made of named quantities. */
  readonly quantity?: Expression;
  /** The printed number, or the printed formula's value at `inputs`. Absent where it has none. */
  readonly printed?: Complex;
  /** The printed digits, in a claim about numbers. */
  readonly text?: string;
  /** Absent where the paper prints more entries than there are. */
  readonly computed?: Complex;
  readonly verdict: Exclude<Verdict, 'equivalent'>;
  readonly agreement?: Agreement;
}

export function differingKeys(cells: readonly Cell[]): string[] {
  return cells.filter(({ verdict }) => verdict === 'differs').map(({ key }) => key);
}

export interface Observation {
  readonly quantity: Expression;
  readonly value: Value;
}

export interface Input {
  readonly name: string;
  readonly value: number;
  /** Not the value that the claim's scenario states. */
  readonly changed: boolean;
}

export interface Judgement {
  readonly verdict: Verdict;
  /** The loosest agreement that a reproduced number needed. */
  readonly agreement?: Agreement;
  /** Empty for statements and theorems. */
  readonly cells: readonly Cell[];
  /** The quantity at `inputs`; for a statement or a theorem, whether it held. */
  readonly computed?: Value | boolean;
  /** The parameters behind `cells` and `observations`. */
  readonly inputs: readonly Input[];
  /** Whether `inputs` is a counterexample to a theorem or a formula. */
  readonly counterexample: boolean;
  readonly observations: readonly Observation[];
  /** How the verdict was reached, or why there is none. An author's own reason is in the assertion. */
  readonly working: readonly Message[];
}

/** The claim judged again under a change that gives the printed result. */
export interface CauseResult {
  readonly summary: Localised | Message;
  readonly judgement: Judgement;
  /** Found by Epicheck's search, and not stated in the file. */
  readonly found?: boolean;
}

export interface ClaimResult extends Judgement {
  readonly claim: Claim;
  readonly cause?: CauseResult;
}

export interface Report {
  readonly claims: readonly ClaimResult[];
  readonly derivations: readonly ClaimResult[];
  readonly values: ReadonlyMap<string, Value>;
  /** Mistakes of the annotation itself: a wrong correction, a cause that does not match. */
  readonly problems: readonly InputError[];
}

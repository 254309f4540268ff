import { NotComputable } from '../../errors.ts';
import { COMPARISONS, operationOf } from '../../expression/operations.ts';
import { TIME } from '../../expression/program.ts';
import type { Application, Expression } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { message, type Message } from '../../message.ts';
import type { ClaimSet, Point } from '../claim.ts';
import { asNumber, entrywise, gridOf, matrix, vector, type Value } from '../value.ts';
import { ACCURACY, TIE, withoutRounding } from './accuracy.ts';
import { stateAt } from './points.ts';
import type { Situation } from './situation.ts';
import { QUANTITY_FUNCTIONS } from './vocabulary.ts';

interface Position {
  readonly situation: Situation;
  readonly at: Point | readonly number[];
  readonly time: number;
}

/** Only a point or a term that is defined through itself moves this often. */
const DEEPEST_MOVE = 40;
/** Derivatives, roots and extremes inside one another multiply their work. This much takes about a second. */
const MOST_NESTED_WORK = 500_000;
/** New inputs need a new analysis, which costs about this many looks at another state. */
const NEW_INPUTS_WORK = 250;

const NOT_A_CONDITION = message('A number stands where a condition is needed. Compare it, as in R0 < 1.');
const TOO_MUCH_WORK = message(
  'The quantity nests too many derivatives, roots or extremes to be computed. Simplify it.',
);

/** Whether a reason lies in the claim itself, so that trying other inputs is no use. */
export function isFaultOfClaim(reason: Message | undefined): boolean {
  return reason === NOT_A_CONDITION || reason === TOO_MUCH_WORK;
}

/** Evaluates quantities in one situation, at one state. */
export class Scope implements Position {
  readonly claimSet: ClaimSet;
  readonly situation: Situation;
  readonly at: Point | readonly number[];
  readonly time: number;
  /** Shared with every scope made from this one. */
  readonly #shared: { accuracy: number; work: number; feasible: boolean };
  readonly #depth: number;
  /** Symbols by name, and applications by identity: written-out definitions share their parts. */
  readonly #known = new Map<string | Application, Value>();
  #state: readonly number[] | undefined;

  constructor(claimSet: ClaimSet, position: Position, parent?: Scope) {
    this.claimSet = claimSet;
    this.situation = position.situation;
    this.at = position.at;
    this.time = position.time;
    this.#shared = parent ? parent.#shared : { accuracy: ACCURACY.arithmetic, work: 0, feasible: true };
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (this.#depth > DEEPEST_MOVE) throw new NotComputable(message('A point is defined through itself.'));
  }

  moved(change: Partial<Position>): Scope {
    const { situation, at, time } = this;
    if (this.#depth > 0) {
      this.#shared.work += change.situation ? NEW_INPUTS_WORK : 1;
      if (this.#shared.work > MOST_NESTED_WORK) throw new NotComputable(TOO_MUCH_WORK);
    }
    return new Scope(this.claimSet, { situation, at, time, ...change }, this);
  }

  /** The relative error of the least accurate method used so far. */
  get accuracy(): number {
    return this.#shared.accuracy;
  }

  /** Whether no point used so far has a negative coordinate. */
  get feasible(): boolean {
    return this.#shared.feasible;
  }

  limitAccuracy(accuracy: number): void {
    this.#shared.accuracy = Math.max(this.#shared.accuracy, accuracy);
  }

  state(): readonly number[] {
    if (!('kind' in this.at)) return this.at;
    if (!this.#state) {
      this.#state = stateAt(this, this.at);
      if (this.#state.some((size) => size < 0)) this.#shared.feasible = false;
    }
    return this.#state;
  }

  number(expression: Expression): number {
    return asNumber(this.value(expression));
  }

  /** A list or matrix of conditions holds when all of them do. */
  truth(expression: Expression): boolean {
    const entries = gridOf(this.value(expression)).flat();
    if (entries.some(({ re }) => Number.isNaN(re))) {
      throw new NotComputable(message('A condition compares something that is not a real number.'));
    }
    return entries.every(({ re }) => re !== 0);
  }

  /** The truth of what a claim asserts. A number in its place is a slip, and would hold whenever it is not 0. */
  condition(expression: Expression): boolean {
    const held = this.truth(expression);
    if (gridOf(this.value(expression)).every((row) => row.every(({ re }) => re === 0 || re === 1)))
      return held;
    throw new NotComputable(NOT_A_CONDITION);
  }

  value(expression: Expression): Value {
    if (expression.kind === 'number') return expression.value;
    const key = expression.kind === 'symbol' ? expression.name : expression;
    const value = this.#known.get(key) ?? (typeof key === 'string' ? this.#symbol(key) : this.#apply(key));
    this.#known.set(key, value);
    return value;
  }

  #symbol(name: string): Value {
    const { system, inputs, model } = this.situation;
    if (system.parameters.includes(name)) return inputs.parameters[system.parameters.indexOf(name)];
    if (system.states.includes(name)) return this.state()[system.states.indexOf(name)];
    const named = (definition: { name: string }): boolean => definition.name === name;
    const definition = model.definitions.find(named) ?? this.claimSet.terms.find(named);
    if (definition) return this.value(definition.expression);
    return name === TIME ? this.time : NaN;
  }

  #apply({ operator, args }: Application): Value {
    const quantity = QUANTITY_FUNCTIONS.get(operator);
    if (quantity) return quantity.run(this, args);
    // Lazily, so that `exists(E) and at(E, …)` never asks for a point that is not there.
    if (operator === 'and') return Number(this.truth(args[0]) && this.truth(args[1]));
    if (operator === 'or') return Number(this.truth(args[0]) || this.truth(args[1]));
    if (operator === 'not') return Number(!this.truth(args[0]));
    if (operator === 'if') return this.value(args[this.truth(args[0]) ? 1 : 2]);
    const values = args.map((arg) => this.value(arg));
    if (operator === 'list') return listOf(values);
    const { compute } = operationOf(operator);
    return entrywise(values, ([a, b]) => {
      if (operator === '+' || operator === '-')
        return withoutRounding(compute(a, b, 0), Math.abs(a) + Math.abs(b));
      if (!COMPARISONS.has(operator)) return compute(a, b, 0);
      if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
      const tied =
        withoutRounding(a - b, Math.max(Math.abs(a), Math.abs(b)), Math.max(TIE, this.accuracy)) === 0;
      return compute(a, tied ? a : b, 0);
    });
  }
}

function listOf(values: readonly Value[]): Value {
  if (values.every((value) => typeof value === 'number')) return vector(values);
  const rows = values.map((row) => (typeof row !== 'number' && row.kind === 'vector' ? [...row.items] : []));
  if (rows.length > LIMITS.states)
    throw new NotComputable(message('A matrix may have at most {limit} rows.', { limit: LIMITS.states }));
  if (rows.every((row) => row.length > 0 && row.length === rows[0].length)) return matrix(rows);
  throw new NotComputable(message('The rows of a matrix must be lists of numbers, all of one length.'));
}

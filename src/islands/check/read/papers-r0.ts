// Papers write equilibria in terms of their own R₀, which may be the square of the model's, or wrong.
import { apply, substitution, symbol, symbolsOf, type Expression } from '../../../core/expression/tree.ts';
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { message } from '../../../core/message.ts';
import { texSymbols, type Model } from '../../../core/model/model.ts';
import type { Row } from '../draft/draft.ts';
import { chainOf, plainPrinted } from './printed-text.ts';
import { noteOnce, type FieldId, type Reading } from './reading.ts';

const NAME = 'R_0';

export const givesR0 = ({ kind }: Row): boolean => kind === 'r0' || kind === 'r0-formula';

export function namesSquare(printed: string): boolean {
  return /^(?:[^=]*(?:\^2|\^\{2\}|²)(?:_0|_\{0\}|₀)?|R ?2 ?0)\s*=/.test(printed);
}

/** The formulas of the rows that give R₀. It stands for one in the other rows only if there is just one. */
export class PapersR0 {
  readonly #formulas: Expression[] = [];
  readonly #own: ReadonlyMap<string, string>;

  constructor(model: Model) {
    this.#own = texSymbols(model);
  }

  /** A row may be named R₀², or be another number such as R_v. */
  add(row: Row, formula: Expression): void {
    const printed = plainPrinted(row.printed);
    const { sides } = chainOf(printed);
    const name = sides.length > 1 ? symbolName(sides[0].replace(/\^2|\^\{2\}|²/, '')) : NAME;
    if (name !== undefined && /^(?:R|Re)_?[0o]$/.test(name))
      this.#formulas.push(namesSquare(printed) ? apply('sqrt', formula) : formula);
  }

  /** The symbols that a row may use, with their TeX. */
  symbolsFor(row: Row): ReadonlyMap<string, string> {
    const isKnown = this.#formulas.length === 1 && !givesR0(row) && !this.#own.has('R0');
    return isKnown ? new Map([[NAME, 'R_{0}'], ...this.#own]) : this.#own;
  }

  writtenOut(expression: Expression, reading: Reading, field: FieldId): Expression {
    const uses = (name: string): boolean => !this.#own.has(name) && symbolsOf(expression).has(name);
    if (uses('R0'))
      noteOnce(
        reading,
        field,
        message('R0 stands here for the model’s own. If the paper has another, add its formula as a result.'),
      );
    if (!uses(NAME)) return expression;
    if (this.#formulas.length !== 1) {
      noteOnce(
        reading,
        field,
        message('To use R₀ here, add the paper’s one formula for it as another result.'),
      );
      return expression;
    }
    noteOnce(reading, field, message('R₀ stands here for the paper’s own formula for it.'));
    // Its states stand for their disease-free values, whatever the point of this row.
    const formula = apply('at', symbol('diseaseFree'), this.#formulas[0]);
    return substitution(new Map([[NAME, formula]]))(expression);
  }
}

import { InputError, type Place } from '../../errors.ts';
import type { Message } from '../../message.ts';
import type { DecimalMark } from './cells.ts';

export interface TableOptions {
  /** Decides numerals such as 1,234 and 1.234. */
  readonly decimalMark?: DecimalMark;
  /** Which column of the table holds the values, counting from 1. */
  readonly column?: number;
}

export interface TableEntry {
  readonly name: string;
  readonly value: number;
  /** The value in the notation of a model file, such as `1/21`. */
  readonly text: string;
  readonly label?: string;
  readonly unit?: string;
  readonly line: number;
  /** The row gives the initial value of the state `name`. */
  readonly initial?: true;
}

/** An ambiguity that the reader can settle: read the table again with one choice's options added. */
export class TableQuestion extends InputError {
  readonly choices: readonly { readonly label: string; readonly options: TableOptions }[];

  constructor(problem: Message, place: Place, choices: TableQuestion['choices']) {
    super(problem, place);
    this.choices = choices;
  }
}

/** A row whose value is still as written. */
export type RawEntry = Omit<TableEntry, 'value'>;

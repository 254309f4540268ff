import type { Expression } from '../../../core/expression/tree.ts';
import { lostBarNote, mayHaveLostBar } from '../../../core/formats/equations/cautions.ts';
import { message } from '../../../core/message.ts';
import type { Model } from '../../../core/model/model.ts';
import type { Row } from '../draft/draft.ts';
import { readFormula } from './formula.ts';
import { unmarked } from './marked-states.ts';
import { givesR0, type PapersR0 } from './papers-r0.ts';
import { noteOnce, type FieldId, type Reading } from './reading.ts';

interface RowPlace {
  readonly row: Row;
  readonly field: FieldId;
  readonly model: Model;
  readonly r0: PapersR0;
  readonly reading: Reading;
}

/** One formula of a row, in the model's own symbols. */
export function rowFormula(written: string, { row, field, model, r0, reading }: RowPlace): Expression {
  const { text, dropped } = unmarked(written, row, model);
  const expression = readFormula(text, r0.symbolsFor(row), { reading, field, answers: row.answers });
  if (mayHaveLostBar(text)) noteOnce(reading, field, lostBarNote());
  if (dropped)
    noteOnce(
      reading,
      field,
      message('A marked state, such as S*, is read as its value at this result’s own equilibrium.'),
    );
  if (!givesR0(row)) return r0.writtenOut(expression, reading, field);
  r0.add(row, expression);
  return expression;
}

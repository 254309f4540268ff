import type { ClaimSet } from '../../../core/claims/claim.ts';
import { InputError, NotComputable } from '../../../core/errors.ts';
import type { TableQuestion } from '../../../core/formats/table/entry.ts';
import type { Message } from '../../../core/message.ts';
import type { Pairs } from '../draft/draft.ts';

export type FieldId = 'equations' | 'table' | 'file' | 'infected' | `${'value' | 'term' | 'row'}:${string}`;

export interface Remark {
  readonly field: FieldId;
  readonly text: Message;
  readonly line?: number;
  /** A problem stops the check, and a note does not. */
  readonly kind: 'problem' | 'note';
}

export interface Question {
  readonly field: FieldId;
  readonly id: string;
  readonly line?: number;
  readonly prompt: Message;
  readonly choices: readonly { readonly id: string; readonly maths: string }[];
}

/** What was understood of a draft, as far as it goes. `maths` is TeX here, and HTML once the worker has set it. */
export interface Reading {
  readonly remarks: Remark[];
  readonly questions: Question[];
  readonly understood: { readonly field: FieldId; readonly maths: string }[];
  /** The values that have to be typed in. */
  readonly wanted: { readonly name: string; readonly initial: boolean }[];
  /** The ways to read a table that is ambiguous. */
  tableChoices?: TableQuestion['choices'];
  /** Present once there is a model. */
  infection?: {
    readonly states: readonly string[];
    /** For each infected state. */
    readonly terms: Pairs;
    readonly status: 'stated' | 'proposed' | 'confirmed';
  };
  diseases: readonly string[];
}

/** A model file with its claims, and what it reads as. */
export interface Assembled {
  readonly text: string;
  readonly claimSet: ClaimSet;
}

export function complain(reading: Reading, field: FieldId, text: Message, line?: number): void {
  reading.remarks.push({ field, text, line, kind: 'problem' });
}

export function note(reading: Reading, field: FieldId, ...texts: readonly Message[]): void {
  for (const text of texts) reading.remarks.push({ field, text, kind: 'note' });
}

/** For what each formula of a row would repeat. */
export function noteOnce(reading: Reading, field: FieldId, text: Message): void {
  if (!reading.remarks.some((remark) => remark.field === field && remark.text.template === text.template))
    note(reading, field, text);
}

type Locate = (error: InputError) => readonly [FieldId, number?];

/** Runs `read`, and turns its refusal into a problem at a field. */
export function atField<T>(reading: Reading, where: FieldId | Locate, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    const error = thrown instanceof NotComputable ? new InputError(thrown.reason) : thrown;
    if (!(error instanceof InputError)) throw error;
    const [field, line] = typeof where === 'string' ? [where, error.place.line] : where(error);
    complain(reading, field, error.problem, line);
    return undefined;
  }
}

export function isBlocked({ remarks }: Reading): boolean {
  return remarks.some(({ kind }) => kind === 'problem');
}

import { InputError, suggestion, unknownName } from '../../core/errors.ts';
import { message, type Message } from '../../core/message.ts';
import type { Interval } from '../../core/model/model.ts';
import type { Control } from '../calculator/outline.ts';
import { readEntry } from '../calculator/read-entry.ts';

/** A view's own parameters as text: the same in a link, in MDX and in a finding. */
export type ViewParameters = ReadonlyMap<string, string>;

/** A `Control` is one. */
export type Limits = Pick<Control, 'domain' | 'positive'>;
export const UNLIMITED: Limits = { domain: {} };

export interface Ignored {
  readonly name: string;
  readonly reason: Message;
}

/**
 * Each method gives the fallback where the parameter is absent or wrong, and a wrong one is reported.
 * A name is lower-case letters, digits and hyphens, and none of v, scenario, variant, view, set and until.
 */
export interface ParameterReader {
  /** The fallback is by default the first choice. */
  choice<Id extends string>(name: string, choices: readonly Id[], fallback?: Id): Id;
  /** Written `S,I`; an empty text is an empty list. */
  list(name: string, choices: readonly string[], fallback: readonly string[]): readonly string[];
  /** Written `1` or `0`. */
  flag(name: string, fallback?: boolean): boolean;
  number<Fallback>(name: string, fallback: Fallback, limits?: Limits): number | Fallback;
  /** Written `0.1..2`, as by `rangeText`. */
  range<Fallback>(name: string, fallback: Fallback, limits?: Limits): Interval | Fallback;
  /** `read` throws `InputError` to refuse the text. */
  custom<Value, Fallback>(name: string, fallback: Fallback, read: (text: string) => Value): Value | Fallback;
}

export function rangeText([low, high]: Interval): string {
  return `${low}..${high}`;
}

export function ordered(low: number, high: number): Interval {
  if (low < high && Number.isFinite(high - low)) return [low, high];
  throw new InputError(message('The first end of a range must be below the second.'));
}

function readRange(text: string, limits: Limits): Interval {
  const ends = text.split('..');
  if (ends.length !== 2) throw new InputError(message('Write a range as two numbers, such as 0.1..2.'));
  return ordered(readEntry(ends[0], limits), readEntry(ends[1], limits));
}

export function oneOf<Id extends string>(name: string, choices: readonly Id[]): Id {
  const found = choices.find((choice) => choice === name);
  if (found !== undefined) return found;
  throw new InputError(unknownName(name, choices));
}

/** Runs `read`, and lists the parameters that it refused or never asked for. */
export function readParameters<Options>(
  parameters: ViewParameters,
  read: (given: ParameterReader) => Options,
): { options: Options; ignored: Ignored[]; asked: ReadonlySet<string> } {
  const asked = new Set<string>();
  const ignored: Ignored[] = [];
  const custom: ParameterReader['custom'] = (name, fallback, readText) => {
    asked.add(name);
    const text = parameters.get(name);
    try {
      return text === undefined ? fallback : readText(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      ignored.push({ name, reason: error.problem });
      return fallback;
    }
  };
  const options = read({
    custom,
    choice: (name, choices, fallback = choices[0]) => custom(name, fallback, (text) => oneOf(text, choices)),
    list: (name, choices, fallback) =>
      custom(name, fallback, (text) =>
        [...new Set(text ? text.split(',') : [])].map((id) => oneOf(id, choices)),
      ),
    flag: (name, fallback = false) => custom(name, fallback, (text) => oneOf(text, ['1', '0']) === '1'),
    number: (name, fallback, limits = UNLIMITED) => custom(name, fallback, (text) => readEntry(text, limits)),
    range: (name, fallback, limits = UNLIMITED) => custom(name, fallback, (text) => readRange(text, limits)),
  });
  for (const name of parameters.keys()) {
    if (asked.has(name)) continue;
    const hint = suggestion(name, asked);
    ignored.push({ name, reason: message('This view has no parameter "{name}". {hint}', { name, hint }) });
  }
  return { options, ignored, asked };
}

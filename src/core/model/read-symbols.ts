import { suggestion, unknownName } from '../errors.ts';
import { isName } from '../expression/parse.ts';
import { symbolTex } from '../expression/symbol-tex.ts';
import { symbolsOf, type Expression } from '../expression/tree.ts';
import { message } from '../message.ts';
import type { Field } from './field.ts';
import type { ModelSymbol, Parameter } from './model.ts';

export const SYMBOL_KEYS = ['tex', 'label', 'unit'] as const;

export function readSymbol(name: string, details?: Record<(typeof SYMBOL_KEYS)[number], Field>): ModelSymbol {
  return {
    name,
    tex: details?.tex.optional((field) => field.text()) ?? symbolTex(name),
    label: details?.label.optional((field) => field.localised()),
    unit: details?.unit.optional((field) => field.localised()),
  };
}

/** Adds a new name to `names`, refusing one that is malformed or taken. */
export function declare(name: string, field: Field, names: Set<string>): void {
  if (!isName(name)) {
    throw field.error(
      message(
        '"{name}" cannot be a name. Start with a letter, use letters, digits and _, and avoid "and", "or" and "not".',
        { name },
      ),
    );
  }
  if (names.has(name))
    throw field.error(message('"{name}" already names something else. Rename one of them.', { name }));
  names.add(name);
}

/** Ids become anchors and URL parameters. */
export function checkId(id: string, field: Field): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(id)) return id;
  throw field.error(message('"{id}" cannot be an id. Use letters, digits and hyphens.', { id }));
}

export function readExpressionOver(field: Field, known: ReadonlySet<string>): Expression {
  const expression = field.expression();
  for (const name of symbolsOf(expression)) {
    if (known.has(name)) continue;
    throw field.error(
      message('"{name}" is not defined here. Declare it, or mend the name. {hint}', {
        name,
        hint: suggestion(name, known),
      }),
    );
  }
  return expression;
}

/** The entries of a map whose keys must all be among `names`. */
export function entriesAmong(field: Field, names: readonly string[]): [string, Field][] {
  const entries = field.entries();
  for (const [name, entry] of entries) {
    if (!names.includes(name)) throw entry.error(unknownName(name, names));
  }
  return entries;
}

export function readExpressions(
  field: Field,
  names: readonly string[],
  known: ReadonlySet<string>,
): Map<string, Expression> {
  return new Map(entriesAmong(field, names).map(([name, entry]) => [name, readExpressionOver(entry, known)]));
}

export function checkDomain(value: number, { domain }: Pick<Parameter, 'domain'>, field: Field): number {
  if (!domain || (value >= domain[0] && value <= domain[1])) return value;
  throw field.error(
    message('{value} is outside the domain, {low} to {high}. Mend the value or the domain.', {
      value,
      low: domain[0],
      high: domain[1],
    }),
  );
}

export function readParameter(name: string, field: Field): Parameter {
  if (!field.isMap) return { ...readSymbol(name), value: field.number(), text: field.arithmetic() };
  const details = field.keys('value', 'range', 'domain', ...SYMBOL_KEYS);
  const domain = details.domain.optional((ends) => ends.interval());
  return {
    ...readSymbol(name, details),
    value: checkDomain(details.value.number(), { domain }, details.value),
    text: details.value.arithmetic(),
    range: details.range.optional((ends) => ends.interval()),
    domain,
  };
}

export function readDuration(field: Field): number {
  const duration = field.number();
  if (duration > 0) return duration;
  throw field.error(message('The end time must be above zero.'));
}

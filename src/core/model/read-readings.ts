// The parts of the long form that read a model in other ways: variants, scenarios and named diseases.
import { locating } from '../errors.ts';
import { message } from '../message.ts';
import { inliner } from './definitions.ts';
import type { Field } from './field.ts';
import { namesOf, type Model, type NamedDisease, type Origin, type Scenario, type Variant } from './model.ts';
import {
  checkDomain,
  checkId,
  declare,
  entriesAmong,
  readDuration,
  readExpressions,
} from './read-symbols.ts';
import { applyVariant } from './scenario.ts';

function labelOr(id: string, label: Field): Scenario['label'] {
  return label.present ? label.localised() : { en: id };
}

function readOrigin(field: Field, fallback: Origin): Origin {
  return field.present ? field.oneOf(['paper', 'ours']) : fallback;
}

export function readDiseases(field: Field, infected: readonly string[]): NamedDisease[] {
  const taken = new Set<string>();
  return field.entries().map(([id, entry]) => {
    declare(id, entry, new Set());
    const { label, states } = entry.keys('label', 'states');
    const names = states.items().map((state) => state.oneOf(infected));
    if (names.length === 0 || names.some((name) => taken.has(name))) {
      throw states.error(
        message(
          'List the infected states that carry this disease alone. A co-infected state belongs to none.',
        ),
      );
    }
    names.forEach((name) => taken.add(name));
    return { id, label: labelOr(id, label), states: names };
  });
}

export function readVariants(field: Field, model: Model, known: ReadonlySet<string>): Variant[] {
  return field.entries().map(([id, entry]) => {
    const { label, equations, newInfections, definitions } = entry.keys(
      'label',
      'equations',
      'newInfections',
      'definitions',
    );
    const variant = {
      id: checkId(id, entry),
      label: labelOr(id, label),
      equations: readExpressions(equations, namesOf(model.states), known),
      newInfections: readExpressions(newInfections, model.infected, known),
      definitions: readExpressions(definitions, namesOf(model.definitions), known),
    };
    locating(entry.place, () => applyVariant(model, variant));
    return variant;
  });
}

/** `constants` are the parameters, with those that are written in terms of others. */
export function readScenarios(field: Field, model: Model, constants: ReadonlySet<string>): Scenario[] {
  const parameterNames = namesOf(model.parameters);
  const inline = inliner(model.definitions);
  const readStart = (start: Field): Scenario['initial'] => {
    const written = [...readExpressions(start, namesOf(model.states), constants)];
    return locating(start.place, () => new Map(written.map(([name, value]) => [name, inline(value)])));
  };
  return field.entries().map(([id, entry]) => {
    const keys = entry.keys(
      'label',
      'origin',
      'initialOrigin',
      'variant',
      'parameters',
      'initial',
      'otherStarts',
      'until',
    );
    const origin = readOrigin(keys.origin, 'paper');
    const values = entriesAmong(keys.parameters, parameterNames).map(([name, value]) => {
      const parameter = model.parameters[parameterNames.indexOf(name)];
      return [
        name,
        { value: checkDomain(value.number(), parameter, value), text: value.arithmetic() },
      ] as const;
    });
    return {
      id: checkId(id, entry),
      label: labelOr(id, keys.label),
      origin,
      initialOrigin: readOrigin(keys.initialOrigin, origin),
      variant: keys.variant.optional((name) => name.oneOf(model.variants.map((variant) => variant.id))),
      parameters: new Map(values),
      initial: readStart(keys.initial),
      otherStarts: keys.otherStarts.items().map(readStart),
      until: keys.until.optional(readDuration),
    };
  });
}

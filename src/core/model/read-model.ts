import { locating } from '../errors.ts';
import { TIME } from '../expression/program.ts';
import { symbolsOf } from '../expression/tree.ts';
import { LIMITS } from '../limits.ts';
import { message } from '../message.ts';
import { inDependencyOrder, inliner } from './definitions.ts';
import { readDocument } from './document.ts';
import type { Field } from './field.ts';
import { FORMAT_VERSION, type Definition, type Model, type State } from './model.ts';
import { readDiseases, readScenarios, readVariants } from './read-readings.ts';
import {
  declare,
  entriesAmong,
  readDuration,
  readExpressionOver,
  readExpressions,
  readParameter,
  readSymbol,
  SYMBOL_KEYS,
} from './read-symbols.ts';
import { inputsOf } from './scenario.ts';

// prettier-ignore
const MODEL_KEYS = [
  'formatVersion', 'title', 'parameters', 'definitions', 'equations', 'states', 'infected', 'newInfections', 'initial',
  'diseases', 'until', 'timeUnit', 'scenarios', 'variants', 'variantLabel',
] as const;

/** Keys that a model file may also hold; the claim reader reads them. */
export const CLAIM_KEYS = [
  'citation',
  'terms',
  'points',
  'causes',
  'claims',
  'derivations',
  'values',
  'findings',
  'exercises',
] as const;

export type ModelFields = Record<(typeof MODEL_KEYS | typeof CLAIM_KEYS)[number], Field>;

export function checkFormatVersion(field: Field): void {
  if (!field.present || field.number() === FORMAT_VERSION) return;
  throw field.error(
    message(
      'This file has format version {version}, and this Epicheck reads version {known}. Update Epicheck.',
      {
        version: field.text(),
        known: FORMAT_VERSION,
      },
    ),
  );
}

export function checkCount(field: Field, count: number, limit: number): void {
  if (count > limit)
    throw field.error(
      message('There are {count} entries, and the limit is {limit}. Remove some.', { count, limit }),
    );
}

function readDefinition(name: string, field: Field, known: ReadonlySet<string>): Definition {
  if (!field.isMap) return { ...readSymbol(name), expression: readExpressionOver(field, known) };
  const details = field.keys('expression', ...SYMBOL_KEYS);
  return { ...readSymbol(name, details), expression: readExpressionOver(details.expression, known) };
}

function readInfected({ infected, newInfections }: ModelFields, stateNames: readonly string[]): string[] {
  const names = infected.items().map((item) => item.oneOf(stateNames));
  if (new Set(names).size < names.length)
    throw infected.error(message('A state is listed twice. Remove one.'));
  if (names.length > 0 && newInfections.entries().length === 0) {
    throw newInfections.error(
      message('This is missing. Give the new-infection term of at least one infected state.'),
    );
  }
  for (const [name, field] of entriesAmong(newInfections, stateNames)) {
    if (!names.includes(name))
      throw field.error(message('"{name}" has new infections, so add it to "infected".', { name }));
  }
  return names;
}

export function modelFields(text: string, file?: string): ModelFields {
  const root = readDocument(text, file);
  if (!root.isMap)
    throw root.error(message('This is not a model file. It needs "parameters", "equations" and "initial".'));
  // A later format is named as such before its new keys are taken for misspellings.
  root.entries().forEach(([key, field]) => key === 'formatVersion' && checkFormatVersion(field));
  return root.keys(...MODEL_KEYS, ...CLAIM_KEYS);
}

export function modelFromFields(fields: ModelFields): Model {
  const [equations, allParameters, ownDefinitions] = (
    ['equations', 'parameters', 'definitions'] as const
  ).map((key) => {
    const entries = fields[key].entries();
    checkCount(fields[key], entries.length, LIMITS[key === 'equations' ? 'states' : key]);
    return entries;
  });
  if (equations.length === 0)
    throw fields.equations.error(message('This is missing. Give one equation for each state.'));
  const known = new Set<string>();
  for (const [name, field] of [...equations, ...allParameters, ...ownDefinitions])
    declare(name, field, known);
  known.add(TIME);

  // A parameter written in terms of others must follow them when they move, as a definition does.
  const derived = allParameters.filter(([, field]) => !field.isMap && symbolsOf(field.expression()).size > 0);
  const parameters = allParameters
    .filter((entry) => !derived.includes(entry))
    .map(([name, field]) => readParameter(name, field));
  const constants = new Set(allParameters.map(([name]) => name));
  const unordered = [
    ...derived.map(([name, field]) => readDefinition(name, field, constants)),
    ...ownDefinitions.map(([name, field]) => readDefinition(name, field, known)),
  ];
  const definitionsPlace = (ownDefinitions.length > 0 ? fields.definitions : fields.parameters).place;
  const definitions = locating(definitionsPlace, () => inDependencyOrder(unordered));
  const inline = locating(definitionsPlace, () => inliner(definitions));

  const stateNames = equations.map(([name]) => name);
  const infected = readInfected(fields, stateNames);
  const newInfections = readExpressions(fields.newInfections, infected, known);
  const initial = readExpressions(fields.initial, stateNames, constants);
  const details = new Map(entriesAmong(fields.states, stateNames));
  const states = equations.map(([name, field]): State => {
    const start = initial.get(name);
    if (!start)
      throw fields.initial.error(
        message('"{name}" has no initial value. Add one, such as {name}: 0.', { name }),
      );
    const equation = readExpressionOver(field, known);
    locating(field.place, () => inline(equation));
    const symbol = readSymbol(name, details.get(name)?.keys(...SYMBOL_KEYS));
    return { ...symbol, equation, newInfections: newInfections.get(name), initial: inline(start) };
  });

  const plain: Model = {
    title: fields.title.optional((field) => field.localised()),
    states,
    parameters,
    definitions,
    infected,
    diseases: readDiseases(fields.diseases, infected),
    scenarios: [],
    variants: [],
    variantLabel: fields.variantLabel.optional((field) => field.localised()),
    until: fields.until.optional(readDuration),
    timeUnit: fields.timeUnit.optional((field) => field.localised()),
  };
  locating(fields.initial.place, () => inputsOf(plain));
  const varied = { ...plain, variants: readVariants(fields.variants, plain, known) };
  return { ...varied, scenarios: readScenarios(fields.scenarios, varied, constants) };
}

/** Reads a model file, in YAML or JSON. `file` is only for naming it in errors. */
export function readModel(text: string, file?: string): Model {
  return modelFromFields(modelFields(text, file));
}

import { symbolTex } from '../../expression/symbol-tex.ts';
import type { Expression } from '../../expression/tree.ts';
import { namesOf, type Model, type ModelSymbol } from '../../model/model.ts';
import { spellGreek } from '../symbol-name.ts';
import { ANNOTATION_NAMESPACE } from './annotation.ts';
import { namer } from './names.ts';
import { mathElement, SIGN_LAMBDA, writeMath } from './write-math.ts';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const SBML_ID = /^[A-Za-z_]\w*$/;

/** Characters that XML cannot hold at all become U+FFFD. */
function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(String(value))}"`,
  );
  const start = `<${name}${written.join('')}`;
  if (children.length === 0) return `${start}/>`;
  return `${start}>\n  ${children.join('\n').replaceAll('\n', '\n  ')}\n</${name}>`;
}

function list(name: string, members: readonly string[]): string[] {
  return members.length === 0 ? [] : [element(name, {}, members)];
}

function spelledAsId(name: string): string {
  return spellGreek(name).replace(/\W/gu, '_');
}

function annotation(
  model: Model,
  ids: ReadonlyMap<string, string>,
  math: (term: Expression) => string,
): string {
  const symbols = [...model.states, ...model.parameters, ...model.definitions]
    .filter(({ name, tex }) => ids.get(name) !== name || tex !== symbolTex(name))
    .map(({ name, tex }) => element('symbol', { ref: ids.get(name), name, tex }));
  const infected = model.infected.map((name) => {
    const term = model.states.find((state) => state.name === name)?.newInfections;
    return element('infected', { ref: ids.get(name) }, term ? [math(term)] : []);
  });
  const diseases = model.diseases.map(({ id, label, states }) =>
    element(
      'disease',
      { name: id, label: label.en },
      states.map((name) => element('state', { ref: ids.get(name) })),
    ),
  );
  const attributes = { xmlns: ANNOTATION_NAMESPACE, until: model.until, timeUnit: model.timeUnit?.en };
  return element('annotation', {}, [element('epicheck', attributes, [...infected, ...diseases, ...symbols])]);
}

/** SBML Level 3 Version 2: each state a species with a rate rule, and each definition an assignment rule. */
export function writeSbml(model: Model): string {
  const { states, parameters, definitions } = model;
  const names = namesOf([...states, ...parameters, ...definitions]);
  const freshId = namer(names.filter((name) => SBML_ID.test(name)));
  const ids = new Map(names.map((name) => [name, SBML_ID.test(name) ? name : freshId(spelledAsId(name))]));
  const compartment = freshId('population');
  const functions = new Map<string, string>();
  const signId = freshId('signum');
  const math = (expression: Expression): string =>
    writeMath(expression, ids, () => {
      functions.set(signId, element('functionDefinition', { id: signId }, [mathElement(SIGN_LAMBDA)]));
      return signId;
    });
  const identity = ({ name, label }: ModelSymbol): Attributes => ({ id: ids.get(name), name: label?.en });

  const species = states.map((state) =>
    element('species', {
      ...identity(state),
      compartment,
      initialAmount: state.initial.kind === 'number' ? state.initial.value : undefined,
      hasOnlySubstanceUnits: true,
      boundaryCondition: false,
      constant: false,
    }),
  );
  const values = [
    ...parameters.map((own) => element('parameter', { ...identity(own), value: own.value, constant: true })),
    ...definitions.map((own) => element('parameter', { ...identity(own), constant: false })),
  ];
  const starts = states
    .filter(({ initial }) => initial.kind !== 'number')
    .map(({ name, initial }) => element('initialAssignment', { symbol: ids.get(name) }, [math(initial)]));
  const rules = [
    ...definitions.map(({ name, expression }) =>
      element('assignmentRule', { variable: ids.get(name) }, [math(expression)]),
    ),
    ...states.map(({ name, equation }) => element('rateRule', { variable: ids.get(name) }, [math(equation)])),
  ];
  const body = element('model', { id: freshId('model'), name: model.title?.en }, [
    annotation(model, ids, math),
    ...list('listOfFunctionDefinitions', [...functions.values()]),
    ...list('listOfCompartments', [
      element('compartment', { id: compartment, spatialDimensions: 3, size: 1, constant: true }),
    ]),
    ...list('listOfSpecies', species),
    ...list('listOfParameters', values),
    ...list('listOfInitialAssignments', starts),
    ...list('listOfRules', rules),
  ]);
  const root = { xmlns: 'http://www.sbml.org/sbml/level3/version2/core', level: 3, version: 2 };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('sbml', root, [body])}\n`;
}

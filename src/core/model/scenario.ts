import { InputError, suggestion, unknownName } from '../errors.ts';
import { evaluate } from '../expression/evaluate.ts';
import type { Expression } from '../expression/tree.ts';
import { message } from '../message.ts';
import { inDependencyOrder } from './definitions.ts';
import { namesOf, type Model, type Scenario, type Variant } from './model.ts';
import type { Inputs } from './system.ts';

export interface InputChoice {
  readonly scenario?: string;
  /** Parameters and initial values by name, laid over the scenario's. */
  readonly set?: ReadonlyMap<string, number>;
}

function byId<T extends { readonly id: string }>(items: readonly T[], id: string): T {
  const item = items.find((candidate) => candidate.id === id);
  if (item) return item;
  const ids = items.map((candidate) => candidate.id);
  throw new InputError(unknownName(id, ids));
}

export function scenarioOf(model: Model, id: string | undefined): Scenario | undefined {
  return id === undefined ? undefined : byId(model.scenarios, id);
}

export function applyVariant(model: Model, variant: Variant): Model {
  const definitions = model.definitions.map((definition) => ({
    ...definition,
    expression: variant.definitions.get(definition.name) ?? definition.expression,
  }));
  const states = model.states.map((state) => ({
    ...state,
    equation: variant.equations.get(state.name) ?? state.equation,
    newInfections: variant.newInfections.get(state.name) ?? state.newInfections,
  }));
  return { ...model, states, definitions: inDependencyOrder(definitions) };
}

/** The model under one of its variants; with no id, the model itself. */
export function variantOf(model: Model, id: string | undefined): Model {
  return id === undefined ? model : applyVariant(model, byId(model.variants, id));
}

function checkSettable(model: Model, set: ReadonlyMap<string, number>): void {
  const settable = new Set(namesOf([...model.parameters, ...model.states]));
  const name = [...set.keys()].find((given) => !settable.has(given));
  if (name === undefined) return;
  throw new InputError(
    namesOf(model.definitions).includes(name)
      ? message('"{name}" is computed from other symbols. Set those instead.', { name })
      : message('"{name}" is neither a parameter nor a state. {hint}', {
          name,
          hint: suggestion(name, settable),
        }),
  );
}

function inputsFrom(model: Model, choice: InputChoice, start?: ReadonlyMap<string, Expression>): Inputs {
  const { set = new Map<string, number>() } = choice;
  const scenario = scenarioOf(model, choice.scenario);
  checkSettable(model, set);
  const values = new Map(
    model.parameters.map(({ name, value }) => [
      name,
      set.get(name) ?? scenario?.parameters.get(name)?.value ?? value,
    ]),
  );
  const initial = model.states.map(({ name, initial: own }) => {
    const value = set.get(name) ?? evaluate(start?.get(name) ?? scenario?.initial.get(name) ?? own, values);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      message('The initial value of "{name}" is not a finite number. Look for a division by zero.', { name }),
    );
  });
  return { parameters: Float64Array.from(values.values()), initial: Float64Array.from(initial) };
}

/** The model's own numbers, then the scenario's, then those that are set. */
export function inputsOf(model: Model, choice: InputChoice = {}): Inputs {
  return inputsFrom(model, choice);
}

/** The inputs for each of a scenario's initial states, its own first. */
export function startsOf(model: Model, choice: InputChoice = {}): Inputs[] {
  const others = scenarioOf(model, choice.scenario)?.otherStarts ?? [];
  return [undefined, ...others].map((start) => inputsFrom(model, choice, start));
}

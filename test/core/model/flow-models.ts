import { parseExpression } from '../../../src/core/expression/parse.ts';
import { symbolsOf } from '../../../src/core/expression/tree.ts';
import type { Model } from '../../../src/core/model/model.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { CASES, readCase } from '../analysis/build.ts';

export const PUBLISHED = CASES.map((name): [string, Model] => [
  name,
  readModel(JSON.stringify(readCase(name))),
]);

type Formulas = Record<string, string>;

/** Every other symbol becomes a parameter of one half. */
export function modelOf(
  equations: Formulas,
  definitions: Formulas = {},
  newInfections: Formulas = {},
): Model {
  const named = { ...equations, ...definitions };
  const used = symbolsOf(...Object.values(named).map((text) => parseExpression(text)));
  const parameters = Object.fromEntries(
    [...used].filter((name) => !(name in named)).map((name) => [name, 0.5]),
  );
  const initial = Object.fromEntries(Object.keys(equations).map((name) => [name, 1]));
  const infected = Object.keys(newInfections);
  return readModel(JSON.stringify({ parameters, definitions, equations, initial, infected, newInfections }));
}

/** SIR in age groups that all mix, with births from the whole population. */
export function ageStructured(groups: number): Model {
  const ages = [...Array(groups).keys()];
  const equations: Formulas = {};
  const definitions: Formulas = { N: ages.map((a) => `S${a} + I${a} + R${a}`).join(' + ') };
  for (const a of ages) {
    const ageing = (x: string): string => (a > 0 ? `g*${x}${a - 1}` : x === 'S' ? 'b*N' : '0');
    definitions[`lambda${a}`] = `(${ages.map((b) => `c${a}_${b}*I${b}`).join(' + ')})/N`;
    equations[`S${a}`] = `${ageing('S')} - (lambda${a} + g + mu)*S${a}`;
    equations[`I${a}`] = `${ageing('I')} + lambda${a}*S${a} - (gamma + g + mu)*I${a}`;
    equations[`R${a}`] = `${ageing('R')} + gamma*I${a} - (g + mu)*R${a}`;
  }
  return modelOf(equations, definitions);
}

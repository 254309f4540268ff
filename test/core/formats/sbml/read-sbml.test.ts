import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { trajectory } from '../../../../src/core/analysis/trajectory.ts';
import { InputError } from '../../../../src/core/errors.ts';
import { isSbml, readSbml } from '../../../../src/core/formats/sbml/read-sbml.ts';
import { withEverySpecies } from '../../../../src/core/formats/sbml/species-series.ts';
import { compileSystem } from '../../../../src/core/model/compile-system.ts';
import { inputsOf } from '../../../../src/core/model/scenario.ts';
import {
  call,
  lambda,
  math,
  op,
  parameter,
  rateRule,
  reaction,
  rule,
  sbml,
  SIR,
  species,
  start,
  TIME,
} from './documents.ts';
import { holds } from '../../../holds.ts';

function expectEnd(
  text: string,
  until: number,
  expected: Record<string, number>,
  set = new Map<string, number>(),
): void {
  const read = readSbml(text, undefined, set);
  const [system, inputs] = [compileSystem(read.model), inputsOf(read.model)];
  const orbit = trajectory(system, inputs, until, 2);
  const { states } = withEverySpecies(read, inputs.parameters, {
    t: [...orbit.t],
    states: Object.fromEntries(system.states.map((name, i) => [name, [...orbit.states[i]]])),
  });
  for (const [id, value] of Object.entries(expected)) expect(states[id][1], id).toBeCloseTo(value, 7);
}

const withRate = (formula: string | number, lists: Record<string, string[]> = {}): string =>
  sbml({ Species: [species('x', 'initialConcentration="0"')], Rules: [rateRule('x', formula)], ...lists });

describe('species and reactions', () => {
  test('a rate changes amounts, and a concentration by that over the size', () => {
    const text = sbml({
      Species: [
        species('A', 'initialAmount="8"'),
        species('B', 'initialConcentration="1" hasOnlySubstanceUnits="true"'),
        species('C', 'initialAmount="6" boundaryCondition="true"'),
      ],
      Reactions: [reaction('r', ['A', 'C'], ['<speciesReference species="B" stoichiometry="3"/>'], 'A')],
    });
    expectEnd(text, 2, { A: 4 / Math.E, B: 2 + 3 * 8 * (1 - 1 / Math.E), C: 3 });
  });

  test('stoichiometry by formula and by id, conversion factors, local parameters and a reaction as a value', () => {
    const products = [
      `<speciesReference species="A"><stoichiometryMath>${math(TIME)}</stoichiometryMath></speciesReference>`,
      '<speciesReference species="B" id="n"/>',
    ];
    const lists = {
      Species: [
        species('A', 'initialAmount="0"'),
        species('B', 'initialAmount="0" conversionFactor="k"'),
        species('F', ''),
      ],
      Parameters: [parameter('k', 7), parameter('c', 10), parameter('r_k', 100)],
      InitialAssignments: [start('n', 5)],
      Rules: [rule('F', 'r')],
      Reactions: [
        reaction('r', [], products, 'k', `<listOfParameters>${parameter('k', 3)}</listOfParameters>`),
      ],
    };
    expectEnd(sbml(lists, 'conversionFactor="c"'), 2, { A: (10 * 3 * 2) / 2, B: (7 * 5 * 3 * 2) / 2, F: 3 });
  });

  test.each([
    ['a rate rule', rateRule('V', 1)],
    ['an assignment rule', rule('V', op('plus', 2, TIME))],
  ])('a compartment that grows by %s dilutes', (_, growth) => {
    const text = sbml({
      Species: ['A', 'B', 'C'].map((id) => species(id, 'initialConcentration="3"')),
      Rules: [growth, rateRule('C', 1)],
      Reactions: [reaction('r', [], ['A'], 1)],
    });
    expectEnd(text, 2, { A: 8 / 4, B: 6 / 4, C: 5 });
  });

  test('an initial assignment holds at time zero only, and follows a value that is set', () => {
    const text = withRate('k', {
      Parameters: [parameter('k', 99), parameter('a', 2), parameter('sum'), parameter('unused')],
      InitialAssignments: [start('k', 'sum'), start('x', op('times', 'a', 3))],
      Rules: [rateRule('x', 'k'), rule('sum', op('plus', 'x', TIME, 1))],
    });
    expectEnd(text, 2, { x: 6 + 7 * 2 });
    expectEnd(text, 2, { x: 1 + 2 * 2 }, new Map([['x', 1]]));
    expectEnd(text, 2, { x: 6 + 5 * 2 }, new Map([['k', 5]]));
  });

  test('t, e, pi, and and __proto__ are only ids', () => {
    const text = sbml({
      FunctionDefinitions: [lambda('f', ['t', 'e'], op('minus', 't', 'e'))],
      Species: [species('t', 'initialConcentration="0"')],
      Parameters: ['e', 'pi', 'and', '__proto__'].map((id, i) => parameter(id, i + 2)),
      Rules: [rateRule('t', op('plus', TIME, call('f', 'pi', 'e'), 'and', '__proto__'))],
    });
    expectEnd(text, 2, { t: 2 + 2 * (1 + 4 + 5) });
  });

  test('namespace prefixes, a byte-order mark and a comment that mentions a DOCTYPE', () => {
    const prefixed = withRate(3)
      .replace(/<(\/?)/g, '<$1s:')
      .replaceAll('xmlns=', 'xmlns:s=');
    const text = `\uFEFF\n<?xml version="1.0"?><!-- <!DOCTYPE x> -->${prefixed}`;
    expect([isSbml(text), isSbml('title: <sbml>')]).toEqual([true, false]);
    expectEnd(text, 1, { x: 3 });
  });
});

test.each([
  ['<cn type="e-notation"> 1.5 <sep/> -2 </cn>', 0.015],
  ['<cn type="rational">-1<sep/>4</cn>', -0.25],
  ['<semantics><cn type="integer">7</cn><annotation>x</annotation></semantics>', 7],
  [op('plus', op('plus'), op('times'), op('times', 2, 3, 4), op('minus', 5)), 20],
  [op('root', 9), 3],
  [op('root', '<degree><cn>3</cn></degree>', -8), -2],
  [op('log', 1000), 3],
  [op('log', '<logbase><cn>2</cn></logbase>', 32), 5],
  [op('plus', op('ln', '<exponentiale/>'), op('cos', '<pi/>'), op('sec', 0)), 1],
  [op('arccoth', 2), Math.atanh(0.5)],
  [op('arcsinh', 2), Math.asinh(2)],
  [op('arcsech', 0.5), Math.acosh(2)],
  [op('rem', -7, 2), -1],
  [op('quotient', -7, 2), -3],
  [op('max', 1, 5, 2), 5],
  [op('lt', 1, 3, 2), 0],
  [op('xor', '<true/>', '<true/>', '<true/>'), 1],
  [op('divide', '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/avogadro"/>', 1e23), 6.02214179],
  [
    `<piecewise><piece><cn>4</cn>${op('lt', TIME, 0.25)}</piece><piece><cn>2</cn>${op('lt', TIME, 0.5)}</piece><otherwise><cn>1</cn></otherwise></piecewise>`,
    2,
  ],
])('MathML %s', (formula, value) => expectEnd(withRate(formula), 1, { x: value }));

test('a brief pulse in a long span is not stepped over', () => {
  const during = op('lt', 'onset', TIME, op('plus', 'onset', 0.01));
  const pulse = `<piecewise><piece><cn>100</cn>${during}</piece><otherwise><cn>0</cn></otherwise></piecewise>`;
  expectEnd(withRate(pulse, { Parameters: [parameter('onset', 301)] }), 1000, { x: 1 });
});

const doubling = Array.from({ length: 40 }, (_, i) =>
  lambda(`f${i}`, ['a'], i === 0 ? op('plus', 'a', 'a') : call(`f${i - 1}`, call(`f${i - 1}`, 'a'))),
);

test.each([
  [/event/, withRate(1, { Events: ['<event/>'] })],
  [/delay/, withRate(call('<csymbol definitionURL="http://www.sbml.org/sbml/symbols/delay"/>', 'x', 1))],
  [/algebraic rule/, withRate(1, { Rules: [`<algebraicRule>${math('x')}</algebraicRule>`] })],
  [/fast reaction/, SIR.replace('id="birth"', 'id="birth" fast="true"')],
  [
    /package "comp"/,
    SIR.replace(
      'level=',
      'xmlns:c="http://www.sbml.org/sbml/level3/version1/comp/version1" c:required="true" level=',
    ),
  ],
  [/Level 1/, SIR.replace('level="3"', 'level="1"')],
  [/DOCTYPE/, `<!DOCTYPE sbml [<!ENTITY a "b">]>${SIR}`],
  [/not SBML/, '<html/>'],
  [/well-formed/, SIR.slice(0, 500)],
  [/nested more than/, '<a>'.repeat(100_000)],
  [/too large/, withRate(call('f39', 'x'), { FunctionDefinitions: doubling })],
  [/calls itself/, withRate(call('f', 1), { FunctionDefinitions: [lambda('f', ['a'], call('f', 'a'))] })],
  [/circle/, withRate('a', { Parameters: [parameter('a')], InitialAssignments: [start('a', 'a')] })],
  [/"a" has no value/, withRate('a', { Parameters: [parameter('a')] })],
  [/m\.xml:10: "y" is not defined/, withRate('y')],
  [/"factorial" is not supported/, withRate(op('factorial', 'x'))],
  [/must be "true" or "false"/, SIR.replace('boundaryCondition="true"', 'boundaryCondition="yes"')],
  [/boundaryCondition/, SIR.replace('boundaryCondition="true"', '')],
])('refuses: %s', (problem, text) => {
  expect(() => readSbml(text, 'm.xml')).toThrow(InputError);
  expect(() => readSbml(text, 'm.xml')).toThrow(problem);
});

test('a flag in capitals, as Python and spreadsheets write it, is read', () => {
  expect(readSbml(SIR.replaceAll('"true"', '"True"'))).toEqual(readSbml(SIR));
});

test('a damaged file gives a model that compiles, or an input error', () => {
  const pieces = SIR.split(/(<\w+[^<>]*\/>|<ci>[^<]*<\/ci>|"[^"]*")/);
  const position = fc.nat((pieces.length - 3) / 2);
  const swaps = fc.array(fc.tuple(position, position, fc.boolean()), { maxLength: 3 });
  holds(swaps, 1000, { 'damaged and read': 0.06 }, (changes) => {
    const damaged = [...pieces];
    for (const [to, from, drop] of changes) damaged[2 * to + 1] = drop ? '' : pieces[2 * from + 1];
    try {
      expect(compileSystem(readSbml(damaged.join('')).model).states.length).toBeGreaterThan(0);
      return damaged.join('') === SIR ? [] : ['damaged and read'];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
});

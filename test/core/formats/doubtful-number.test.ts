import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/core/expression/evaluate.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { readParameterTable } from '../../../src/core/formats/table/read-table.ts';
import { read } from './equations/reading.ts';

const inTable = (value: string): number => readParameterTable(`a\t0.25\nb\t${value}`).entries[1].value;
const inEquations = (value: string): number =>
  evaluate(parseExpression(read(`S' = -b S\nb = ${value}`).values[0].text));

describe.each([
  ['a table', inTable],
  ['the equations', inEquations],
])('a value in %s', (_, valueOf) => {
  test.each([
    ['1.2*10-3', /raised power/],
    ['1.2×103', /raised power/],
    ['10−3', /raised power|range/],
    ['0·35', /decimal point or a times sign/],
    ['2·5', /decimal point or a times sign/],
    ['2.10^-3', /decimal point or a times sign/],
    ['1/70×365', /two ways/],
    ['0.5 (0.3–0.7)', /citation or a range/],
    ['0.5 (2019)', /citation or a range/],
    ['1/14–1/7', /like a range/],
    ['10^-3-10^-2', /like a range/],
  ])('%s is refused', (value, problem) => {
    expect(() => valueOf(value)).toThrow(problem);
  });

  test.each([
    ['1.2×10⁻³', 0.0012],
    ['2·10^-3', 0.002],
    ['0.5×100', 50],
    ['1/(70×365)', 1 / 25550],
    ['1/(70·365)', 1 / 25550],
    ['1/14*365', 365 / 14],
    ['1½', 1.5],
  ])('%s is %d', (value, expected) => {
    expect(valueOf(value)).toBeCloseTo(expected, 12);
  });
});

test('among the equations, a citation and a lost power are not factors, and a difference is no range', () => {
  expect(() => inEquations('0.5 [12]')).toThrow(/citation/);
  expect(() => read("S' = 1.2×10−3 S")).toThrow(/raised power/);
  expect([inEquations('1 - 0.25'), inEquations('0.5(1 - 0.5)')]).toEqual([0.75, 0.25]);
});

test.each([
  ['1 - 0.25', 0.75, /like a range/],
  ['1/2*10^3', 500, /two ways/],
])('%s is %d among the equations, and refused in a table', (value, expected, problem) => {
  expect(inEquations(value)).toBe(expected);
  expect(() => inTable(value)).toThrow(problem);
});

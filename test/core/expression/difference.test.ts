import { expect, test } from 'vitest';
import { differingParts } from '../../../src/core/expression/difference.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { printText } from '../../../src/core/expression/print-text.ts';

test.each([
  ['a*e/((b + m)*(e + m))', 'a*e*g/((m + b)*(e + m)*m)', ['g', 'm']],
  ['m^3 + m*a - m*e', 'm^3 + a*m + m*e', ['m*e', 'm*e']],
  ['L*b - d*m - m', 'L*b - d*m - m^2', ['m', 'm^2']],
  ['x/(m + t_1)', 'x/(m + t_3)', ['t_1', 't_3']],
  ['a + b', 'b + a', []],
])('between %s and %s the marks are on %j', (first, second, expected) => {
  const marked = differingParts(parseExpression(first), parseExpression(second));
  expect([...marked].map(printText)).toEqual(expected);
});

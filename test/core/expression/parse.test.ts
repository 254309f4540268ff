import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { evaluate } from '../../../src/core/expression/evaluate.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { printText } from '../../../src/core/expression/print-text.ts';

const value = (text, values = {}) => evaluate(parseExpression(text), new Map(Object.entries(values)));

describe('parseExpression', () => {
  test.each([
    ['1 - 2 - 3', -4],
    ['2^3^2', 512],
    ['-2^2', -4],
    ['8/4/2', 1],
    ['2**3', 8],
    ['1.5e-3*2', 0.003],
    ['3 − 2×4', -5],
    ['max(1, 5, 3)', 5],
    ['ln(exp(2))', 2],
    ['if(1 < 2 < 3 and not 0, 7, 8)', 7],
    ['1 > 2 ? 1 : 0', 0],
  ])('%s is %d', (text, expected) => expect(value(text)).toBe(expected));

  test.each(
    'e i E I N pi gamma beta lambda tau phi in to mod true null Infinity end exp β v0 __proto__'.split(' '),
  )('%s is only a name', (name) =>
    expect(evaluate(parseExpression(`2*${name}`), new Map([[name, 21]]))).toBe(42),
  );

  test.each([
    ['beta S', /Write \* between/],
    ['2 (a + b)', /Write \* between/],
    ['beta(1 - u)', /not a function/],
    ['evaluate(1)', /not a function/],
    ['(a + b', /never closed/],
    ['0,35', /decimals with a point/],
    ['a = 3', /Cannot read/],
    ['a.b', /Cannot read/],
    ['3!', /Cannot read/],
    ['1:3', /Cannot read/],
    ['"text"', /cannot be used/],
    ['[a + b]*c', /round brackets/],
    ['sqrt(1, 2)', /takes 1 argument/],
    ['1e999', /too large/],
    [' ', /empty/],
    [`${'('.repeat(101)}1${')'.repeat(101)}`, /nested/],
    [`${'-'.repeat(50_000)}1`, /nested/],
  ])('refuses $0 with $1', (text, problem) => {
    expect(() => parseExpression(text)).toThrow(InputError);
    expect(() => parseExpression(text)).toThrow(problem);
  });
});

test.each([
  'a - (b - c)',
  'a/(b*c)',
  '(a^b)^c',
  'a^(b^c)',
  '(-a)^2',
  '-(a + b)*c',
  'a*(-b)',
  '(a < b or c > 1) and not (a == b)',
])('printText writes %s back as it was', (text) => expect(printText(parseExpression(text))).toBe(text));

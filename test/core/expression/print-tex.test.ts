import { expect, test } from 'vitest';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { printTex } from '../../../src/core/expression/print-tex.ts';

test.each([
  ['beta_1*S*I_HD/N', String.raw`\frac{\beta_{1} S I_{HD}}{N}`],
  ['a - (b - c)', 'a - (b - c)'],
  ['-(a + b)', '-(a + b)'],
  ['-a*b/c', String.raw`-\frac{a b}{c}`],
  ['(-a + b)/c', String.raw`\frac{-a + b}{c}`],
  ['a*(-b)', 'a (-b)'],
  ['a - (-b*c)', 'a - (-b c)'],
  ['2*3', String.raw`2 \cdot 3`],
  ['2*(1/3)', String.raw`2 \cdot \frac{1}{3}`],
  ['(a/b)^2', String.raw`\left(\frac{a}{b}\right)^{2}`],
  ['(a*b)^2', '(a b)^{2}'],
  ['1e-9^2', String.raw`(1 \times 10^{-9})^{2}`],
])('%s is typeset with its meaning', (text, tex) => expect(printTex(parseExpression(text))).toBe(tex));

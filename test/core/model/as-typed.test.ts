import { expect, test } from 'vitest';
import { readModel } from '../../../src/core/model/read-model.ts';

const withValue = (value: string): string =>
  `parameters:\n  k: ${value}\nequations:\n  S: -k*S\ninitial: { S: 1 }`;

test.each([
  ...['0,0012', '"0,0012"', '“0.0012”', '1.2×10^-3', '1,2 × 10⁻³', '1.2 x 10^{−3}', '1.2e–3'].map(withValue),
  withValue('0.0012').replaceAll(' ', '\u00A0'),
  withValue('0.0012').replaceAll('  ', '\t'),
  ['```yaml', withValue('0.0012'), '```'].join('\n'),
  '{“parameters”: {“k”: 0.0012}, “equations”: {“S”: “−k*S”}, “initial”: {“S”: 1}}',
])('the model file %j reads as a clean one', (text) => {
  const [{ value, text: written }] = readModel(text).parameters;
  expect(value).toBeCloseTo(0.0012, 15);
  expect(written).not.toContain(',');
});

test.each([
  ['1,234', /^2: .*may be 1\.234 or 1234/],
  ['1.2×10−3', /raised power/],
  ['1, 5', /Cannot read/],
])('the value %j in a model file is refused with its cause', (value, problem) => {
  expect(() => readModel(withValue(value))).toThrow(problem);
});

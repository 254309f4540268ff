import { expect, it } from 'vitest';
import { readParameterTable } from '../../../src/core/formats/table/read-table.ts';
import { read } from './equations/reading.ts';

const tex = String.raw;

it.each([
  [tex`\phi`, tex`\varphi`],
  [tex`\varepsilon_1`, tex`\epsilon_{1}`],
  [tex`\sigma_h`, tex`\varsigma_{h}`],
  ['vartheta', 'theta'],
  ['ϕ', 'φ'],
  ['ϱ₂', 'ρ2'],
  ['𝜙', '𝜑'],
  ['𝜖', 'ε'],
])('%s beside %s is refused, in equations and in a table', (one, other) => {
  const refusal = expect.objectContaining({
    message: expect.stringContaining(`${one} and ${other} would be read as one symbol`),
    place: expect.objectContaining({ line: 2 }),
  });
  expect(() => read(`S' = -${one} S I\nI' = -${other} I`, '')).toThrow(refusal);
  expect(() => readParameterTable(`${one}\t0.5\n${other}\t0.2`)).toThrow(refusal);
});

it.each([
  [tex`\phi_1`, tex`\varphi_2`, ['phi_1', 'phi_2']],
  [tex`\varphi`, tex`\Phi`, ['phi', 'Phi']],
  [tex`\phi`, 'φ', ['phi']],
  ['𝜑', 'φ', ['phi']],
])('%s beside %s is read', (one, other, names) => {
  expect(read(`S' = ${one} - ${other}*S`, '').undeclared).toEqual(names);
});

it('the factors after a subscript do not hide the two forms', () => {
  expect(() => read(tex`S' = \phi_1SI - \varphi_1I`)).toThrow('would be read as one symbol');
});

it('a letter that is two of a model’s names is refused only where it is used', () => {
  expect(() => read(tex`S' = \varphi S`, 'phi varphi mu')).toThrow('The model has both phi and varphi');
  expect(read(tex`S' = \mu S`, 'phi varphi mu').undeclared).toEqual([]);
  expect(read(tex`S' = \phi S`, 'varphi').undeclared).toEqual([]);
});

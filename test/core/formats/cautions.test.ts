import { describe, expect, test } from 'vitest';
import { readParameterTable } from '../../../src/core/formats/table/read-table.ts';
import type { Message } from '../../../src/core/message.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { expectFormula, read } from './equations/reading.ts';

const t = translator('en');
const tex = String.raw;
const told = ({ notes }: { notes: Message[] }): string => notes.map((note) => t(note)).join('\n');
const UNITS = 'Parameter\tValue\tUnit\n';

describe('a table', () => {
  test.each([
    ['Parameter\tValue (×10⁻³)\nβ\t2.5', 'beta is read as 2.5, without the "×10^-3"'],
    ['Symbol\tDescription\tValue\np\tCoverage (%)\t25', 'without the "%"'],
    [`${UNITS}μ\t7.2\tper 1000 per year`, 'without the "per 1000"'],
    [`${UNITS}N\t270\tjuta jiwa`, 'without the "juta"'],
    ['p Coverage 25 %\nγ Recovery 0.1', 'without the "%"'],
    ['Λ Recruitment 1000 × μ\nμ Death 0.1', 'without the "× μ"'],
    ['Λ Recruitment μ × 1000\nμ Death 0.1', 'without the "μ ×"'],
    ['r Growth − 0.2\nμ Death 0.1', 'without the "-"'],
    ['γ = 0.1\np = 80 % of newborns', 'p is read as 80, without the "%"'],
    ['β\t0.35¹²', 'is read as a power'],
    [`${UNITS}γ\t0.1\tper day\nμ\t1/70\tyear⁻¹`, 'gamma is in "per day" and mu in "year⁻¹"'],
  ])('%j is noted', (table, note) => {
    expect(told(readParameterTable(table))).toContain(note);
  });

  test.each([
    [`${UNITS}p\t25%\t%\nγ\t0.1\t1/day\nT\t5\tdays`, [0.25, 0.1, 5]],
    ['Parameter\tValue\tRange\nβ\t2×10^-3\t1×10^-3–3×10^-3', [0.002]],
    ['Parameter\tValue (95% CI)\nβ\t0.2', [0.2]],
    ['β Contact rate 2.5e − 3 / day\nγ Recovery 1E − 02', [0.0025, 0.01]],
    ['p = 25 % and q = 30 %', [0.25, 0.3]],
    ['beta,0.3,R0 = 2\ngamma,0.1,T = 10', [0.3, 0.1]],
    ['beta,Scenario 1,0.3\ngamma,Ref 12,0.1', [0.3, 0.1]],
    ['Symbol,Note,Value\nLambda,N = 1000,14', [14]],
  ])('%j is read without a note', (table, values) => {
    const { entries, notes } = readParameterTable(table);
    expect([entries.map(({ value }) => value), notes]).toEqual([values, []]);
  });

  test('a lowered inverse is refused', () => {
    expect(() => readParameterTable('μ\t(70×365)−1')).toThrow(/lost a raised −1/);
  });

  test.each(['β1, β2 = 0.5, 0.3', 'a,b,c=1,2,3 # rates', 'β1, β2\t0.5, 0.3', 'a, b <- 0.5, 0.3'])(
    'the list %j is refused',
    (table) => {
      expect(() => readParameterTable(table)).toThrow(/a row of its own/);
    },
  );
});

describe('equations', () => {
  const declared = 'beta gamma h S N';

  test.each([
    ['dI dt = βSI N − γI', 'fraction bars'],
    ['dIdt=βSIN−γI', 'fraction bars'],
    [tex`I' = \beta^h S I`, 'beta^h is read as a power'],
    [tex`I' = \mathcal{S} \gamma I`, tex`\mathcal{S} and S are read as one`],
    ["I' = ℛγI, R' = γI", 'ℛ and R are read as one'],
    [tex`I' = \ell S - l I`, tex`\ell and l are read as one`],
  ])('%s is noted', (text, note) => {
    expect(told(read(text, declared))).toContain(note);
  });

  test.each([
    'dIdt = beta*S*I/N - gamma*I',
    'dI/dt = β S I − γI',
    tex`I' = \beta S I^h - \gamma^2 I`,
    tex`\mathcal{I}' = \mathcal{R}_0 \gamma \mathcal{I} - R`,
  ])('%s needs no note', (text) => {
    expect(told(read(text, declared))).toBe('');
  });

  test.each(['(2-3)', '(II.1)'])('%s is an equation number, not a factor', (number) => {
    expectFormula(read(`I' = βSI − γI\t${number}`, declared).equations[0].expression, 'beta*S*I - gamma*I');
  });
});

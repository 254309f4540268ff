import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { evaluate } from '../../../src/core/expression/evaluate.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import type { TableOptions } from '../../../src/core/formats/table/entry.ts';
import { readParameterTable } from '../../../src/core/formats/table/read-table.ts';
import { messageText } from '../../../src/core/message.ts';
import { holds } from '../../holds.ts';

const read = (text: string, options?: TableOptions): [string, number][] =>
  readParameterTable(text, options).entries.map(({ name, value, initial }) => [
    initial ? `${name}(0)` : name,
    value,
  ]);
const notesOf = (text: string, options?: TableOptions): string =>
  readParameterTable(text, options)
    .notes.map((note) => messageText(note))
    .join('\n');

test.each([
  'beta_1,0.35\ngamma,1/21\nmu,0.0012\nS(0),990',
  '\uFEFFTable 2. Values\t\t\r\n\t\t\r\nParameter\tValue\tUnit\r\nβ₁\t0,35\t1/day\r\n\r\nγ\t1/21\t1/day\r\nμ\t1,2×10⁻³\t\r\nS(0)\t990\tpeople\r\n',
  'sep=;\nNo;Simbol;Keterangan;Nilai;Sumber\n1;β1;"Laju; kontak";0,35;12\n2;γ;Sembuh;1/21;3\n3;μ;Mati;1,2E-03;4\n4;S(0);Awal;990;4',
  'Parameter,Symbol,Value\nContact,beta_1,"0,35"\n"Recovery,\nnatural",gamma,=1/21\nDeath,mu,0.12%\nStart,S(0),990',
  '| Symbol | Value |\n|---|--:|\n| **β₁** | 0.35 |\n| γ | 1/21 |\n| μ | 1.2 x 10^-3 |\n| S(0) | 990 |',
  '\\begin{tabular}{ll}\\hline\n\\textbf{Parameter} & Value \\\\ \\hline\n$\\beta_{1}$ & $0{,}35$ \\\\\n$\\gamma$ & $\\frac{1}{21}$ \\\\\n$\\mu$ & $1.2 \\times 10^{-3}$ \\\\\n$S(0)$ & 990\n\\end{tabular}',
  'beta_1 = 0,35, gamma = 1/21; mu = 1.2e-3\nS(0) = 990 # at the start',
  'beta_1: 0.35 per day\ngamma: 1/21\nmu: 0.0012 [4]\nS(0): 990 people',
  'Table 1 Values\nSymbol Description Value\nβ1 Contact rate 0.35 per day\nγ Recovery 1/21\nμ Death rate 1.2 × 10−3 [3]\nS(0) 990',
  'Contact,beta_1,0.35\nRecovery,gamma,1/21\nDeath,mu,0.0012\nStart,S(0),990',
  'beta_1,gamma,mu,S(0)\n0.35,1/21,0.0012,990',
  'Parameter;Value;Parameter;Value\nbeta_1;0.35;mu;0.0012\ngamma;1/21;S(0);990',
  'beta_1\t0.35\tmu\t0.0012\ngamma\t1/21\tS(0)\t990',
  '1\tbeta_1\tContact\t0.35\n2\tgamma\tRecovery\t1/21\n3\tmu\tDeath\t0.0012\n4\tS(0)\tStart\t990',
])('%j reads as the clean table', (text) => {
  expect(read(text)).toEqual([
    ['beta_1', 0.35],
    ['gamma', 1 / 21],
    ['mu', 0.0012],
    ['S(0)', 990],
  ]);
});

test.each([
  ['a;1,234\nb;0,5', 1.234],
  ['a;1,234\nb;0.5', 1234],
  ['a;1.234\nb;0,5', 1234],
  ['a;1.234\nb;1.000.000', 1234],
  ['a;1.234×10^3', 1234],
  ['a;1 234,5', 1234.5],
  ['a;−0,5', -0.5],
  ['a;1/(70×365)', 1 / 25550],
  ['a;1/70/365', 1 / 70 / 365],
  ['a = μ*N\nμ = 0.5\nN = 10', 5],
  ['__proto__,2', 2],
  ['a = b = 0.3 day−1', 0.3],
  ['a,０．５', 0.5],
  ['Total,3\na,1\nb,2', 1],
])('in %j the first value is %d', (text, value) => {
  expect(read(text)[0][1]).toBe(value);
});

test.each([
  ['a;2\nb;1,234', /^2: "1,234" is ambiguous/],
  ['a;0.5\nb;0,5\nc;1.234', /^3: "1.234" is ambiguous/],
  ['a,0.5\nb,21-Jan', /^2: b: .* is a date/],
  ['a,0.5\nb,1/21/2024', /is a date/],
  ['a,0.1–0.5', /range/],
  ['a,1.2×103', /raised power/],
  ['name,value,unit\na,0,35', /comma in "0,35"/],
  ['a,2\nb,3\nc,0,35', /comma in "0,35"/],
  ['a Rate 0.1\nb Rate 0.2\nc Rate of stage 2 0.3', /^3: .*which number/],
  ['a,1\nb,#DIV/0!', /^2: b: .*left by a spreadsheet/],
  ['a,(0.5)', /negative/],
  ['a = 1/3 = 0.34', /two forms/],
  ['a,1\nb,1.5 million', /words beside/],
  ['a,1\nb,varies', /^2: b: "varies" is not a finite number/],
  ['a,1\na,2', /given twice/],
  ['a;1\nb, c;2', /^2: .*needs one symbol/],
  ['Some words', /No parameters/],
  ['a,1\n'.repeat(3000), /more than 2200 rows/],
])('$0 is refused with $1', (text, problem) => {
  expect(() => read(text)).toThrow(problem);
});

test('an ambiguity is a question whose choices settle it', () => {
  const text = 'Parameter;Low;High\na;1;1,234';
  const choices = [
    { label: 'Low', options: { column: 2 } },
    { label: 'High', options: { column: 3 } },
  ];
  expect(() => read(text)).toThrow(expect.objectContaining({ choices }));
  expect(read(text, { column: 2 })).toEqual([['a', 1]]);
  expect(read(text, { column: 3, decimalMark: '.' })).toEqual([['a', 1234]]);
  expect(read(text, { column: 3, decimalMark: ',' })).toEqual([['a', 1.234]]);
});

describe('a chosen column', () => {
  const ONE_OF_VALUES = 'Parameter;Value;Max;Unit;Source\na;0.5;0.7;1/day;Assumed';
  const SIDE_BY_SIDE = 'Parameter;Value;Max;Parameter;Value;Max\na;1;2;b;3;4';

  test.each([
    [ONE_OF_VALUES, 2, { a: 0.5 }, /^$/],
    [ONE_OF_VALUES, 3, { a: 0.7 }, /^The values are read from column 3, as chosen/],
    ['Parameter;Min;Max\na;1;2', 3, { a: 2 }, /^The values are read from column 3/],
    ['Parameter;Low;High;Max\na;1;2;3', 4, { a: 3 }, /^The values are read from column 4/],
    [SIDE_BY_SIDE, 6, { a: 1, b: 4 }, /^The values are read from column 6/],
    ['a = 0.5', 2, { a: 0.5 }, /^$/],
  ])('gives the values: %j, column %d', (text, column, values, note) => {
    expect(Object.fromEntries(read(text, { column }))).toEqual(values);
    expect(notesOf(text, { column })).toMatch(note);
  });

  test.each([
    ['the symbols', 1],
    ['the units', 4],
    ['words', 5],
    ['nothing', 6],
  ])('that holds %s is passed over, with a note', (_, column) => {
    expect(read(ONE_OF_VALUES, { column })).toEqual([['a', 0.5]]);
    expect(notesOf(ONE_OF_VALUES, { column })).toMatch(`Column ${column} was chosen, but holds no values`);
  });

  test('is refused where a comma cuts its number in two', () => {
    expect(() => read('Parameter,Value,Max\na,0.5,0,7', { column: 3 })).toThrow(/comma in "0,7"/);
  });
});

test('a chosen decimal mark that the other numbers contradict is noted', () => {
  expect(notesOf('a;1.234\nb;0.5', { decimalMark: ',' })).toContain('"1.234" is read as 1234');
});

test('labels stay text, and a row without a value is noted', () => {
  const { entries, notes } = readParameterTable(
    'Symbol,Meaning,Value,Unit\na,<b>Rate</b>,1/21,per day\nb,Other,,',
  );
  expect(entries).toEqual([
    { name: 'a', value: 1 / 21, text: '1/21', label: '<b>Rate</b>', unit: 'per day', line: 2 },
  ]);
  expect(notes.map((note) => messageText(note))).toEqual([
    'Line 3 gives no parameter value and is left out: "b".',
  ]);
});

test('any text gives entries whose text is their value, or an input error', () => {
  const piece = fc.constantFrom(
    ...'a β S(0) Value Parameter __proto__ 1 0,5 1.234 10^ e - / × " , ; | & = $ \\ ( ) %'.split(' '),
    '\n',
    '\t',
    ' ',
  );
  holds(fc.array(piece, { maxLength: 25, size: 'max' }), 2000, { read: 0.003 }, (pieces) => {
    try {
      const { entries } = readParameterTable(pieces.join(''));
      const values = new Map(
        entries.filter(({ initial }) => !initial).map(({ name, value }) => [name, value]),
      );
      for (const { text, value } of entries) expect(evaluate(parseExpression(text), values)).toBe(value);
      return entries.length > 0 ? ['read'] : [];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
});

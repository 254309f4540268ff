import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { checkClaims } from '../../../src/core/claims/check.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { BLANK, BLANK_ROW, type Draft, type Row } from '../../../src/islands/check/draft/draft.ts';
import { readDraft } from '../../../src/islands/check/read/read-draft.ts';
import { Warnings } from '../../../src/islands/check/work/sections.tsx';
import { Symbolic } from '../../../src/islands/check/work/Symbolic.tsx';

const t = translator('en');
const tex = String.raw;

// R0 = β/(μ(γ + μ)) = 50/21, the endemic state is (4.2, 58/21, 63.8/21), and the disease-free eigenvalues are −0.1, −0.1, 0.29.
const SIR: Draft = {
  ...BLANK,
  equations: "S' = 1 - βSI - μS\nI' = βSI - (γ + μ)I\nR' = γI - μR",
  table: 'β 0.05\nμ 0.1\nγ 0.11\nS(0) 9\nI(0) 1\nR(0) 0',
};

/** The verdict, or else what the page says. */
function outcome(kind: Row['kind'], printed: string): string {
  const rows = [{ ...BLANK_ROW, kind, printed, subject: 'diseaseFree' }];
  const { reading, assembled } = readDraft({ ...SIR, rows }, t);
  return assembled
    ? checkClaims(assembled.claimSet).claims[0].verdict
    : reading.remarks.map(({ text }) => t(text)).join();
}

test.each([
  ['r0', 'R_0 = 2.38.'],
  ['r0', 'R_0 = 2,38 > 1'],
  ['r0', '2.38 >= 1'],
  ['r0', tex`\(R_0 \approx 2.38\)`],
  ['r0', 'R0 = 0.05/0.021 = 2.38'],
  ['r0', tex`\frac{50}{21}`],
  ['r0-formula', 'beta/(mu*(gamma + mu)) > 1'],
  ['r0-formula', tex`R_0 = \rho\left(FV^{-1}\right) = \frac{\beta/\mu}{\gamma + \mu}`],
  ['r0', 'R₀ = ρ(K) = 2.38'],
  ['r0-formula', tex`\frac{\beta}{\mu k} where k = \gamma + \mu`],
  ['r0-formula', tex`\frac{\beta}{\mu\,k} \text{, where } k = \gamma + \mu`],
  ['r0-formula', tex`R_0 = \frac{\beta}{\mu k}, k = \gamma + \mu, \mu = 0.1`],
  ['endemic', '(I, S, R) = (2.76, 4.2, 3.04)'],
  ['endemic', tex`E^* = \left(S^*, I^*, R^*\right) = \left(4.2,\, 2.76,\, 3.04\right).`],
  ['endemic', '(S = 4,2; I = 2,76)'],
  ['endemic', 'I* = 2.76 > 0.'],
  ['endemic', 'S = (k/β) where k = γ + μ'],
  ['endemic', 'E = (k/β, 1/k − μ/β, γ*(1/k − μ/β)/μ), where k = γ + μ'],
  ['endemic', tex`S = k/\beta, I = 1/k - q \text{ where } k = \gamma + \mu \text{ and } q = \mu/\beta`],
  ['endemic', 'S = k/β where k = γ + μ, R = γ*I/μ'],
  ['endemic', 'E* = (S*, I*, R*) with S* = (γ + μ)/β and R* = γI*/μ'],
  ['endemic', '(1/(μ R_0), μ*(R_0 − 1)/β, γ*(R_0 − 1)/β) where R_0 = β/(μ*(γ + μ))'],
  ['eigenvalues', 'λ1,2 = −μ'],
  ['endemic', 'I* = μ*S_0/(γ + μ) − μ/β where S_0 = 1/μ'],
  ['endemic', 'I** = μ*(S* − S**)/(γ + μ) where S* = 1/μ'],
  ['endemic', 'S* = 4,2 dan I* = 2,76'],
  ['eigenvalues', 'λ1 = −μ, and λ2 = β/μ − k with k = γ + μ'],
  ['disease-free', 'S_0 = 10, I = R = 0'],
  ['disease-free', '(1/μ, 0, 0)'],
  ['eigenvalues', 'λ1 = λ2 = −0.1 < 0; λ3 ≈ 0.29.'],
] as const)('%s: %s is reproduced', (kind, printed) => {
  expect(outcome(kind, printed)).toBe('reproduced');
});

test.each([
  ['r0', 'R0 with vaccination = 1.2', /^differs$/],
  ['endemic', 'S ≈ 9, I ≈ 9, R ≈ 9', /^differs$/],
  ['eigenvalues', 'λ1 = −0.7 and λ2 = 0.29', /^differs$/],
  ['endemic', 'S = k/β where k = γ + μ, R = μ*I/γ', /^differs$/],
  ['endemic', 'S = 4.2 with I = 9', /^differs$/],
  ['endemic', 'S* = k/β where k = γ + μ and I* = 1/μ', /^differs$/],
  ['endemic', tex`S^* = (\gamma + \mu)/\beta \quad I^* = 1/\mu`, /^differs$/],
  ['endemic', 'E* = (S*, I*, R*)', /only names the coordinates/],
  ['endemic', 'S* = S^0*μ', /looks like a label/],
  ['eigenvalues', 'λ1 = −γ atau λ2 = −μ', /^differs$/],
  ['eigenvalues', 'λ1 = −μ with λ2 = −γ', /^differs$/],
  ['eigenvalues', 'λ_{1,2,3} = −μ', /^differs$/],
  ['eigenvalues', 'λ1 = −γ λ2 = −μ', /two results/],
  ['eigenvalues', 'λ1 = −μ, λ2 = −γ; λ3 = −μ', /two results/],
  ['eigenvalues', '−μ; βS* − γ − μ where S* = 1', /^differs$/],
  ['r0-formula', 'βS_0/(γ + μ) where S_0 = 1', /^differs$/],
  ['endemic', '(5, 2, 3) with γ = 0.15', /"γ = 0.15" cannot be used/],
  ['eigenvalues', '−0.1; 0.29, with R0 = 2.38', /cannot be used/],
  ['r0', 'R0 < 1', /inequality/],
  ['r0', '2.38 per person', /digits alone/],
  ['r0', 'R_0^2 = 5.67', /square/],
  ['disease-free', '(S = 9, 0, 0)', /Give a value for each/],
] as const)('%s: %s gives %s', (kind, printed, expected) => {
  expect(outcome(kind, printed)).toMatch(expected);
});

test.each([
  ['10.000', 1],
  ['1/25,550', 1],
  ['2.371', 0],
])('the typed value %s has %d notes on how it was read', (typed, count) => {
  const { reading } = readDraft(
    { ...SIR, table: SIR.table.replace('S(0) 9', ''), values: [['S', typed]] },
    t,
  );
  expect(reading.remarks.filter(({ field, kind }) => field === 'value:S' && kind === 'note')).toHaveLength(
    count,
  );
});

test('a state is starred in R0, where it stands for its disease-free value, and not in the Jacobian', () => {
  const model = readModel(`parameters: { b: 2, g: 1 }
equations: { S: -b*S*I, I: b*S*I - g*I }
infected: [I]
newInfections: { I: b*S*I }
initial: { S: 1, I: 0.01 }`);
  const formulas: string[] = [];
  const renderTex = (formula: string): string => String(formulas.push(formula));
  renderToString(Symbolic({ view: { t, renderTex }, model }));
  expect(formulas.find((formula) => formula.startsWith('R_0'))).toContain('{S}^{*}');
  expect(formulas.find((formula) => formula.startsWith('J'))).not.toContain('*');
});

test.each([
  'E*(I, S, R)',
  '(I_1, S_1, R_1)',
  tex`(\bar I, \bar S, \bar R)`,
  '(i*, s*, r*)',
  '(I^e, S^e, R^e)',
])('the values follow the order of %s', (names) => {
  expect(outcome('endemic', `${names} = (2.76, 4.2, 3.04)`)).toBe('reproduced');
});

test('other names take the order of the model, unless one contradicts it', () => {
  expect(outcome('endemic', '(x, y, z) = (4.2, 2.76, 3.04)')).toBe('reproduced');
  expect(outcome('endemic', '(S*, Y*, R*) = (4.2, 2.76, 3.04)')).toBe('reproduced');
  expect(outcome('endemic', '(S*, E*, I*) = (4.2, 1, 2.76)')).toContain('does not match the states');
});

test('a repeated eigenvalue is claimed as often as it is named', () => {
  expect(outcome('eigenvalues', 'λ1 = −0.1, λ2 = λ3 = 0.29')).toBe('differs');
});

test('the square of R0 is recognised as a PDF gives it', () => {
  expect(outcome('r0', 'R2 0 = 5.67')).toContain('square');
});

test.each([
  ['R0 = β μ(γ + μ)', 1],
  ['R0=βμ(γ+μ)', 1],
  ['R0 = β/(μ (γ + μ))', 0],
])('%s has %i note of a lost fraction bar', (printed, count) => {
  const { reading } = readDraft({ ...SIR, rows: [{ ...BLANK_ROW, kind: 'r0-formula', printed }] }, t);
  expect(reading.remarks.filter(({ text }) => t(text).includes('fraction bars'))).toHaveLength(count);
});

test('a decimal comma with a space after it does not part two eigenvalues', () => {
  expect(outcome('eigenvalues', 'λ1 = −0, 1, λ3 = 0, 29')).toContain('"−0, 1" may be one number');
  expect(outcome('eigenvalues', '−0, 1; 0, 29')).toBe('reproduced');
  expect(outcome('eigenvalues', '−1, 2')).toBe('differs');
});

test('the table is shown as read, with its initial values told from parameters', () => {
  const { understood } = readDraft(SIR, t).reading;
  expect(understood.map(({ maths }) => maths)).toEqual(expect.arrayContaining(['S(0) = 9', tex`\mu = 0.1`]));
});

test.each([
  ['−μ; β/μ − γ − μ', 'reproduced'],
  [tex`\lambda_1 = \lambda_2 = -\mu, \lambda_3 = \frac{\beta}{\mu} - \gamma - \mu`, 'reproduced'],
  ['(β/μ − γ − 2μ ± (β/μ − γ))/2', 'reproduced'],
  ['−μ; β − γ − μ', 'differs'],
  ['−μ; 0.29', 'This mixes numbers and formulas. Put them in two rows.'],
])('the eigenvalues %s: %s', (printed, expected) => {
  expect(outcome('eigenvalues', printed)).toBe(expected);
});

test('a complex eigenvalue that cannot be read is not taken for a formula in the state I', () => {
  expect(outcome('eigenvalues', '−0.1 + 0.2*I*2')).toContain('is not a number as printed');
});

test.each([
  ['R_0', ['β/(μ(γ + μ))'], 'reproduced', 'stands here'],
  ['R0', ['R_0 = β/(μ(γ + μ))'], 'reproduced', 'stands here'],
  [tex`\mathcal{R}_0^2`, ['sqrt(β/(μ(γ + μ)))'], 'reproduced', 'stands here'],
  ['R_0', ['βS_0/(γ + μ)'], 'reproduced', 'stands here'],
  ['R_0^2', ['R_0^2 = β/(μ(γ + μ))'], 'reproduced', 'stands here'],
  ['R_0', ['R_v = β/(γ + μ)', 'ℛ₀ = β/(μ(γ + μ))'], 'reproduced', 'stands here'],
  ['R₀', ['β/(γ + μ)'], 'differs', 'stands here'],
  ['R0', [], 'reproduced', 'the model’s own'],
  ['R_0', [], 'unchecked', 'To use R₀'],
  ['R_0', ['β/(μ(γ + μ))', 'β/(γ + μ)'], 'unchecked', 'To use R₀'],
])('an equilibrium in terms of %s, which the paper gives as %j, is %s', (r0, formulas, verdict, remark) => {
  const rows = [
    { ...BLANK_ROW, kind: 'endemic', printed: `I = μ/β*(${r0} − 1)` },
    ...formulas.map((text) => ({ ...BLANK_ROW, kind: 'r0-formula', printed: text.replace('μ(', 'μ*(') })),
  ];
  const { reading, assembled } = readDraft({ ...SIR, rows }, t);
  expect(checkClaims(assembled.claimSet).claims[0].verdict).toBe(verdict);
  expect(reading.remarks.map(({ text }) => t(text)).join()).toContain(remark);
});

test.each([
  ['r0-formula', 'βS⁰/(γ + μ)', 'reproduced'],
  ['r0-formula', tex`\frac{\beta S^{*}}{\gamma + \mu}`, 'reproduced'],
  ['r0-formula', 'βS_0/(γ + μ) where S_0 = 1/μ', 'reproduced'],
  ['r0-formula', 'βS^0/(γ + μ) where S^0 = 1/γ', 'differs'],
  ['endemic', 'S* = 1/(βI* + μ), R* = γI*/μ', 'reproduced'],
  ['endemic', 'S* = 1/(βI* + γ)', 'differs'],
  ['endemic', 'I** = βS**I**/(γ + μ)', 'reproduced'],
  ['endemic', tex`R^{\ast\ast} = \frac{\gamma I^{\ast\ast}}{\mu}`, 'reproduced'],
  ['endemic', 'R = γ*I**2/(μ*I)', 'reproduced'],
  ['endemic', 'R = γ*I**(μ/μ)/μ', 'reproduced'],
  ['endemic', 'I** = μ*(S* − S**)/(γ + μ)', 'unchecked'],
])('marked states in the %s row %s: %s', (kind, printed, verdict) => {
  expect(outcome(kind, printed)).toBe(verdict);
});

test('a note that two rows share is one warning in the report', () => {
  const rows = ['R* = γI*/μ', 'S* = 1/(βI* + μ)'].map((printed) => ({
    ...BLANK_ROW,
    kind: 'endemic',
    printed,
  }));
  const warnings = readDraft({ ...SIR, rows }, t).reading.remarks.map(({ text }) => text);
  expect(warnings).toHaveLength(2);
  expect(renderToString(Warnings({ t, warnings })).match(/<li>/g)).toHaveLength(1);
});

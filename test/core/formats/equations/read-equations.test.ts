import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../src/core/errors.ts';
import { messageText } from '../../../../src/core/message.ts';
import { expectFormula, read } from './reading.ts';
import { holds } from '../../../holds.ts';

const tex = String.raw;
const notesOf = (text: string, declared = ''): string =>
  read(text, declared)
    .notes.map((note) => messageText(note))
    .join('\n');

describe('layouts', () => {
  it.each([
    'dS/dt = -beta*S*I\r\ndI/dt = beta*S*I - gamma*I',
    'dS(t)/dt = −βS(t)I(t), dI(t)/dt = βS(t)I(t) − γI(t).',
    "S' = -betaSI; I'(t) = betaSI - gammaI",
    'dS/dt = -βSI\n- S is susceptible\ndI/dt = βSI - γI\n(a) Outbreak\ndS/dt + dI/dt = -γI',
    'dS/dt = -βSI dI/dt = βSI - γI',
    'Ṡ = -β·S·I    (1)\nİ = β×S×I - γ.I\t(2)',
    'd/dt S = -βSI (1)\nd/dt I = βSI - γI (2)',
    '𝑑𝑆\n𝑑𝑡\n= −𝛽𝑆𝐼\n𝑑𝐼\n𝑑𝑡 = 𝛽𝑆𝐼 − 𝛾𝐼',
    'dSdt = -beta*S*I  # loss\ndIdt = beta*S*I -\n gamma*I',
    'dS/dt = -βSI\ndI/dt = βSI -\n - γI',
    'The model is dS/dt = -βSI and dI/dt = βSI - γI.\n- S : those at risk\n- infected people recover\n---',
    'dS/dt = -$\\beta$SI\ndI/dt = I(β S\n - γ)',
    tex`$$\dot{S} = -\beta SI, \quad (12)$$ $$\dot I = \beta SI - \gamma I. \tag{13}$$`,
    tex`\begin{align*}\dfrac{dS}{dt} &= -\beta\,S\,I \label{eq:s}\\[2mm] \frac{\mathrm{d}I}{\mathrm{d}t} &= \beta SI \nonumber\\ &\quad - \gamma I\end{align*}`,
    tex`\begin{eqnarray}\frac{d}{dt}S(t) &=& -\beta SI \\ I^{\prime} &=& \left[\beta S - \gamma\right] I\end{eqnarray}`,
    tex`\[\left\{\begin{array}{rcl} S' &=& -\beta SI,\\ I' &=& \left\{\beta S-\gamma\right\}I. \end{array}\right.\]`,
    tex`\begin{cases} \frac{d S}{d t} = -\beta \cdot S \cdot I \\ \frac{\partial I}{\partial t} = \beta SI - \gamma I \end{cases}`,
  ])('reads %s', (text) => {
    const { equations, questions, undeclared } = read(text, 'beta gamma');
    expect([equations.map(({ name }) => name), questions, undeclared]).toEqual([['S', 'I'], [], []]);
    expectFormula(equations[0].expression, '-beta*S*I');
    expectFormula(equations[1].expression, 'beta*S*I - gamma*I');
  });
});

describe('formulas', () => {
  it.each([
    [tex`\beta_1S(1-u)`, 'beta_1 u', 'beta_1*S*(1-u)'],
    ['β₁S² − 0,5S⁻¹', 'beta_1', 'beta_1*S^2 - 0.5/S'],
    ['β1S + μhS', 'beta_1 mu_h', 'beta_1*S + mu_h*S'],
    [tex`0{,}25 \varepsilon S + 1.2\times10^{-3} + 5\%`, 'epsilon', '0.25*epsilon*S + 0.0012 + 0.05'],
    [
      tex`\bar{\lambda}S^* + \hat\beta_1 S`,
      'lambda_bar S_star beta_1_hat',
      'lambda_bar*S_star + beta_1_hat*S',
    ],
    [tex`a/\frac{b}{S} + \frac12 S + \frac{a}{b}^2`, 'a b', 'a*S/b + S/2 + (a/b)^2'],
    [tex`Se^{-at} + \beta e^{-a}`, 'a beta', 'S*exp(-a*t) + beta*exp(-a)'],
    [tex`e^{-a}S`, 'a e', 'S/e^a'],
    [
      tex`\sqrt{S} + \sqrt[3]{a} + \ln 2 + \sin^2(t) + |a - S|`,
      'a',
      'S^0.5 + a^(1/3) + log(2) + sin(t)^2 + abs(a-S)',
    ],
    ['max(0,1-S) + if(t < 1 and S > 1, a, 2)', 'a', 'max(0, 1-S) + if(t < 1 and S > 1, a, 2)'],
    ['I_HD', 'I_HD', 'I_HD'],
    ['I_HD', 'I_H D', 'I_H*D'],
    ['I_{HD}', 'I_H D', 'I_HD'],
    [tex`\alpha is`, 'alpha i s', 'alpha*i*s'],
    ['mu*S', 'mu m u', 'mu*S'],
    ['__proto__*constructor', '__proto__ constructor', '__proto__*constructor'],
  ])('reads %s given %s', (right, declared, expected) => {
    const { equations, questions } = read(`dS/dt = ${right}`, declared);
    expect(questions).toEqual([]);
    expectFormula(equations[0].expression, expected);
  });
});

describe('questions', () => {
  it.each([
    ['kS', '', ['k*S', 'kS']],
    ['aS', 'a aS', ['aS', 'a*S']],
    ['I_HD', 'I_H D I_HD', ['I_HD', 'I_H*D']],
    ['pi', 'p i', ['p*i', 'pi']],
    [tex`\beta(1-u)`, 'u', ['beta*(1-u)', 'beta']],
    [tex`\beta(S)`, 'beta', ['beta', 'beta*S']],
    ['a/b c', 'a b c', ['a*c/b', 'a/(b*c)']],
    ['e^-at', 'a', ['exp(-a)*t', 'exp(-a*t)']],
    [tex`\cos at`, 'a', ['cos(a)*t', 'cos(a*t)']],
    ['a S (2)', 'a', ['a*S', '2*a*S']],
    ['1,500 S', '', ['1500*S', '1.5*S']],
    ['2E-3 + S', 'E', ['0.002 + S', '2*E - 3 + S']],
    [tex`2\pi`, '', ['2*pi', '8*atan(1)']],
    ['v', 'nu', ['nu', 'v']],
  ])('asks about %s given "%s", and follows each answer', (right, declared, readings) => {
    const text = `\ndS/dt = ${right}`;
    const [{ id, line, choices }] = read(text, declared).questions;
    expect([line, choices.length]).toEqual([2, readings.length]);
    choices.forEach((choice, i) => {
      const answered = read(text, declared, { [id]: choice.id });
      expect(answered.questions.map((question) => question.id)).not.toContain(id);
      expectFormula(answered.equations[0].expression, readings[i]);
    });
  });

  it('asks whether S_0 is an initial value', () => {
    const text = "S' = -S\nS_0 = 990";
    expect(read(text).questions).toHaveLength(1);
    expect(read(text, '', { 'initial:S_0': 'symbol' }).values).toMatchObject([
      { name: 'S_0', initial: false },
    ]);
    expect(read(text, '', { 'initial:S_0': 'initial' }).values).toMatchObject([{ name: 'S', initial: true }]);
  });
});

describe('lines beside the equations', () => {
  const text = tex`S' = -f(I)S/N
    I' = f(I)S/N - \gamma I + k
    where $N(t) = S(t) + I(t)$ is everyone, f(I) = \beta I/(1 + I) and $\beta$ = 0,5 per day,
    dengan γ = 1/14 hari, S(0) = 990 > 0, I(0) = S_1 = 10. Here S + I = 1000.`;

  it('gives definitions, values and initial values', () => {
    const { definitions, values, undeclared, questions } = read(text);
    expect(definitions).toMatchObject([{ name: 'N', line: 3 }, { name: 'f' }]);
    expectFormula(definitions[1].expression, 'beta*I/(1+I)');
    expect(values.map(({ name, text, initial }) => [name, text, initial])).toEqual([
      ['beta', '0.5', false],
      ['gamma', '1/14', false],
      ['S', '990', true],
      ['I', '10', true],
      ['S_1', '10', false],
    ]);
    expect([undeclared, questions]).toEqual([['k'], []]);
  });

  it.each(['is everyone', 'per day', 'hari', '> 0', 'Here S + I = 1000'])(
    'notes that "%s" is left out',
    (piece) => {
      expect(notesOf(text)).toContain(`"${piece}" is left out`);
    },
  );

  it('keeps markup as text, and passes over a formula that nothing needs', () => {
    expect(notesOf("<b>x</b>\nS' = -S\nK = \\int S")).toMatch(/"<b>x<\/b>".*\n.*formula for K is left out/);
  });
});

describe('refusals', () => {
  it.each([
    ['only words', /No differential equation/],
    ["S' = -S\nS' = S", /^2: S is given differently/],
    [tex`S' = -S(t-\tau)`, /^1: .*Delays/],
    ["S' = -S/S(0)", /another time/],
    [tex`\frac{d^2S}{dt^2} = -S`, /not the first derivative/],
    [tex`\epsilon \frac{dS}{dt} = -S`, /not the first derivative/],
    ["S' = -S\ndI/dx = S", /^2: .*not the first derivative/],
    [tex`S' = \frac{dI}{dt}`, /derivative stands on the right/],
    [tex`S' = -bS \\ b(t) = \begin{cases} 1 & t < 5 \\ 2 \end{cases}`, /Cases/],
    ["S' = f(2S)\nf(S) = S^2", /defined for \(S\)/],
    ["S' = (1 - S", /never closed/],
    ["S' = 10 000", /"000" cannot be read/],
    ["S' = -aS\na = 0.1-0.5", /^2: .*range/],
    ["S' = S^0 - S", /label/],
    ["S' = -S\nI'(t) + I = S", /^2: .*not the first derivative/],
    ["S' = S +", /stops short/],
    [`S' = ${'('.repeat(5000)}S`, /nested/],
    [`S' = ${'S+'.repeat(200_000)}S`, /too many/],
  ])('refuses $0 with $1', (text, problem) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(problem);
  });

  it('gives a result or an InputError for any jumble', () => {
    const pieces =
      tex`S I e t β \beta \frac \sqrt \sin max( \bar \dot \left( \right) ( ) { } [ ] | _ ^ * / + - = , . ' $ & \\ 0 2 0,5 (1) ² ₁ % where dS/dt __proto__ <i>`.split(
        ' ',
      );
    const jumble = fc.array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...pieces, ' ', '\n') },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 12 },
    );
    holds(jumble, 2000, { read: 0.05 }, (parts) => {
      try {
        expect(read(`S' = ${parts.join('')}`, 'beta').equations).not.toEqual([]);
        return ['read'];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
  });
});

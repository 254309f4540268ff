// Short files whose work would grow exponentially. A failure here shows as a test that never ends.
import { expect, test } from 'vitest';
import { check, claimSetOf, judged, OPEN_SIR } from '../core/claims/models.ts';
import { messageText } from '../../src/core/message.ts';
import { exportsOf, fileDraft, wholeCheck } from './whole-check.ts';

/** `d_0` to `d_35`, each using the one before it twice. */
function doubling(first: string, next: (previous: string) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: 36 }, (_, i) => [`d_${i}`, i ? next(`d_${i - 1}`) : first]));
}

const nested = (depth: number, inner: string, wrap: (text: string) => string): string =>
  depth === 0 ? inner : wrap(nested(depth - 1, inner, wrap));

test.each([
  ['sum', doubling('beta/2^35', (d) => `${d} + ${d}`), 'd_35*I/N'],
  ['product', doubling('1 + 0*mu', (d) => `${d}*${d}`), 'beta*d_35*I/N'],
])('a %s of 2^35 parts is checked, drawn and exported', async (_, definitions, force) => {
  const claims = ['2.333', '7.31'].map((printed, i) => ({ id: `c${i}`, quantity: 'R0', printed }));
  const file = JSON.stringify({
    ...OPEN_SIR,
    definitions: { N: 'S + I + R', force, ...definitions },
    claims,
  });
  const { json = '', outline } = await wholeCheck(fileDraft(file));
  expect(JSON.parse(json)).toMatchObject({ claims: [{ verdict: 'reproduced' }, { verdict: 'differs' }] });
  expect(outline).toBeDefined();
  expect(exportsOf(file).get('python')).toContain('d_35');
});

test('an exact derivative passes through shared terms once', () => {
  const terms = doubling('beta^2/2^35', (d) => `${d} + ${d}`);
  const claim = { quantity: 'det(partials([d_35], beta))', formula: '2*beta' };
  expect(judged(claim, OPEN_SIR, { terms }).verdict).toBe('reproduced');
});

test.each([
  nested(20, 'beta', (q) => `derivative(${q}, beta)`),
  nested(12, 'gamma', (q) => `solveFor(beta, beta - ${q}, 0, 1)`),
  'd_35',
])('nested work is given up: %s', (quantity) => {
  const terms = doubling('beta', (d) => `with(beta, 1, ${d}) + with(beta, 2, ${d})`);
  const { claims } = check([{ quantity, formula: 'mu' }, { then: `${quantity} > 0` }], OPEN_SIR, { terms });
  const givenUp = expect.stringContaining('nests too many');
  expect(claims.map(({ working }) => messageText(working[0]))).toEqual([givenUp, givenUp]);
});

test('a list of arguments cannot make a matrix larger than any model has', () => {
  const quantity = `roots(${Array(3000).fill(1).join()})`;
  expect(() => claimSetOf([{ quantity, printed: '1' }])).toThrow('2–101');
});

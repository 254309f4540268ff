import { expect, test } from 'vitest';
import { checkClaims } from '../../../src/core/claims/check.ts';
import { readPaper } from '../../../src/core/claims/read-claims.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { labelText } from '../../../src/islands/calculator/label-text.ts';

const claimSet = readPaper({
  model: { text: '{parameters: {r: 1}, equations: {x: -r*x}, initial: {x: 1}}', file: 'model.yaml' },
  claims: { text: 'claims: []', file: 'claims.yaml' },
});
const text = labelText(translator('en'), { claimSet, report: checkClaims(claimSet) });

test.each([
  ['With $\\varepsilon = \\frac{1}{3}$', 'With ε = 1/3'],
  ['$\\mathcal{R}_{01} \\le \\beta_2$', 'R₀₁ ≤ β₂'],
  ['$\\phi \\le \\varphi$', 'ϕ ≤ φ'],
  ['<b>_1 {kept}</b>', '<b>_1 {kept}</b>'],
])('%s is shown as %s', (en, shown) => expect(text({ en })).toBe(shown));

// Every reader gives a result or a plain refusal. Pasted equations, tables, SBML and bytes also have jumbles beside their unit tests.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkClaims } from '../../src/core/claims/check.ts';
import { readPrinted } from '../../src/core/claims/printed-number.ts';
import { QUANTITY_FUNCTIONS } from '../../src/core/claims/quantity/vocabulary.ts';
import { readClaimSet } from '../../src/core/claims/read-claims.ts';
import { argumentKind, QUANTITY_GRAMMAR } from '../../src/core/claims/read/quantity.ts';
import { reportJson } from '../../src/core/claims/report-json.ts';
import { typesetter } from '../../src/core/claims/typeset.ts';
import { InputError } from '../../src/core/errors.ts';
import { parseExpression } from '../../src/core/expression/parse.ts';
import { printTex } from '../../src/core/expression/print-tex.ts';
import { printText } from '../../src/core/expression/print-text.ts';
import { readSbml } from '../../src/core/formats/sbml/read-sbml.ts';
import { writeSbml } from '../../src/core/formats/sbml/write-sbml.ts';
import { compileSystem } from '../../src/core/model/compile-system.ts';
import { readModel } from '../../src/core/model/read-model.ts';
import { readLink, writeLink } from '../../src/islands/calculator/link.ts';
import { pairsOf, queryOf } from '../../src/islands/calculator/query.ts';
import { readFragment } from '../../src/islands/check/draft/share-link.ts';
import { DraftStore } from '../../src/islands/check/draft/store.ts';
import { readDraft } from '../../src/islands/check/read/read-draft.ts';
import { loadView, VIEW_NAMES } from '../../src/islands/views/registry.ts';
import { OPEN_SIR } from '../core/claims/models.ts';
import { holds, holdsAsync } from '../holds.ts';
import { runs } from '../runs.ts';
import { AWKWARD, damaged, damagedDocument, unlessRefused, words } from './damage.ts';
import { exportsOf, fileDraft, t, wholeCheck } from './whole-check.ts';

const fixture = (name: string): string => readFileSync(`test/fixtures/format-1/${name}`, 'utf8');
const saved = JSON.parse(fixture('draft.json')) as { draft: object };

const FILE = {
  ...OPEN_SIR,
  title: 'SIR',
  parameters: { ...OPEN_SIR.parameters, p: { value: '1/2', domain: [0, 1], tex: '\\pi', label: 'A share' } },
  scenarios: { low: { label: 'Low', parameters: { beta: 0.01 }, initial: { I: 1 }, until: 5 } },
  variants: { slow: { label: 'Slow', equations: { R: 'p*gamma*I - mu*R' } } },
  terms: { k: 'gamma + mu' },
  points: { P: { state: { S: 'Lambda/mu' } } },
  causes: { half: { summary: 'Halved.', set: { beta: 'beta/2' } } },
  values: { r: { quantity: 'R0', digits: 3 } },
  claims: [
    { id: 'a', quantity: 'R0', printed: '1,17', cause: 'half', about: '{{r}} and {{printed:a}} in $x$' },
    { id: 'b', quantity: 'V', formula: [['gamma']], corrected: { 1: 'k' }, ranges: { mu: [0.1, 1] } },
    { id: 'c', at: 'P', quantity: 'eigenvalues', printed: ['-0.1', '0.2'], show: ['S'] },
    { id: 'd', scenario: 'low', variant: 'slow', holds: 'stable(P)' },
    { id: 'e', if: 'beta < k', then: 'R0 < 1', fixed: ['mu'], try: [{ beta: 0.1 }] },
  ],
  findings: [{ id: 'f', title: 'F', summary: 'G', claims: ['a'] }],
};

test('an expression that is read is printed as one that reads the same', () => {
  const text = damaged('-a^-2.5*(b - c)/max(d, 1e-3, exp(-t)) + (x < y <= 2 and not z ? 1 : 0)');
  holds(text, 200, { read: 0.03 }, (written) => {
    const expression = unlessRefused(() => parseExpression(written));
    if (!expression) return [];
    expect(printTex(expression)).not.toBe('');
    expect(parseExpression(printText(expression))).toEqual(expression);
    return ['read'];
  });
});

test('a printed number that is read is finite, and so is its last place', () => {
  const text = fc.oneof(...['-1.234,5×10^-3', '0.26 ± 0.22i', '1/3', '12%', '0e5'].map((x) => damaged(x)));
  holds(text, 1000, { read: 0.07 }, (written) => {
    const numbers = unlessRefused(() => readPrinted(written));
    if (!numbers) return [];
    const parts = numbers.flatMap(({ re, im = re }) => [re.value, re.unit, im.value, im.unit]);
    expect(parts.filter((part) => !Number.isFinite(part))).toEqual([]);
    return ['read'];
  });
});

const NAMES = {
  point: 'diseaseFree endemic initial limit any',
  input: 'beta mu S',
  state: 'S I R',
  infected: 'I',
  disease: 'I',
  definition: 'N force',
  variant: 'slow',
};
const LEAVES =
  'S I beta N t R0 0 1 2 -1 0.5 1e300 0/0 [] [[]] [1,2] [[1,2],[3,4]] [[1,2]] jacobian eigenvalues';

function quantities(depth: number): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(...words(LEAVES));
  if (depth === 0) return leaf;
  const inner = quantities(depth - 1);
  const calls = [...QUANTITY_FUNCTIONS.keys()].map((name) => {
    const [fewest, most] = QUANTITY_GRAMMAR.functions?.get(name) ?? [0, 0];
    const args = Array.from({ length: Math.min(most, fewest + 3) }, (_, i) => {
      const kind = argumentKind(name, i);
      return kind === 'quantity' || kind === 'arithmetic' ? inner : fc.constantFrom(...words(NAMES[kind]));
    });
    return fc
      .tuple(fc.integer({ min: fewest, max: args.length }), fc.tuple(...args))
      .map(([count, all]) => `${name}(${all.slice(0, count).join()})`);
  });
  const operation = fc.tuple(inner, fc.constantFrom(...words('+ / ^ < and')), inner);
  return fc.oneof(
    leaf,
    operation.map((parts) => `(${parts.join(' ')})`),
    { weight: 3, arbitrary: fc.oneof(...calls) },
  );
}

test('any quantity, in any kind of claim, is judged and reported', () => {
  const quantity = fc.noBias(quantities(2));
  const claim = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({ quantity, printed: fc.constantFrom<unknown>('1.5', ['0', '1±2i']) }),
    },
    { weight: 3, arbitrary: fc.record({ holds: quantity.map((q) => `${q} > 0`), show: fc.tuple(quantity) }) },
    fc.record({ quantity: quantities(0), formula: quantities(1) }),
    fc.record({ if: quantities(0).map((q) => `${q} < 1`), then: quantities(0).map((q) => `${q} < 1`) }),
  );
  holds(claim, 40, { judged: 0.8 }, (fields) => {
    const file = {
      ...OPEN_SIR,
      variants: FILE.variants,
      parameters: FILE.parameters,
      claims: [{ id: 'c', ...fields }],
    };
    const claimSet = unlessRefused(() => readClaimSet(JSON.stringify(file)));
    if (!claimSet) return [];
    const report = checkClaims(claimSet);
    expect(reportJson(claimSet, report).claims).toHaveLength(1);
    expect(typesetter(claimSet).comparison(report.claims[0]).printed).not.toMatch(/undefined/);
    return ['judged'];
  });
});

test('a damaged model file is refused, or checked and exported', async () => {
  expect((await wholeCheck(fileDraft(JSON.stringify(FILE)))).refused).toBeUndefined();
  const text = fc.oneof({ weight: 3, arbitrary: damagedDocument(FILE) }, damaged(fixture('model.yaml')));
  await holdsAsync(text, 30, { exported: 0.01 }, async (file) => {
    const { source } = await wholeCheck(fileDraft(file));
    const written = source && exportsOf(source).get('model');
    if (!source || !written) return [];
    expect(readModel(written).states.length).toBe(readModel(source).states.length);
    return ['exported'];
  });
});

test('damaged SBML is refused, or compiles', () => {
  holds(damaged(writeSbml(readModel(JSON.stringify(FILE)))), 150, { read: 0.01 }, (text) => {
    const model = unlessRefused(() => readSbml(text).model);
    if (!model) return [];
    expect(compileSystem(model).states.length).toBeGreaterThan(0);
    return ['read'];
  });
});

test('a damaged draft, saved or in a link, is refused or read', async () => {
  const latex = String.raw`\begin{aligned} \frac{dS}{dt} &= \Lambda - \frac{\beta S I}{1 + S^{2}} - \mu S, \\ \dot{I} &= \beta S I - \left(\gamma + \mu\right) I \\ R' &= \gamma I - \mu R \end{aligned}`;
  const json = fc.oneof(
    damagedDocument(saved.draft),
    damaged(latex).map((equations) => JSON.stringify({ ...saved.draft, equations })),
    damaged('Symbol | Value\nΛ | 1 per day\nβ | 4×10^-2\nγ | 1/10').map((table) =>
      JSON.stringify({ ...saved.draft, table }),
    ),
  );
  await holdsAsync(json, 80, { read: 0.5 }, async (text) => {
    const storage = { getItem: () => `{"version":1,"draft":${text},"earlier":[]}`, setItem: () => undefined };
    const { desk } = new DraftStore(() => storage).load();
    const draft = await readFragment(`#draft=1.${deflateSync(text).toString('base64url')}`).catch(
      (error: unknown) => {
        expect(error).toBeInstanceOf(InputError);
      },
    );
    if (!draft) return [];
    expect(desk.draft).toEqual(draft);
    expect(readDraft(draft, t).reading.remarks).toBeInstanceOf(Array);
    return ['read'];
  });
});

test('a jumbled result is judged, or has its problem at its own row', () => {
  const piece = fc.constantFrom(
    ...words(String.raw`S I R β μ γ S I * ** ^* ^0 _0 R_0 R0 ( ) + − / ± ; = 1 0.5 \ast __proto__`),
  );
  const row = fc.record({
    kind: fc.constantFrom('r0-formula', 'endemic', 'eigenvalues'),
    printed: fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => `S* = ${pieces.join('')}`),
  });
  holds(row, 150, { judged: 0.08 }, ({ kind, printed }) => {
    const [, formulaForR0] = saved.draft.rows;
    const rows = [{ ...formulaForR0, kind, printed, subject: 'endemic' }, formulaForR0];
    const { reading, assembled } = readDraft({ ...saved.draft, rows }, t);
    const problems = reading.remarks.filter((remark) => remark.kind === 'problem');
    if (!assembled) {
      expect(new Set(problems.map(({ field }) => field))).toEqual(new Set(['row:0']));
      return [];
    }
    expect(checkClaims(assembled.claimSet).claims).toHaveLength(2);
    return ['judged'];
  });
});

test('a damaged share link is refused, or gives the draft that was shared', async () => {
  const { hash } = new URL(fixture('link.txt').trim(), 'https://site.invalid');
  const property = fc.asyncProperty(damaged(hash), async (text) => {
    const result: unknown = await readFragment(text).catch((error: unknown) => error);
    if (!(result instanceof InputError)) expect(result).toEqual(saved.draft);
  });
  await fc.assert(property, runs(50));
});

test('any query sets the calculator to a state whose own link is read without complaint', async () => {
  const { outline } = await wholeCheck(fileDraft(JSON.stringify(FILE)));
  if (!outline) throw new Error('The model has no calculator.');
  const read = (query: string) => readLink(pairsOf(query), { t, outline, load: loadView });
  const name = fc.constantFrom(
    ...words(`states log against pin pin-set pin-variant x y x-range starts at from disease spread draws seed range x-log
    p.beta p.p p.__proto__ init.S until scenario variant __proto__`),
  );
  const value = fc.oneof(
    fc.constantFrom(...AWKWARD, ...words('low slow beta mu S I 0.2 log 1,2 0:1 S,I')),
    damaged('0.1,2;3,4'),
  );
  const link = fc.tuple(
    fc.constantFrom(...VIEW_NAMES.keys()),
    fc.array(fc.tuple(name, value), { maxLength: 6 }),
  );
  const property = fc.asyncProperty(link, async ([view, pairs]) => {
    const state = await read(queryOf([['view', view], ...pairs]));
    const again = await read(queryOf(writeLink(outline, state)));
    expect([again.settings, again.ignored]).toEqual([state.settings, []]);
  });
  await fc.assert(property, runs(300));
});

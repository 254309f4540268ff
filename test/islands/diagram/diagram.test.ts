import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { flowsOf } from '../../../src/core/model/flows.ts';
import { namesOf, type Model } from '../../../src/core/model/model.ts';
import { translator } from '../../../src/i18n/translator.ts';
import { FlowDiagram } from '../../../src/islands/diagram/FlowDiagram.tsx';
import type { Box, Point } from '../../../src/islands/diagram/geometry.ts';
import { layOut } from '../../../src/islands/diagram/layout.ts';
import { symbolRuns, typeset, widthOf } from '../../../src/islands/diagram/typeset.ts';
import { renderTex } from '../../../src/islands/maths/tex.ts';
import { ageStructured, modelOf, PUBLISHED } from '../../core/model/flow-models.ts';

function touches(a: Box, b: Point & Partial<Box>, margin = 0): boolean {
  const [width, height] = [a.width + (b.width ?? 0), a.height + (b.height ?? 0)];
  return Math.abs(a.x - b.x) < width / 2 + margin && Math.abs(a.y - b.y) < height / 2 + margin;
}

describe('layOut', () => {
  const others: [string, Model][] = [
    ['four age groups', ageStructured(4)],
    ['one compartment', modelOf({ N: 'b - d*N' })],
    ['a compartment without flows', modelOf({ A: '0', B: '-k*B' })],
  ];

  test.each([...PUBLISHED, ...others])('draws %s without overlaps', (_, model) => {
    const flows = flowsOf(model);
    const diagram = layOut(model, flows);
    if (!diagram) return expect.unreachable();
    const { boxes, arrows, bounds } = diagram;
    expect(new Set(arrows.map(({ flow }) => flow))).toEqual(new Set(flows));
    const solids = [...boxes, ...arrows.map(({ label }) => label)];
    const points = arrows.flatMap(({ path }) => path);
    for (const solid of solids) {
      expect(solids.filter((other) => touches(solid, other))).toEqual([solid]);
      expect(points.filter((point) => touches(solid, point))).toEqual([]);
      expect(Math.abs(solid.x - bounds.x)).toBeLessThan((bounds.width - solid.width) / 2);
      expect(Math.abs(solid.y - bounds.y)).toBeLessThan((bounds.height - solid.height) / 2);
    }
    const stateAt = (point: Point): string | undefined =>
      namesOf(model.states).find((_, i) => touches(boxes[i], point, 4));
    for (const { flow, path, label } of arrows) {
      expect([stateAt(path[0]), stateAt(path[path.length - 1])]).toEqual([flow.from, flow.to]);
      expect(path.some((point) => touches(label, point, 8))).toBe(true);
    }
  });

  test('draws a chain from left to right', () => {
    const model = modelOf({ S: '-a*S', E: 'a*S - b*E', I: 'b*E' });
    const [s, e, i] = layOut(model, flowsOf(model))?.boxes ?? [];
    expect([e.y, i.y, s.x < e.x, e.x < i.x]).toEqual([s.y, s.y, true, true]);
  });
});

test.each([
  ['(1 - rho)*beta_1*S/(N + 1)', '(1 − ρ)β_1S/(N + 1)'],
  ['a/b*c', 'a/b·c'],
  ['rec*I^2*2', 'rec·I^2·2'],
  ['exp(-m*I)', 'exp(−mI)'],
])('typesets %s', (source, expected) => {
  const runs = typeset(parseExpression(source), new Map());
  const text = runs.map(({ text, script }) => (script ? { sub: '_', sup: '^' }[script] : '') + text).join('');
  expect(text.replaceAll('\u200a', '')).toBe(expected);
});

test.each([
  [String.raw`\bar{\lambda}`, ['λ\u0304']],
  [String.raw`\hat\beta_1`, ['β\u0302', '1']],
  [String.raw`\tilde S_{h}`, ['S\u0303', 'h']],
  [String.raw`\varGamma_\phi`, ['Γ', 'ϕ']],
  [String.raw`\mathcal{R}`, ['x']],
])('a symbol x with the TeX %s is set as %j', (tex, texts) => {
  expect(symbolRuns('x', tex).map(({ text }) => text)).toEqual(texts);
});

test.each(['epsilon', 'theta', 'kappa', 'pi', 'rho', 'sigma', 'phi'])(
  'the two forms of %s are set apart, as KaTeX sets them',
  (letter) => {
    const forms = [`\\${letter}`, `\\var${letter}`];
    const drawn = forms.map((tex) => symbolRuns('x', tex)[0].text);
    expect(drawn).toEqual(forms.map((tex) => /<mi[^>]*>(.)<\/mi>/u.exec(renderTex(tex))?.[1]));
    expect(drawn[0]).not.toBe(drawn[1]);
  },
);

test('an accent takes no width', () => {
  expect(widthOf([{ text: 'λ\u0304' }], 15)).toBe(widthOf([{ text: 'λ' }], 15));
});

describe('FlowDiagram', () => {
  const texts = { t: translator('en'), text: ({ en }) => en };
  const items = (html: string): string[] =>
    Array.from(html.matchAll(/<li>(.*?)<\/li>/g), ([, item]) => item.replace(/<[^>]*>|\u200a/g, '').trim());

  test('has a picture and lists the flows in words', () => {
    const model = modelOf({ S: '-beta*S*I', I: 'beta*S*I - mu*I' }, {}, { I: 'beta*S*I' });
    const states = model.states.with(0, { ...model.states[0], label: { en: '<b>' } });
    const html = render(h(FlowDiagram, { model: { ...model, states }, ...texts }));
    expect(html).toMatch(/tabindex="0"><svg role="img" aria-label="Flow diagram of the model"/);
    expect(html.match(/flow-infection/g)).toHaveLength(1);
    expect(html).toContain('var(--state-1)');
    expect(html).toContain('class="visually-hidden"');
    expect(html).not.toMatch(/<b>|NaN/);
    expect(items(html)).toEqual(['S (&lt;b>) → I: βSI (New infection)', 'I → : μI']);
  });

  test('moves a long rate to the key', () => {
    const rate = '(a + b + c + d + e + f + g + k + m)*A';
    const html = render(h(FlowDiagram, { model: modelOf({ A: `-${rate}`, B: rate }), ...texts }));
    expect(html).toMatch(/\[1\]<\/tspan>.*class="flow-key">\[1\] /);
  });

  test('shows the list alone for a model too large to draw', () => {
    const html = render(h(FlowDiagram, { model: ageStructured(11), ...texts }));
    expect(html).not.toMatch(/<svg|visually-hidden/);
    expect(items(html)).toHaveLength(86);
  });
});

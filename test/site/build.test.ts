import { spawnSync } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { builtBase } from '../../src/cli/serve.ts';
import { FIXTURE, fixtureText, spoilt } from './fixture.ts';
import { publishedLinks } from './published-links.ts';

const PROSE = 'content/papers/sir/en.mdx';
let project: string;

// A copy of the site with the fixture as its one paper.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'epicheck-site-'));
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  for (const path of ['src', 'public', 'content/pages', 'astro.config.mjs', 'tsconfig.json', 'package.json'])
    cpSync(path, join(project, path), { recursive: true });
  cpSync(FIXTURE, join(project, 'content/papers/sir'), { recursive: true });
  const labels = String.raw`states: { S: { label: 'Aged $\ge 5$' } }
scenarios: { low: { label: 'Low $\beta$' } }`;
  writeFileSync(join(project, 'content/papers/sir/model.yaml'), fixtureText('model.yaml') + labels);
  // The guides are left out, since they link to the real papers, and so the links to them must go too.
  for (const page of globSync(join(project, 'content/pages/*/*.mdx')))
    writeFileSync(page, readFileSync(page, 'utf8').replace(/\]\(\/guides\/[^)]*\)/g, '](/guides/)'));
});
afterAll(() => rmSync(project, { recursive: true }));

function build(prose: string): { status: number | null; output: string } {
  writeFileSync(join(project, PROSE), prose);
  // Vitest's own variables, such as BASE_URL, would override the build's.
  const env = {
    PATH: process.env.PATH,
    EPICHECK_URL: 'https://example.org/course',
    EPICHECK_REPORT_URL: 'mailto:owner@example.org',
    ASTRO_TELEMETRY_DISABLED: '1',
  };
  const astro = resolve('node_modules/astro/bin/astro.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [astro, 'build'], {
    cwd: project,
    env,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

test('a new folder becomes a page, under a base path', () => {
  const added = [
    '## Try it [#calculator]',
    '<Calculator />',
    '<Equations />',
    '$$a$$',
    '$$\nb\n$$',
    '$$ [#c]\nc\n$$',
  ];
  const { status, output } = build([fixtureText('en.mdx'), ...added].join('\n\n'));
  expect(status, output).toBe(0);
  const html = readFileSync(join(project, 'dist/papers/sir/index.html'), 'utf8');
  const text = html.replace(/<[^>]+>|\u2060/g, '');
  // R0 = βΛ/(μ(γ + μ)) = 0.04/0.02.
  expect(text).toContain('The model gives 2.000, and the paper (Differs) prints 0,2.');
  for (const words of ['No cause is known.', 'Counterexample', 'Our copy lacks the figure.'])
    expect(text).toContain(words);
  // No label shows its TeX.
  expect(text).toContain('S Aged ≥ 5');
  expect(text).not.toContain('$');
  expect(html).toContain('<h2 id="model">The model<a class="permalink" href="#model"');
  const anchors = ['equations-model', 'equations-printed', 'term-k', 'point-E1', 'endemic-s', 'r0-value'];
  anchors.push('equations-model-I', 'equations-model-2', 'equations-model-2-I');
  anchors.push('formula-calculator', 'formula-calculator-2', 'formula-c');
  expect(publishedLinks(join(project, 'dist'))['papers/sir/']).toEqual(
    expect.arrayContaining([...anchors, 'compare-r0-value', 'finding-factor']),
  );
  expect(html).toContain('href="/course/verdicts/#causes"');
  expect(html).not.toMatch(/(href|src)="\/(?!course\/)/);

  const block = /<details class="exports" data-pagefind-ignore>.*?<\/details>/s.exec(html)?.[0] ?? '';
  expect(gzipSync(block).length).toBeLessThan(1000);
  const files = Array.from(block.matchAll(/href="\/course\/([^"]+)"/g), ([, file]) => file);
  expect(new Set(files.map(extname))).toEqual(new Set(['.yaml', '.xml', '.py', '.R', '.m']));
  const script = files.find((file) => file.endsWith('.py')) ?? '';
  expect(readFileSync(join(project, 'dist', script), 'utf8')).toContain('Epicheck gives R0 = 2 at');

  const built = (file: string): string => readFileSync(join(project, 'dist', file), 'utf8');
  const address = 'https://example.org/course/papers/sir/';
  expect(html).toContain(`<link rel="canonical" href="${address}"`);
  expect(html).toContain(`body=${encodeURIComponent(`${address}#r0-value`)}"`);
  expect(html).not.toContain('citation_');
  const data: unknown = JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)?.[1] ?? '');
  expect(data).toMatchObject({ '@type': 'WebPage', url: address, about: { author: [{ name: 'Nobody' }] } });
  expect(data).not.toHaveProperty('author');
  expect(built('sitemap.xml')).toContain(`<loc>${address}</loc>`);
  expect(built('sitemap.xml')).not.toMatch(/embed|404/);
  expect(built('papers/sir/cite/original.bib')).not.toMatch(/url|year/);
  expect(built('papers/sir/cite/annotation-en.ris')).toContain(`UR  - ${address}\r\n`);
  expect(built('papers/sir/cite/annotation-en.ris')).not.toMatch(/^(AU|PY)/m);
  expect(builtBase(join(project, 'dist'))).toBe('/course/');
});

test('prose that relies on another verdict stops the build', () => {
  const { text, line } = spoilt(
    'en.mdx',
    'id="r0-value" verdict="differs"',
    'id="r0-value" verdict="reproduced"',
  );
  const { status, output } = build(text);
  expect(status).not.toBe(0);
  expect(output).toContain(`${PROSE}:${line}: The prose relies on "reproduced"`);
});

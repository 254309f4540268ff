import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { builtPageProblems } from '../../src/site/check-built-pages.ts';
import { sitePath } from '../../src/site/links.ts';

test.each([
  ['/', '/verdicts/', 'en', '/verdicts/'],
  ['/course/', '/#papers', 'en', '/course/#papers'],
  ['/course', '/papers/a/#eq.1', 'id', '/course/id/papers/a/#eq.1'],
  ['/course/', '/papers/a/report.json', 'id', '/course/papers/a/report.json'],
])('under %s, %s in %s is %s', (base, path, locale, expected) => {
  expect(sitePath(base, path, locale)).toBe(expected);
});

function problemsOf(frontPage: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'epicheck-pages-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'verdicts'));
  writeFileSync(join(folder, 'verdicts/index.html'), '<h2 id="causes">Causes</h2>');
  writeFileSync(join(folder, 'index.html'), frontPage);
  return builtPageProblems(folder, '/course/').map(({ message }) => message);
}

test('sound links pass', () => {
  expect(problemsOf('<a id="top" href="#top"></a><a href="/course/verdicts/#causes"></a>')).toEqual([]);
});

test.each([
  ['<a href="/course/verdicts/#cause"></a>', 'no anchor. Did you mean "causes"?'],
  ['<a href="/course/verdicts#cause"></a>', 'leads to no anchor'],
  ['<a href="/verdicts/"></a>', 'leads to no page'],
  ['<a href="/course/guides/"></a>', 'leads to no page'],
  ['<link rel="stylesheet" href="/course/gone.css">', 'not part of the site'],
  ['<img src="/verdicts/index.html">', 'not part of the site'],
  ['<script src="https://example.org/a.js"></script>', 'not part of the site'],
  ['<astro-island component-url="/course/a.js"></astro-island>', 'not part of the site'],
  ['<link rel="alternate" href="/course/id/">', 'leads to no page'],
  ['<p id="a"></p><div class="b" id="a"></div>', 'The id "a" is used twice'],
])('%s stops the build', (html, problem) => {
  expect(problemsOf(html)).toEqual([expect.stringContaining(problem)]);
});

import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { QUANTITY_FUNCTIONS } from '../src/core/claims/quantity/vocabulary.ts';

const read = (file) => readFileSync(file, 'utf8');
const docs = globSync('docs/*.md').map((file) => file.replaceAll('\\', '/'));
const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...docs])('the links of %s lead somewhere', (file) => {
  const prose = read(file).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page of the docs', () =>
  expect(docs.filter((file) => !read('README.md').includes(file))).toEqual([]));

test('every function of quantities is documented', () => {
  const documented = new Set(read('docs/quantities.md').match(/(?<=`)\w+/g));
  expect([...QUANTITY_FUNCTIONS.keys()].filter((name) => !documented.has(name))).toEqual([]);
});

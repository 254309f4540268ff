import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createProcessor } from '@mdx-js/mdx';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { readClaimsAt, readSource } from '../../src/cli/files.ts';
import { descendants, isComponent, type Attribute, type MdxNode } from '../../src/site/mdx/tree.ts';
import { textsIn } from '../../src/site/authored-texts.ts';
import { addTranslations, readTranslations, untranslated } from '../../src/site/translations.ts';

/** Their values are words, so only their presence is compared. */
const WORDED_PROPS = new Set(['caption', 'title', 'label']);

const parser = createProcessor({ remarkPlugins: [remarkMath] });

function propText({ name = '', value }: Attribute): string {
  if (WORDED_PROPS.has(name) || value === null) return name;
  const written = typeof value === 'string' ? value : (value as { value: string }).value;
  return `${name}=${written.replace(/\s+/g, '')}`;
}

/** What two languages must share: the order of pages, and headings' ids, components and props in order. */
function skeletonOf(mdx: string): string[] {
  const [, frontmatter = '', body = mdx] = /^---\n([^]*?)\n---\n([^]*)$/.exec(mdx) ?? [];
  const parts = descendants(parser.parse(body) as MdxNode).flatMap((node) => {
    if (node.type === 'heading')
      return `h${node.depth} ${/\[#.*\]$/.exec(node.children?.at(-1)?.value ?? '')?.[0]}`;
    return isComponent(node) ? [node.name, ...(node.attributes ?? []).map(propText)].join(' ') : [];
  });
  return [...(/^order:.*/m.exec(frontmatter) ?? []), ...parts];
}

const slotsOf = (text: string): string => [...new Set(text.match(/\{\{[^{}]+\}\}/g))].sort().join();

function yamlProblems(data: unknown, sidecar: ReadonlyMap<string, string>): string[] {
  addTranslations(data, 'id', sidecar);
  const texts = textsIn(data);
  const english = new Set(texts.map(({ en }) => en));
  return [
    ...untranslated(data, 'id').map((text) => `missing: ${text}`),
    ...texts.filter(({ id }) => id === '').map(({ en }) => `empty: ${en}`),
    ...texts.filter(({ en, id }) => id && slotsOf(en) !== slotsOf(id)).map(({ en }) => `other slots: ${en}`),
    ...[...sidecar.keys()].filter((text) => !english.has(text)).map((text) => `unused: ${text}`),
  ];
}

const foldersIn = (parent: string): string[] =>
  readdirSync(parent, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? `${parent}/${entry.name}` : [],
  );
const folders = foldersIn('content').flatMap(foldersIn);

test.each(folders)('%s has the same sections, components and claims in both languages', (folder) => {
  const [english, indonesian] = ['en', 'id'].map((name) => readFileSync(`${folder}/${name}.mdx`, 'utf8'));
  expect(skeletonOf(indonesian)).toEqual(skeletonOf(english));
});

test.each(folders.filter((folder) => existsSync(`${folder}/model.yaml`)))(
  '%s has a translation of each text in its YAML, and no other',
  (folder) => {
    const file = `${folder}/id.yaml`;
    const sidecar = existsSync(file) ? readTranslations(readSource(file)) : new Map<string, string>();
    expect(yamlProblems(readClaimsAt(folder), sidecar)).toEqual([]);
  },
);

describe('the comparison', () => {
  const page =
    '## Model [#model]\n\n<Claim id="a" verdict="differs">so</Claim> <View set={{ b: 2 }} caption="A" />';

  test('allows other words', () => {
    const translated = page
      .replace('## Model', '## Modelnya')
      .replace('>so<', '>jadi<')
      .replace('"A"', '"B"');
    expect(skeletonOf(translated)).toEqual(skeletonOf(page));
  });

  test.each([
    ['## Model [#model]', ''],
    ['## Model', '### Model'],
    ['#model', '#modelnya'],
    ['<Claim id="a" verdict="differs">so</Claim>', 'so'],
    ['differs', 'reproduced'],
    ['b: 2', 'b: 3'],
    [' caption="A"', ''],
  ])('sees %j become %j', (from, to) => {
    expect(skeletonOf(page.replace(from, to))).not.toEqual(skeletonOf(page));
  });

  test.each([
    [{ 'It is {{r0}}.': 'Nilainya {{r0}}.' }, []],
    [{}, ['missing: It is {{r0}}.']],
    [{ 'It is {{r0}}.': '' }, ['empty: It is {{r0}}.']],
    [{ 'It is {{r0}}.': 'Nilainya 2.' }, ['other slots: It is {{r0}}.']],
    [{ 'It is {{r0}}.': 'Nilainya {{r0}}.', Old: 'Lama' }, ['unused: Old']],
  ])('finds in the sidecar %j the problems %j', (sidecar, problems) => {
    expect(yamlProblems([{ en: 'It is {{r0}}.' }], new Map(Object.entries(sidecar)))).toEqual(problems);
  });
});

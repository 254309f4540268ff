import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { InputError, suggestion } from '../core/errors.ts';
import { message, type Message } from '../core/message.ts';
import { attributeValues, builtTexts } from './built-site.ts';

/** Stands in for the origin of a site that has no public address. */
const NO_ORIGIN = 'https://site.invalid';
/** A `link` element that names a page, where the others load a file. */
const PAGE_LINK = 'link(?=[^<>]*\\srel="(?:canonical|alternate)")';
const FILE_LINK = 'link(?![^<>]*\\srel="(?:canonical|alternate)")';

function assetsOfPage(html: string): string[] {
  return [
    ...attributeValues(html, FILE_LINK, 'href'),
    ...attributeValues(html, '\\w+', 'src'),
    ...attributeValues(html, 'astro-island', 'component-url'),
    ...attributeValues(html, 'astro-island', 'renderer-url'),
  ];
}

function assetsOfStyles(css: string): string[] {
  return Array.from(css.matchAll(/url\(["']?(?!["']?(?:#|data:))([^"')]+)/g), ([, address]) => address);
}

function repeated(ids: readonly string[]): string[] {
  const seen = new Set<string>();
  return ids.filter((id) => seen.has(id) || !seen.add(id));
}

/** Repeated ids, links that lead nowhere and assets that the site lacks, in all the pages under `folder`. */
export function builtPageProblems(folder: string, base: string, site = NO_ORIGIN): InputError[] {
  const root = base.replace(/\/?$/, '/');
  const texts = builtTexts(folder, '.html');
  const pages = new Map(
    [...texts].map(([file, html]) => [
      file,
      {
        ids: attributeValues(html, '\\w+', 'id'),
        links: attributeValues(html, `(?:a|${PAGE_LINK})`, 'href'),
      },
    ]),
  );

  const anchors = new Map([...pages].map(([file, { ids }]) => [file, new Set(ids)]));

  const linkProblem = (link: string, from: string): Message | undefined => {
    const { origin, pathname, hash } = new URL(link, site + root + from);
    // A whole address may lead to a neighbour of the site on the same host.
    if (origin !== site || (URL.canParse(link) && !pathname.startsWith(root))) return undefined;
    const target = decodeURIComponent(pathname).replace(/\/$/, '/index.html').slice(root.length);
    if (!pathname.startsWith(root) || !existsSync(join(folder, target)))
      return message('The link "{link}" leads to no page. Mend it in the page’s MDX file.', { link });
    // A host redirects a folder's address that lacks its last slash.
    const ids = anchors.get(target) ?? anchors.get(`${target}/index.html`);
    const id = decodeURIComponent(hash.slice(1));
    if (!ids || id === '' || ids.has(id)) return undefined;
    return message('The link "{link}" leads to no anchor. {hint}', { link, hint: suggestion(id, [...ids]) });
  };

  const missingAssets = [
    ...[...texts].map(([file, html]) => ({ file, assets: assetsOfPage(html) })),
    ...[...builtTexts(folder, '.css')].map(([file, css]) => ({ file, assets: assetsOfStyles(css) })),
  ].flatMap(({ file, assets }) =>
    [...new Set(assets)]
      .filter((link) => /^(\w+:)?\/\//.test(link) || linkProblem(link, file))
      .map(
        (link) =>
          new InputError(
            message(
              'The file "{link}" is not part of the site. Put it in public/ and address it under the base path.',
              { link },
            ),
            { file },
          ),
      ),
  );

  const brokenLinks = [...pages].flatMap(([file, { ids, links }]) =>
    [
      ...repeated(ids).map((id) =>
        message('The id "{id}" is used twice. Rename the heading or claim that has it.', { id }),
      ),
      ...[...new Set(links)].flatMap((link) => linkProblem(link, file) ?? []),
    ].map((problem) => new InputError(problem, { file })),
  );
  return [...brokenLinks, ...missingAssets];
}

export function checkBuiltPages(base: string, origin?: string): AstroIntegration {
  return {
    name: 'check-built-pages',
    hooks: {
      'astro:build:done': ({ dir }) => {
        const problems = builtPageProblems(fileURLToPath(dir), base, origin);
        if (problems.length > 0) throw new Error(problems.map((problem) => problem.message).join('\n'));
      },
    },
  };
}

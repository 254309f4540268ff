import { readFileSync } from 'node:fs';
import { attributeValues, builtFiles, builtTexts } from '../../src/site/built-site.ts';

/** By route or file, from the site's root, the anchors that readers may have linked to. */
export type Links = Record<string, string[]>;

export const RECORD = 'test/fixtures/published-links.json';
/** Named by their content or made only for some settings, so that nobody can count on them. */
const UNPUBLISHED = /^(_astro\/|pagefind\/|sitemap\.xml$|site\.json$|.*\/engine\.js$)/;

function anchorsOf(html: string): string[] {
  const ids = new Set(attributeValues(html, '\\w+', 'id'));
  const offered = attributeValues(html, 'a class="(?:permalink|entry-link)"', 'href').map((link) =>
    link.slice(1),
  );
  return [...new Set([...offered, ...attributeValues(html, '(?:h2|div class="equation")', 'id')])]
    .filter((id) => ids.has(id))
    .sort();
}

export function publishedLinks(folder: string): Links {
  const pages = builtTexts(folder, '.html');
  return Object.fromEntries(
    builtFiles(folder)
      .filter((file) => !UNPUBLISHED.test(file))
      .map((file) => [file.replace(/(^|\/)index\.html$/, '$1'), anchorsOf(pages.get(file) ?? '')]),
  );
}

export function recordedLinks(): Links {
  return JSON.parse(readFileSync(RECORD, 'utf8')) as Links;
}

/** What `earlier` has and `later` lacks. */
export function lostLinks(earlier: Links, later: Links): string[] {
  return Object.entries(earlier).flatMap(([route, anchors]) =>
    Object.hasOwn(later, route)
      ? anchors.filter((id) => !later[route].includes(id)).map((id) => `/${route}#${id}`)
      : `/${route}`,
  );
}

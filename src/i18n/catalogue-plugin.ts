import { relative } from 'node:path';
import type { Plugin } from 'vite';
import { catalogueParts } from './catalogue-parts.ts';
import { catalogueOf } from './catalogues.ts';
import { DEFAULT_LOCALE, LOCALES } from './locales.ts';
import { shortKey } from './short-key.ts';

const MODULE = 'virtual:catalogues';

/** The source of a catalogue of these templates, under their short keys. */
function printCatalogue(locale: string, templates: ReadonlySet<string> = new Set()): string {
  const entries = Object.entries(catalogueOf(locale));
  if (new Set(entries.map(([template]) => shortKey(template))).size < entries.length)
    throw new Error('Two templates have the same short key. Reword the newer one.');
  const needed = entries
    .filter(([template]) => templates.has(template))
    .map(([template, text]) => [shortKey(template), text]);
  return `export const catalogue=${JSON.stringify(Object.fromEntries(needed))};`;
}

function printLoaders(paths: readonly (readonly [string, string])[]): string {
  return `[${paths.map(([name, path]) => `["${name}",()=>import("${path}")]`).join()}]`;
}

/** Gives the island that imports it lazy chunks for each language, with only the templates that its code can reach. */
export function cataloguePlugin(): Plugin {
  return {
    name: 'epicheck-catalogues',
    resolveId(id, importer = '') {
      // In hexadecimal, so that no other plugin takes the id for the island's own file.
      if (id === MODULE) return `\0${id}/${Buffer.from(relative('.', importer)).toString('hex')}`;
      return id.startsWith(MODULE) ? `\0${id}` : undefined;
    },
    load(id) {
      if (!id.startsWith(`\0${MODULE}`)) return undefined;
      const [, island, chunk, view] = id.split('/');
      if (chunk === undefined) {
        const translated = LOCALES.filter((locale) => locale !== DEFAULT_LOCALE);
        return `export const loaders=${printLoaders(translated.map((locale) => [locale, `${MODULE}/${island}/catalogue-${locale}`]))};`;
      }
      const locale = chunk.replace('catalogue-', '');
      const parts = catalogueParts(Buffer.from(island, 'hex').toString());
      if (view !== undefined) return printCatalogue(locale, parts.views.get(view));
      const views = [...parts.views].flatMap(([name, { size }]) =>
        size > 0 ? [[name, `${id.slice(1)}/${name}`] as const] : [],
      );
      return `${printCatalogue(locale, parts.first)}export const views=${printLoaders(views)};`;
    },
  };
}

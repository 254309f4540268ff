import { relative } from 'node:path';
import type { Plugin } from 'vite';
import { catalogueOf } from './catalogues.ts';
import { DEFAULT_LOCALE, LOCALES } from './locales.ts';
import { shortKey } from './short-key.ts';
import { templatesFrom } from './templates.ts';

const MODULE = 'virtual:catalogues';

/** The source of a catalogue of these templates, under their short keys. */
function printCatalogue(locale: string, templates: ReadonlyMap<string, string>): string {
  const entries = Object.entries(catalogueOf(locale));
  if (new Set(entries.map(([template]) => shortKey(template))).size < entries.length)
    throw new Error('Two templates have the same short key. Reword the newer one.');
  const needed = entries
    .filter(([template]) => templates.has(template))
    .map(([template, text]) => [shortKey(template), text]);
  return `export const catalogue=${JSON.stringify(Object.fromEntries(needed))};`;
}

/** Gives the island that imports it a lazy chunk for each language, with only the templates that its code can reach. */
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
      const [, island, chunk] = id.split('/');
      if (chunk === undefined) {
        const loaders = LOCALES.filter((locale) => locale !== DEFAULT_LOCALE).map(
          (locale) => `["${locale}",()=>import("${MODULE}/${island}/catalogue-${locale}")]`,
        );
        return `export const loaders=[${loaders.join()}];`;
      }
      const templates = templatesFrom([Buffer.from(island, 'hex').toString()]);
      return printCatalogue(chunk.replace('catalogue-', ''), templates);
    },
  };
}

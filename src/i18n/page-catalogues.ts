import type { Catalogue } from './translator.ts';

export type CatalogueLoaders = readonly (readonly [
  string,
  () => Promise<{ readonly catalogue: Catalogue }>,
])[];

/**
 * The page's own catalogue in a browser, and all of them in the build. An island awaits this at the top of its
 * module, so that it hydrates with its words at hand. Should they fail to load, it still works, in English.
 */
export async function pageCatalogues(loaders: CatalogueLoaders): Promise<ReadonlyMap<string, Catalogue>> {
  const catalogues = new Map<string, Catalogue>();
  for (const [locale, load] of loaders) {
    if (typeof document !== 'undefined' && document.documentElement.lang !== locale) continue;
    const chunk = await load().catch(() => ({ catalogue: {} }));
    catalogues.set(locale, chunk.catalogue);
  }
  return catalogues;
}

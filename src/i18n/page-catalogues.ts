import type { Catalogue } from './translator.ts';

type Loaders<Part> = readonly (readonly [string, () => Promise<Part>])[];

interface Chunk {
  readonly catalogue: Catalogue;
  /** By view, the words that only it needs. */
  readonly views?: Loaders<Chunk>;
}

export type CatalogueLoaders = Loaders<Chunk>;

const loaded: Chunk[] = [];

/**
 * The page's own catalogue in a browser, and all of them in the build. An island awaits this at the top of its
 * module, so that it hydrates with its words at hand. Should they fail to load, it still works, in English.
 */
export async function pageCatalogues(loaders: CatalogueLoaders): Promise<ReadonlyMap<string, Catalogue>> {
  const catalogues = new Map<string, Catalogue>();
  for (const [locale, load] of loaders) {
    if (typeof document !== 'undefined' && document.documentElement.lang !== locale) continue;
    const chunk = await load().catch(() => ({ catalogue: {} }));
    loaded.push(chunk);
    catalogues.set(locale, chunk.catalogue);
  }
  return catalogues;
}

/** Adds a view's words to the catalogues in use. Should they fail to load, that view is in English. */
export async function fetchViewWords(view: string): Promise<void> {
  for (const { catalogue, views } of loaded) {
    const part = await new Map(views)
      .get(view)?.()
      .catch(() => undefined);
    Object.assign(catalogue, part?.catalogue);
  }
}

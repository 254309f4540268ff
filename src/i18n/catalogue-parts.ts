import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { templatesFrom } from './templates.ts';

const VIEWS = 'src/islands/views';
/** It comes with the calculator, and so do its words. */
const FIRST_VIEW = 'trajectory';

interface CatalogueParts {
  /** What the island needs before it starts. */
  readonly first: ReadonlySet<string>;
  /** By view, what else it needs once that view is fetched. */
  readonly views: ReadonlyMap<string, ReadonlySet<string>>;
}

/** The templates that an island's code can reach, divided as its script is. */
export function catalogueParts(island: string): CatalogueParts {
  const filesOf = (id: string): string[] => ['view.tsx', 'job.ts'].map((name) => join(VIEWS, id, name));
  const lazy = readdirSync(VIEWS).filter((id) => id !== FIRST_VIEW && filesOf(id).every(existsSync));
  const apartFrom = (ids: readonly string[]): string[] => [
    ...templatesFrom([island], ids.flatMap(filesOf)).keys(),
  ];
  const first = new Set(apartFrom(lazy));
  const added = (id: string): string[] =>
    apartFrom(lazy.filter((other) => other !== id)).filter((template) => !first.has(template));
  return { first, views: new Map(lazy.map((id) => [id, new Set(added(id))])) };
}

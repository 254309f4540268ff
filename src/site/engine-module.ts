import { createHash } from 'node:crypto';
import { minifySync } from 'vite';
import { liveFormulas } from '../core/claims/live-formulas.ts';
import { printEngine } from '../islands/worker/compile-engine.ts';
import { shelfOf, type Paper } from './papers.ts';

const HASH_LENGTH = 10;

/** A paper's systems and formulas as a module of its own, so that a page needs no parser and no list of papers. */
export function engineModule({ model, claimSet }: Paper): string {
  const source = `export const engine=${printEngine(model, liveFormulas(claimSet))};`;
  // Only names and brackets are shortened: the arithmetic must stay the build's.
  return minifySync('engine.js', source, { module: true, compress: false }).code;
}

/** The query follows the content, so that a browser never runs a cached engine under a newer page. */
export function enginePath(paper: Paper): string {
  const hash = createHash('sha256').update(engineModule(paper)).digest('hex').slice(0, HASH_LENGTH);
  return `/${shelfOf(paper.slug)}/${paper.slug}/engine.js?v=${hash}`;
}

// Cuts up a point or a spectrum: `E = (S, I) = (k/β, 2) where k = γ + μ`, `λ1 = −0.1 and λ2 = 0.3`.
import { chainOf, itemsOf, outerMatches, outerSplit, tupleOf } from './printed-text.ts';

const linking = (words: string): RegExp =>
  new RegExp(
    String.raw`[,;]? ?(?:\\[a-z]{4,6}\{[ ,]{0,3}(?:${words}) {0,3}\}|(?<![\p{L}\d_\\])(?:${words})(?![\p{L}\d_]))`,
    'giu',
  );
const WHERE = linking('where|with|dengan|di ?mana');
const AND = linking('and|dan|serta');

export interface List {
  readonly items: string[];
  /** The items of the tuple that names them. */
  readonly names?: string[];
  /** A closing "where …" that serves every item, or empty. */
  readonly clause: string;
}

function plainList(text: string): Omit<List, 'clause'> {
  const { sides, rest } = chainOf(text);
  const items = tupleOf(sides.at(-1) ?? '');
  // The point's own name may stand before its tuple: E*(S, I).
  const names = tupleOf(sides.at(-2)?.replace(/^[^(]+/, '') ?? '') ?? tupleOf(sides.at(-2) ?? '');
  // One value in brackets is no list: S = (γ + μ).
  return items && items.length > 1 && rest === ''
    ? { items, names }
    : { items: tupleOf(text) ?? itemsOf(text) };
}

function withoutAnd(text: string): string {
  return outerSplit(text, AND).join(text.includes(';') ? '; ' : ', ');
}

/** `isItemName` tells a further item from a definition, after a "where". */
export function listIn(text: string, isItemName: (name: string) => boolean): List {
  const where = outerMatches(text, WHERE).at(0);
  if (!where) return { ...plainList(withoutAnd(text)), clause: '' };
  const definitions = text.slice(where.index + where[0].length);
  const goesOn = outerSplit(withoutAnd(definitions), /[,;]/g).some((part) =>
    isItemName(chainOf(part).sides[0]),
  );
  return goesOn
    ? { ...plainList(text), clause: '' }
    : { ...plainList(withoutAnd(text.slice(0, where.index))), clause: ` where ${definitions}` };
}

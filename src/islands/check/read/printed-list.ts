// Cuts up a point or a spectrum: `E = (S, I) = (k/β, 2) where k = γ + μ`, `λ1 = −0.1 and λ2 = 0.3`.
import { InputError } from '../../../core/errors.ts';
import { AND_WORDS, WHERE_WORDS } from '../../../core/formats/equations/clauses.ts';
import { excerpt } from '../../../core/formats/excerpt.ts';
import { symbolName } from '../../../core/formats/symbol-name.ts';
import { message } from '../../../core/message.ts';
import { chainOf, itemsOf, outerSplit, tupleOf } from './printed-text.ts';

const linking = (words: string): RegExp =>
  new RegExp(
    String.raw`[,;]? ?(?:\\[a-z]{4,6}\{[ ,]{0,3}(?:${words}) {0,3}\}|(?<![\p{L}\d_\\])(?:${words})(?![\p{L}\d_]))`,
    'giu',
  );
const WHERE = linking(WHERE_WORDS);
const AND = linking(`${AND_WORDS}|or|atau`);

export interface List {
  readonly items: string[];
  /** The items of the tuple that names them. */
  readonly names?: string[];
  /** Named items that follow a "where". */
  readonly further: string[];
  /** The definitions that follow it, which serve every item, or empty. */
  readonly clause: string;
}

function plainList(text: string): Pick<List, 'items' | 'names'> {
  const { sides, rest } = chainOf(text);
  const items = tupleOf(sides.at(-1) ?? '');
  // The point's own name may stand before its tuple: E*(S, I).
  const names = tupleOf(sides.at(-2)?.replace(/^[^(]+/, '') ?? '') ?? tupleOf(sides.at(-2) ?? '');
  // One value in brackets is no list: S = (γ + μ).
  return items && items.length > 1 && rest === ''
    ? { items, names }
    : { items: tupleOf(text) ?? itemsOf(text) };
}

type IsName = (written: string) => boolean;

function withoutAnd(text: string): string {
  const parts = outerSplit(text, AND).flatMap((part) => outerSplit(part, /[,;]? ?\\q?quad(?![a-z])/g));
  return parts.filter(Boolean).join(text.includes(';') ? '; ' : ', ');
}

/** A second result that no separator sets off would be taken for working, and not be judged. */
function requireOneResult(item: string, isName: IsName): void {
  const hidden = outerSplit(item, /=/g)
    .slice(1, -1)
    .some((side) => !isName(side) && isName(side.slice(side.lastIndexOf(' ') + 1)));
  if (!hidden) return;
  throw new InputError(
    message('"{text}" seems to hold two results. Part all of them with semicolons.', { text: excerpt(item) }),
  );
}

/** `isName` tells the name of an item from that of a definition, and `isOther` one that belongs to another point. */
export function listIn(text: string, isName: IsName, isOther?: IsName): List {
  const [main, ...clauses] = outerSplit(text, WHERE);
  const parts = clauses.flatMap((clause) => itemsOf(withoutAnd(clause)));
  // After "where", R₀ is the reproduction number even if a state is called R.
  const isItem = (part: string): boolean => {
    const [name] = chainOf(part).sides;
    return isName(name) && !isOther?.(name) && symbolName(name) !== 'R_0';
  };
  const definitions = parts.filter((part) => !isItem(part));
  const list = {
    ...plainList(withoutAnd(main)),
    further: parts.filter(isItem),
    clause: definitions.length > 0 ? ` where ${definitions.join('; ')}` : '',
  };
  for (const item of [...list.items, ...parts]) requireOneResult(item, isName);
  return list;
}

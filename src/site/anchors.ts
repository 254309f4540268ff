import { InputError, type Place } from '../core/errors.ts';
import { message } from '../core/message.ts';

export interface Anchor {
  readonly id: string;
  readonly place: Place;
}

export const findingAnchor = (id: string): string => `finding-${id}`;
export const comparisonAnchor = (id: string): string => `compare-${id}`;
export const equationsAnchor = (variant = 'model'): string => `equations-${variant}`;
export const termAnchor = (name: string): string => `term-${name}`;
export const pointAnchor = (name: string): string => `point-${name}`;
export const formulaAnchor = (name: string): string => `formula-${name}`;

const takenByPage = new WeakMap<object, Set<string>>();

/** A page may display a formula more than once. The first display has the plain anchor, and the second ends in -2. */
export function freeAnchor({ locals }: { readonly locals: object }, name: string): string {
  const taken = takenByPage.get(locals) ?? new Set();
  let id = name;
  for (let count = 2; taken.has(id); count++) id = `${name}-${count}`;
  takenByPage.set(locals, taken.add(id));
  return id;
}

export function checkUnique(anchors: readonly Anchor[]): void {
  const seen = new Map<string, Place>();
  for (const { id, place } of anchors) {
    const first = seen.get(id);
    if (first) {
      throw new InputError(
        message(
          'The id "{id}" is already used on this page, at {file}:{line}. Rename or remove one of them.',
          {
            id,
            file: first.file ?? '',
            line: String(first.line),
          },
        ),
        place,
      );
    }
    seen.set(id, place);
  }
}

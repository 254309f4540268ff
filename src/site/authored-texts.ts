import type { Localised } from '../core/localised.ts';

/** `data` and every object within it, each once. */
function objectsIn(data: unknown, seen = new Set<object>()): object[] {
  if (typeof data !== 'object' || data === null || seen.has(data)) return [];
  seen.add(data);
  const parts = data instanceof Map ? [...data.values()] : Object.values(data);
  return [data, ...parts.flatMap((part) => objectsIn(part, seen))];
}

/** Every author's text within a model or claim set. */
export function textsIn(data: unknown): Localised[] {
  return objectsIn(data).filter((part): part is Localised => 'en' in part);
}

/** Everything there under a key `tex`. */
export function texIn(data: unknown): string[] {
  return objectsIn(data).flatMap((part) => ('tex' in part && typeof part.tex === 'string' ? [part.tex] : []));
}

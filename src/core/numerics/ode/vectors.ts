/** V8 keeps a typed array this small without a buffer, which is cheaper still. */
const INLINE_BYTES = 64;

/** Zeroed vectors cut from one buffer, because allocating a buffer costs as much as a step. */
export function vectors(count: number, length: number): Float64Array[] {
  const views: Float64Array[] = [];
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  const buffer = bytes > INLINE_BYTES ? new ArrayBuffer(count * bytes) : null;
  for (let k = 0; k < count; k++)
    views.push(buffer ? new Float64Array(buffer, k * bytes, length) : new Float64Array(length));
  return views;
}

/** The fraction makes V8 store every copy as unboxed doubles from the start. */
const BLANK = [0.5];

/** For numbers that no right-hand side reads or writes: a plain array is several times cheaper to make. */
export function zeros(length: number): number[] {
  while (BLANK.length <= length) BLANK.push(0);
  return BLANK.slice(1, length + 1);
}

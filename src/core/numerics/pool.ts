/** Small enough that a vector which outlives its neighbours holds little memory back. */
const POOL_LENGTH = 2048;

let pool = new ArrayBuffer(0);
let used = POOL_LENGTH;

/**
 * A zeroed vector cut from a shared buffer, because a buffer of its own costs as much as a Newton step. No part is
 * handed out twice. Do not post one to another thread, which would copy the whole buffer.
 */
export function vector(length: number): Float64Array {
  if (length > POOL_LENGTH / 4) return new Float64Array(length);
  if (used + length >= POOL_LENGTH) {
    pool = new ArrayBuffer(POOL_LENGTH * Float64Array.BYTES_PER_ELEMENT);
    used = 0;
  }
  const cut = new Float64Array(pool, used * Float64Array.BYTES_PER_ELEMENT, length);
  used += length;
  return cut;
}

export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = vector(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i];
  return copy;
}

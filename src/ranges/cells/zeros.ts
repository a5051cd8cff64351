/** Typed arrays for a range's cells. Small ones are cut from a slab, as allocating one takes longer than reading the range. */
const SLAB_BYTES = 65_536;
let slab = new ArrayBuffer(SLAB_BYTES);
let used = 0;

export function zeroBytes(count: number): Uint8Array {
  return count > SLAB_BYTES / 8 ? new Uint8Array(count) : new Uint8Array(slabWith(count), take(count), count);
}

export function zeroNumbers(count: number): Float64Array {
  const bytes = 8 * count;
  return bytes > SLAB_BYTES / 8 ? new Float64Array(count) : new Float64Array(slabWith(bytes), take(bytes), count);
}

function slabWith(bytes: number): ArrayBuffer {
  if (used + bytes > SLAB_BYTES) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  return slab;
}

/** No part of a slab is handed out twice. */
function take(bytes: number): number {
  const offset = used;
  used += 8 * Math.ceil(bytes / 8);
  return offset;
}

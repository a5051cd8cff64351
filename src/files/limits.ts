import { LwaeError } from "../core/error";

/** Each is checked before the memory that it guards is spent. */
const LIMITS = { bytes: 50_000_000, "unpacked bytes": 250_000_000, cells: 2_000_000 };

export function requireWithin(limit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[limit]) return;
  throw new LwaeError(
    `It has more than the limit of ${LIMITS[limit].toLocaleString("en-US")} ${limit}. Copy the sheets that you need into a new file.`,
  );
}

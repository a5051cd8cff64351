/** The zip archive of an .xlsx or .ods file, unpacked within limits. */
import { strFromU8, Unzip, UnzipInflate, type Unzipped, unzipSync } from "fflate";
import { requireWithin } from "./limits";

export interface Archive {
  readonly names: readonly string[];
  /** Those parts that may hold cells or what describes them. */
  readonly parts: Unzipped;
  readonly text: (name: string) => string;
}

/** Deflate packs at most about 1,000 to 1, so one step unpacks to 16 MB at most. */
const STEP_BYTES = 16_384;
const WANTED = /(?:\.xml|\.rels|^mimetype)$/i;

export function unpack(bytes: Uint8Array): Archive {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => (
      names.push(name),
      requireWithin("unpacked bytes", (declared += originalSize)),
      false
    ),
  });
  requireTrueSizeWithin(bytes);
  const parts = unzipSync(bytes, { filter: ({ name }) => WANTED.test(name) });
  return { names, parts, text: (name) => (Object.hasOwn(parts, name) ? strFromU8(parts[name]) : "") };
}

/** The sizes that an archive declares may be false. */
function requireTrueSizeWithin(bytes: Uint8Array): void {
  let total = 0;
  const stream = new Unzip((file) => {
    file.ondata = (_, data?: Uint8Array) => (total += data?.length ?? 0);
    if (WANTED.test(file.name)) file.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    stream.push(bytes.subarray(start, start + STEP_BYTES));
    requireWithin("unpacked bytes", total);
  }
}

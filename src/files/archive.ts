/** The zip archive of an .xlsx or .ods file, unpacked within limits. */
import { Unzip, UnzipInflate, type Unzipped, unzipSync } from "fflate";
import { requireWithin } from "./limits";

export interface Archive {
  readonly names: readonly string[];
  /** Those parts that may hold cells or what describes them. */
  readonly parts: Unzipped;
  readonly text: (name: string) => string;
}

export type Inspector = (name: string, piece: Uint8Array) => void;

/** Deflate packs at most about 1,000 to 1, so one step unpacks to 16 MB at most. */
const STEP_BYTES = 16_384;
const WANTED = /(?:\.xml|\.rels|^mimetype)$/i;

/** `inspect` sees the parts piece by piece before any is kept, and may refuse the archive. */
export function unpack(bytes: Uint8Array, inspect: Inspector): Archive {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => (
      names.push(name),
      requireWithin("unpacked bytes", (declared += originalSize)),
      false
    ),
  });
  rehearse(bytes, inspect);
  const parts = unzipSync(bytes, { filter: ({ name }) => WANTED.test(name) });
  return { names, parts, text: (name) => (Object.hasOwn(parts, name) ? new TextDecoder().decode(parts[name]) : "") };
}

/** Unpacks without keeping anything, since the sizes that an archive declares may be false. */
function rehearse(bytes: Uint8Array, inspect: Inspector): void {
  // fflate would swallow a refusal that is thrown in its callback.
  const pieces: [string, Uint8Array][] = [];
  const stream = new Unzip((file) => {
    file.ondata = (_, piece?: Uint8Array) => piece && pieces.push([file.name, piece]);
    if (WANTED.test(file.name)) file.start();
  });
  stream.register(UnzipInflate);
  let total = 0;
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    stream.push(bytes.subarray(start, start + STEP_BYTES));
    for (const [name, piece] of pieces.splice(0)) {
      requireWithin("unpacked bytes", (total += piece.length));
      inspect(name, piece);
    }
  }
}

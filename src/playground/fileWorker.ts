/** Reads a file away from the page, which stays responsive, and which loads no file library until then. */
import { attempt, LwaeError } from "../core/error";
import type { OpenedBook } from "../files/book";
import { readBook } from "../files/read";

export interface Request {
  readonly name: string;
  readonly bytes: ArrayBuffer;
  readonly encoding?: string;
}

export type Reply = { readonly book: OpenedBook } | { readonly problem: string };

onmessage = ({ data: { name, bytes, encoding } }: MessageEvent<Request>): void => {
  const book = attempt(() => readBook(name, new Uint8Array(bytes), { encoding }));
  postMessage((book instanceof LwaeError ? { problem: book.message } : { book }) satisfies Reply);
};

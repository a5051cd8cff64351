/** The encodings that a user can name for a text file. */
import { LwaeError } from "../core/error";
import { quoted } from "../ranges/words";

/** Those that the playground offers, by their names in the Encoding Standard. */
export const USUAL_ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "iso-8859-2": "Central European, ISO",
  "windows-1251": "Cyrillic",
  "koi8-r": "Cyrillic, KOI8",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-jp": "Japanese, EUC",
  "euc-kr": "Korean",
  macintosh: "Western European, Mac",
};

/** Its name in the standard. */
export function checkedEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new LwaeError(
      `The encoding ${quoted(name)} is unknown. Use a name such as utf-8, windows-1250, big5 or shift_jis.`,
    );
  }
}

/** What the reader says about triples. */
import { isInOrder, MAX_FUZZY_ITEMS, type Triple } from "../../core/fuzzy/triples";
import { isInRange } from "../../core/judgments";
import type { Remark } from "../findings";
import { about, type CellWords, LIMITS } from "../pairs/remarks";
import { countWords, judgmentWords, quoted } from "../words";

export function tripleWords(triple: Triple): string {
  return `(${triple.map(judgmentWords).join(", ")})`;
}

/** The rest of a sentence about a triple that is no judgment. */
export function faultOfTriple(triple: Triple): string | undefined {
  const is = (rest: string): string => `is ${tripleWords(triple)}, ${rest}`;
  if (triple.some((part) => part <= 0)) return is("which is not positive. Type three numbers above 0.");
  if (!triple.every(isInRange)) return is(`past the limit. Type numbers ${LIMITS}.`);
  return isInOrder(triple) ? undefined : is("which is out of order. Type the lowest, the middle, then the highest.");
}

export function notPlain(subject: CellWords): Remark {
  return about(subject, "is a fuzzy judgment, of three numbers. Use LWAE.FUZZY, or give one number for each pair.");
}

export function notATriple(subject: CellWords): Remark {
  return about(subject, `holds ${quoted(subject.text)}, which is no judgment. Type three numbers, such as (2, 3, 4).`);
}

export function lacksPart(subject: CellWords, part: number): Remark {
  const which = ["lowest", "middle", "highest"][part];
  return about(subject, `has no positive number as its ${which} value. Type all three, or clear them.`);
}

export function tooManyItems(count: number): Remark {
  const message = `The fuzzy matrix has ${countWords(count, "item")}; the limit is ${MAX_FUZZY_ITEMS}. Split it into smaller ones.`;
  return { message, cells: [] };
}

export function offTheScale(subject: CellWords, judgment: number, whole?: number): Remark {
  const remedy = whole
    ? `If 1/${whole} is meant, type =1/${whole}`
    : "Type a triple, or a judgment that is on the scale";
  return about(subject, `is ${judgmentWords(judgment)}, for which the scale has no triple. ${remedy}.`);
}

export function unmirrored(subject: CellWords, triple: Triple, mirror: Triple): Remark {
  const [own, other] = [triple, mirror].map(tripleWords);
  return about(
    subject,
    `is ${own} by the scale, and its mirror ${other}, so their middles disagree. Clear one of the two.`,
  );
}
